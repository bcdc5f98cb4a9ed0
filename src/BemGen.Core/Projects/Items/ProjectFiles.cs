using BemGen.Inputs;
using BemGen.Levels;

namespace BemGen.Projects;

/// <summary>
/// The stylesheets, scripts and pages that a project's folder has now, by their paths from it.
/// A glob in a target would not do: there MSBuild lists all that is excluded too, and so walks node_modules.
/// </summary>
internal sealed class ProjectFiles
{
    public List<string> Styles { get; } = [];

    public List<string> Scripts { get; } = [];

    /// <summary>The scripts that are installed or minified, and so are not checked.</summary>
    public List<string> UnreadScripts { get; } = [];

    /// <summary>The Razor files and each package.json, which together say what a bundler copies.</summary>
    public List<string> BundlerHints { get; } = [];

    /// <summary>Stylesheets that <see cref="IsUsable"/> refuses.</summary>
    public List<string> Unusable { get; } = [];

    /// <summary>
    /// A line break or a quote would end an option of the compiler's command line, and MSBuild takes a backslash for a
    /// folder.
    /// </summary>
    public static bool IsUsable(string path) =>
        path.IndexOfAny(['\n', '\r', '"', '\\', '\u0085', '\u2028', '\u2029']) < 0;

    /// <summary><paramref name="excludes"/> are globs with semicolons between them.</summary>
    public static ProjectFiles Find(string project, string excludes)
    {
        List<string> patterns =
        [
            .. excludes
                .Split(';')
                .Select(glob => glob.Trim())
                .Where(glob => glob.Length > 0)
                .Select(glob => Pattern(project, glob)),
        ];
        bool IsExcluded(string path) => patterns.Exists(pattern => Wildcard.IsMatch(pattern, "/" + path));

        var found = new ProjectFiles();
        var pending = new Stack<string>([""]);
        while (pending.Count > 0)
        {
            var folder = pending.Pop();
            foreach (var entry in Disk.Entries($"{project}/{folder}").OrderByOrdinal(entry => entry.Name))
            {
                var path = folder + entry.Name;
                if (entry is not DirectoryInfo)
                {
                    if (found.ListFor(path) is { } list && !IsExcluded(path))
                    {
                        list.Add(path);
                    }
                }
                else if (!RealPath.IsLink(entry) && !IsExcluded(path + "/"))
                {
                    pending.Push(path + "/");
                }
            }
        }

        return found;
    }

    // Wildcard's * also matches slashes, so it serves for both * and **.
    private static string Pattern(string project, string glob)
    {
        var path = ProjectPath.Normalize(glob);
        return (ProjectPath.IsInside(project, path) ? path[project.Length..] : "/" + path).Replace("/**/", "*/");
    }

    private List<string>? ListFor(string path)
    {
        if (Dialects.FromPath(path) is not null)
        {
            return IsUsable(path) ? Styles : Unusable;
        }

        if (!IsUsable(path) || path.EndsWithIgnoreCase(".deps.js"))
        {
            return null;
        }

        if (!Authorship.IsReadByDefault(path))
        {
            return path.EndsWithIgnoreCase(".js") ? UnreadScripts : null;
        }

        return DocumentKinds.FromPath(path) switch
        {
            DocumentKind.Script or DocumentKind.Html => Scripts,
            DocumentKind.Component or DocumentKind.View => BundlerHints,
            _ => ProjectPath.FileName(path) == NpmPackage.FileName ? BundlerHints : null,
        };
    }
}
