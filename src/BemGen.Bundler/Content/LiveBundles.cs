using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Bundler.Content;

/// <summary>
/// Under <c>dotnet watch</c> no build step runs after an edit, but a file that is served as it is reaches the browser.
/// So there a bundle only imports its levels' own files, which are served by their paths.
/// </summary>
internal sealed class LiveBundles(string project, LevelIndex levels)
{
    /// <summary>The files to serve as they are: by URL, the folder that the URL is a path from.</summary>
    public SortedDictionary<string, string> Roots { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Null where serving the files by their paths would break a URL in one of them, or two would share a path.
    /// </summary>
    /// <param name="bundle">Its path from the web root.</param>
    /// <param name="files">Its stylesheets, in order.</param>
    /// <param name="used">Those, and all that they refer to.</param>
    public string? Imports(string bundle, List<LevelFile> files, IReadOnlyCollection<string> used)
    {
        var served = used.Select(path => (Url: UrlOf(path), Root: RootOf(path))).ToList();
        var isUnsafe = served.Exists(file =>
            file.Url.HasAtIgnoreCase(0, "wwwroot/") || File.Exists($"{project}/wwwroot/{file.Url}")
        );
        var all = served.Concat(Roots.Select(file => (Url: file.Key, Root: file.Value))).Distinct();
        if (
            isUnsafe
            || all.GroupBy(file => file.Url, StringComparer.OrdinalIgnoreCase).Any(sharing => sharing.Count() > 1)
        )
        {
            return null;
        }

        served.ForEach(file => Roots[file.Url] = file.Root);
        var toWebRoot = string.Concat(Enumerable.Repeat("../", bundle.Count(c => c == '/')));
        return string.Concat(files.Select(file => $"@import url(\"{toWebRoot}{Escaped(UrlOf(file.Path))}\");\n"));
    }

    private static string Escaped(string url) => string.Join("/", url.Split('/').Select(Uri.EscapeDataString));

    private string RootOf(string path) =>
        ProjectPath.IsInside(project, path)
            ? project
            : ProjectPath.Folder(levels.Levels.First(level => ProjectPath.IsInside(level.Folder, path)).Folder);

    private string UrlOf(string path) => path[(RootOf(path).Length + 1)..];
}
