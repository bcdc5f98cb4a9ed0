using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Projects;

/// <summary>
/// Finds the stylesheets that reach the page through a bundler: those that scripts import, and those that it copies.
/// </summary>
internal sealed class BundledStyles(ProjectItems project, LoadMemory memory, Func<string, string?> readText)
{
    private const int LongestImport = 400;

    private static readonly Regex Import = new(
        """^\s*(?:import[ \t(]*|[^/]{0,80}\brequire\()["'](?<url>[^"']+(?:\.(?:css|scss|sass|less)|/css))["']""",
        RegexOptions.CultureInvariant
    );

    private static readonly Regex LinkTag = new(
        """<link\b[^>]{0,300}?(?<url>[\w@./-]{1,200}\.css)\b""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly string[] FoldersInPackage =
    [
        "",
        "dist/",
        "css/",
        "dist/css/",
        "dist/min/",
        "build/",
        "build/css/",
        "lib/",
        "styles/",
    ];

    /// <summary>The project's package.json files, and those of the folders above it.</summary>
    public static IEnumerable<string> PackageFiles(ProjectItems project) =>
        project
            .Files.BundlerHints.Where(path => path.EndsWithOrdinal(NpmPackage.FileName))
            .Select(path => $"{project.Folder}/{path}")
            .Concat(
                ProjectPath
                    .Ancestors(project.Folder)
                    .Select(folder => $"{folder}/{NpmPackage.FileName}")
                    .Where(File.Exists)
            )
            .Concat(project.FrontEnds.Select(front => $"{front.Folder}/{NpmPackage.FileName}"));

    /// <summary>Each <c>import "kit/look.css"</c> of the project's own scripts.</summary>
    public IEnumerable<(string From, string Url)> Imported() =>
        from script in project.Files.Scripts
        where DocumentKinds.FromPath(script) != DocumentKind.Html && Authorship.OfPath(script) == Author.Project
        let path = $"{project.Folder}/{script}"
        let text = Read(path)
        from line in LinesThatMayImport(text)
        from url in UrlsIn(line, Import)
        select (path, url);

    /// <summary>
    /// The files of npm dependencies that a <c>link</c> names, where the project itself has no such file.
    /// </summary>
    public IEnumerable<string> Copied()
    {
        var packages = PackageFiles(project)
            .SelectMany(
                file => new NpmPackage(Read(file)).Dependencies,
                (file, name) => $"{ProjectPath.Folder(file)}/node_modules/{name}"
            )
            .Where(folder => Exists($"{folder}/{NpmPackage.FileName}"))
            .ToList();
        if (packages.Count == 0)
        {
            return [];
        }

        var present = new HashSet<string>(
            project.Files.Styles.Select(CompiledTwins.Stem),
            StringComparer.OrdinalIgnoreCase
        );
        return project
            .Files.BundlerHints.Concat(project.Files.Scripts)
            .Where(path => DocumentKinds.FromPath(path)?.IsMarkup() == true)
            .SelectMany(path => UrlsIn(Read($"{project.Folder}/{path}"), LinkTag))
            .Distinct()
            .Where(url => !present.Contains(CompiledTwins.Stem(url)))
            .Select(url =>
                packages.SelectMany(package => Candidates(package, Link.WithoutVersion(url))).FirstOrDefault(Exists)
            )
            .OfType<string>();
    }

    // A plain search first, because the pattern would be slow on megabytes of script.
    private static IEnumerable<string> LinesThatMayImport(string text) =>
        text.Contains("ss\"") || text.Contains("ss'")
            ? text.Split('\n')
                .Where(line => line.Length < LongestImport && (line.Contains("import") || line.Contains("require(")))
            : [];

    private static IEnumerable<string> UrlsIn(string text, Regex pattern) =>
        pattern.Matches(text).Cast<Match>().Select(match => match.Groups["url"].Value);

    // Many packages have a style.css, so the URL must name the package, or the package's name must hold the file's.
    private static IEnumerable<string> Candidates(string package, string url)
    {
        var (name, stem) = (ProjectPath.FileName(package), CompiledTwins.Stem(url));
        if (!url.ContainsIgnoreCase(name) && !name.Split('-', '.').Contains(stem))
        {
            return [];
        }

        string[] files = [ProjectPath.FileName(url), stem + ".css", stem + ".min.css"];
        var folders = FoldersInPackage.Append($"dist/{name.Split('-')[0]}/");
        return folders
            .SelectMany(_ => files, (folder, file) => folder + file)
            .Prepend(url[url.IndexAfter(0, name + "/")..])
            .Select(path => $"{package}/{path}");
    }

    private string Read(string path) => Exists(path) ? readText(path) ?? "" : "";

    private bool Exists(string path) =>
        memory.Files.GetOrAdd(path, _ => new SeenFile(Disk.Stamp(path), null)).Stamp.Length > 0;
}
