using BemGen.Bundler.Bundles;
using BemGen.Bundler.Content;
using BemGen.Naming;

namespace BemGen.Bundler.Dependencies;

/// <summary>Gives what an entity depends on in a bundle, from its deps.json in each level and layer. A file is read once.</summary>
internal sealed class DependencyReader(LevelIndex levels, SourceFiles sources, Problems problems)
{
    private readonly Dictionary<string, List<Dependency>> _read = [];

    public List<Dependency> Of(NameParts entity, Bundle bundle)
    {
        List<Dependency> needed = [];
        foreach (var file in levels.FilesOf(entity, "deps.json", bundle.Layers))
        {
            if (!_read.TryGetValue(file.Path, out var listed))
            {
                _read[file.Path] = listed = new DependencyFile(file, entity, levels, problems).Read(sources.Text(file.Path));
            }

            foreach (var dependency in listed.Where(dependency => dependency.Entity != entity && (dependency.Tech ?? bundle.Tech) == bundle.Tech))
            {
                if (dependency.Kind == DependencyKind.No)
                {
                    needed.RemoveAll(earlier => earlier.Entity == dependency.Entity);
                }
                else if (levels.Contains(dependency.Entity))
                {
                    needed.Add(dependency);
                }
                else
                {
                    var name = file.Level.Grammar.Format(dependency.Entity);
                    problems.Error(Problems.UnknownDependency, dependency.Site,
                        $"'{levels.NameOf(entity)}' depends on '{name}', which is no entity of any level. {Problems.Suggest(name, levels.Names, "Add its files, or take it out.")}");
                }
            }
        }

        return needed;
    }
}
