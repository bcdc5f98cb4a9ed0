using BemGen.Inputs;

namespace BemGen.Styles;

/// <summary>Pairs each source with the CSS of the same name that it compiles to.</summary>
internal static class CompiledTwins
{
    public static void Mark(IEnumerable<ProjectSheet> inputs)
    {
        foreach (var namesakes in inputs.GroupBy(sheet => Stem(sheet.File.FullPath), StringComparer.OrdinalIgnoreCase))
        {
            foreach (var source in namesakes.Where(sheet => sheet.IsSource))
            {
                foreach (var css in namesakes.Where(sheet => !sheet.IsSource && CompilesTo(source, sheet)))
                {
                    source.HasTwin = css.HasTwin = true;

                    // With its CSS beside it, a namesake elsewhere is another file.
                    var beside = namesakes.FirstOrDefault(other => !other.IsSource && AreBeside(source, other));
                    css.CompiledFrom = beside is null || AreBeside(source, css) ? source : css.CompiledFrom;
                }
            }
        }
    }

    /// <summary>The <c>site</c> of <c>css/site.min.css</c>.</summary>
    public static string Stem(string path)
    {
        var name = ProjectPath.WithoutExtension(ProjectPath.FileName(path));
        return name.EndsWithIgnoreCase(".min") ? ProjectPath.WithoutExtension(name) : name;
    }

    private static bool AreBeside(ProjectSheet one, ProjectSheet other) =>
        ProjectPath.Folder(one.File.FullPath) == ProjectPath.Folder(other.File.FullPath);

    private static bool CompilesTo(ProjectSheet source, ProjectSheet css)
    {
        if (AreBeside(source, css))
        {
            return true;
        }

        var names = new HashSet<string>(source.Classes.Select(found => found.Name));
        var onlyGathersOthers = names.Count == 0 && source.Read.Sheet.Imports.Count > 0;
        return onlyGathersOthers || css.Classes.Any(found => names.Contains(found.Name));
    }
}
