using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>The lines of a project file that would give members to classes that are only loaded.</summary>
internal static class TypingHints
{
    private const int MaxLines = 3;

    public static IEnumerable<(string Line, int Classes)> For(OpenProject project, HashSet<string> classes)
    {
        // Another project's isolated stylesheet never styles this one's markup.
        var sources = project
            .Styles.Loaded.Where(sheet => DocumentKinds.OwnerOf(sheet.File.FullPath) is null)
            .GroupBy(sheet => IncludeOf(project, sheet), sheet => sheet.Classes.Select(found => found.Name));
        var choices = sources
            .Select(source => (Include: source.Key, Classes: new HashSet<string>(source.SelectMany(names => names))))
            .ToList();
        var rest = new HashSet<string>(classes);
        for (var line = 0; line < MaxLines && choices.Exists(choice => choice.Classes.Overlaps(rest)); line++)
        {
            var best = choices
                .OrderByDescending(choice => rest.Count(choice.Classes.Contains))
                .ThenBy(choice => choice.Include.Length)
                .First();
            yield return ($"<BemStyles Include=\"{best.Include}\" />", rest.RemoveWhere(best.Classes.Contains));
        }
    }

    // The classes of Sass lie in many partials, which are typed together.
    private static string IncludeOf(OpenProject project, ProjectSheet sheet)
    {
        var path = sheet.File.FullPath;
        var relative = ProjectPath.Relative(project.Items.Folder, path) ?? path;
        const string Packages = "node_modules/";
        var package = relative.LastIndexOf(Packages, StringComparison.Ordinal) + Packages.Length;
        if (!sheet.IsSource || package < Packages.Length)
        {
            return project.Assets.UrlOf(path) ?? relative;
        }

        var end = relative.IndexAfter(relative[package] == '@' ? relative.IndexAfter(package, "/") : package, "/");
        return $"{relative[..end]}**/*{path[path.LastIndexOf('.')..]}";
    }
}
