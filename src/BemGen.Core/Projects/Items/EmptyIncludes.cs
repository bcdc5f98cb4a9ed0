using System.Xml;
using System.Xml.Linq;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>
/// Finds the <c>BemStyles</c> patterns of a project file that match nothing. MSBuild drops those in silence.
/// </summary>
internal static class EmptyIncludes
{
    public static IEnumerable<string> Find(ProjectItems project) =>
        PatternsIn(Disk.Read(project.Settings["ProjectFile"])?.Text ?? "")
            .Where(pattern => !HasMatch(project, ProjectPath.Combine(project.Folder, pattern)));

    // Only the folder and the extension are compared, so a report is never wrong.
    private static bool HasMatch(ProjectItems project, string pattern)
    {
        var folder = ProjectPath.Folder(pattern[..pattern.IndexOf('*')]);
        var ending = pattern[(pattern.LastIndexOfAny(['*', '?']) + 1)..];
        var listed = project
            .Styles.Select(item => item.FullPath(project.Folder))
            .Concat(project.Files.Styles.Select(path => $"{project.Folder}/{path}"));
        return listed.Any(path => ProjectPath.IsInside(folder, path) && path.EndsWithIgnoreCase(ending));
    }

    // A pattern with a property or under a condition cannot be judged from its text.
    private static IEnumerable<string> PatternsIn(string projectText)
    {
        try
        {
            var items = projectText.Contains("<BemStyles") ? XDocument.Parse(projectText).Descendants() : [];
            return items
                .Where(item =>
                    item.Name.LocalName == "BemStyles"
                    && item.AncestorsAndSelf()
                        .All(each =>
                            each.Name.LocalName is "BemStyles" or "ItemGroup" or "Project"
                            && each.Attribute("Condition") is null
                        )
                )
                .SelectMany(item => (item.Attribute("Include")?.Value ?? "").Split(';'))
                .Select(pattern => pattern.Trim())
                .Where(pattern =>
                    pattern.Contains("*") && pattern.IndexOfAny(['$', '@', '%']) < 0 && !pattern.Contains("*/..")
                );
        }
        catch (XmlException)
        {
            return [];
        }
    }
}
