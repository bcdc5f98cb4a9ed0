using BemGen.Bundler.Bundles;
using BemGen.Bundler.Content;
using BemGen.Naming;
using BemGen.Projects;

namespace BemGen.Bundler.Dependencies;

/// <summary>A dependency, with the line that states it.</summary>
internal sealed record Need(Dependency Dependency, Site Site)
{
    public NameParts Entity => Dependency.Entity;

    public DependencyKind Kind => Dependency.Kind;
}

/// <summary>
/// Gives what an entity's deps files say in a bundle, from each level and layer. A file is read once.
/// </summary>
internal sealed class DependencyReader(LevelIndex levels, SourceFiles sources, Problems problems)
{
    private readonly Dictionary<string, List<Need>> _read = [];

    public List<Need> NeedsOf(NameParts entity, Bundle bundle)
    {
        List<Need> needed = [];
        foreach (var file in levels.FilesOf(entity, DependencyFile.IsTech, bundle.Layers))
        {
            var listed = _read.GetOrAdd(file.Path, _ => Read(file, entity));
            foreach (
                var need in listed.Where(need =>
                    need.Entity != need.Dependency.Subject && (need.Dependency.Tech ?? bundle.Tech) == bundle.Tech
                )
            )
            {
                if (need.Kind == DependencyKind.No)
                {
                    needed.RemoveAll(earlier =>
                        earlier.Entity == need.Entity && earlier.Dependency.Subject == need.Dependency.Subject
                    );
                }
                else if (levels.Contains(need.Entity))
                {
                    needed.Add(need);
                }
                else if (!DependencyFile.IsScriptTech(file.Tech))
                {
                    // Libraries depend on entities that exist only in templates, so a deps.js may.
                    var name = file.Level.Grammar.Format(need.Entity);
                    var advice = Spelling.Suggest(name, levels.Names, "Add its files, or take it out.");
                    problems.Error(
                        Problems.UnknownDependency,
                        need.Site,
                        $"'{levels.NameOf(entity)}' depends on '{name}', which is no entity of any level. {advice}"
                    );
                }
            }
        }

        return needed;
    }

    private List<Need> Read(LevelFile file, NameParts entity)
    {
        var text = sources.Text(file.Path);
        var lines = new LineMap(text);
        Site At(int position) => new(file.Path, lines.LineColumnAt(position).Line + 1);

        var read = new DependencyFile(text, DependencyFile.IsScriptTech(file.Tech), entity, levels);
        foreach (var fault in read.Faults)
        {
            problems.Error(
                fault.IsUnknownLevel ? Problems.UnknownDependency : Problems.MalformedDependencies,
                At(fault.Position),
                fault.Message
            );
        }

        return read.Dependencies.ConvertAll(dependency => new Need(dependency, At(dependency.Position)));
    }
}
