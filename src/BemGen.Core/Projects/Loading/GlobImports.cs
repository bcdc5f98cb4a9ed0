using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Finds the files of an import such as <c>parts/**</c>, as the glob plugins of Sass and Less do.</summary>
internal static class GlobImports
{
    public static bool IsGlob(string url) => url.Contains("*");

    /// <summary>In the order of their paths, and without the file that imports them.</summary>
    public static List<string> Expand(string importer, string url)
    {
        var fixedPart = ProjectPath.Folder(url[..url.IndexOf('*')]);
        var folder = ProjectPath.Combine(ProjectPath.Folder(importer), fixedPart.Length == 0 ? "." : fixedPart);
        var rest = url[fixedPart.Length..].TrimStart('/');
        var isLess = Dialects.FromPath(importer) == Dialect.Less;
        return
        [
            .. from path in (
                url[0] == '/' ? [] : ProjectFiles.Find(folder, SkippedFolders.Globs).Styles
            ).OrderByOrdinal(path => path)
            where Dialects.FromPath(path) != Dialect.Css && (Dialects.FromPath(path) == Dialect.Less) == isLess
            where Fits(rest, path) && $"{folder}/{path}" != importer

            select $"{folder}/{path}",
        ];
    }

    // A single star stays in one folder.
    private static bool Fits(string glob, string path)
    {
        var pattern = glob.Replace("**/", "*");
        var isDeepEnough = glob.Contains("**") || glob.Count(c => c == '/') == path.Count(c => c == '/');
        return isDeepEnough
            && (Wildcard.IsMatch(pattern, path) || Wildcard.IsMatch(pattern, ProjectPath.WithoutExtension(path)));
    }
}
