using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Projects;

/// <summary>
/// Finds the file that an import means, as sass, less and the common bundlers do. It tries paths, and lists no folder.
/// </summary>
internal sealed class ImportResolver(string project, IReadOnlyList<string> loadPaths, WebAssets assets)
{
    private readonly Dictionary<string, NpmPackage> _packages = [];
    private readonly Dictionary<string, bool> _folders = [];

    /// <summary>The files whose coming or changing could change what the last import finds.</summary>
    public List<string> Tried { get; } = [];

    public FetchedFiles Fetched { get; init; } = FetchedFiles.None;

    public string? Resolve(string from, string url)
    {
        Tried.Clear();
        if (Authorship.IsRemoteUrl(url) || Fetched.At(from) is not null)
        {
            return Fetched.Find(url, from)?.Path;
        }

        var dialect = Dialects.FromPath(from) ?? Dialect.Css;
        var path = Uri.UnescapeDataString(url.Split('?', '#')[0]);
        if (path.Length == 0)
        {
            return null;
        }

        if (WebAssets.IsUrl(path) && assets.Find(path) is { } asset)
        {
            return asset;
        }

        var candidates = Bases(ProjectPath.Folder(from), path, dialect)
            .SelectMany(place => Files(ProjectPath.Normalize(place), dialect));

        // An import in another letter case finds its file on every system, so that all give the same result.
        var folder = ProjectPath.Folder(from);
        var inOtherCase = Files(ProjectPath.Combine(folder, path), dialect);
        return candidates
            .Where(Exists)
            .Concat(inOtherCase)
            .Concat(SourcesOf(ProjectPath.Combine(folder, path)))
            .Select(file => DiskSpelling.Correct(file, folder))
            .FirstOrDefault(file => !IsItself(file, from, path) && Exists(file));
    }

    // In bootstrap.scss, @import "bootstrap" is the package. With nothing else to find, it is a cycle, which is
    // reported later.
    private static bool IsItself(string file, string from, string url) => file == from && url[0] != '.';

    // Until CSS is built, the Sass or Less beside it tells what it will hold.
    private static IEnumerable<string> SourcesOf(string css) =>
        from extension in css.EndsWithIgnoreCase(".css") ? Dialects.Extensions : []
        select $"{ProjectPath.Folder(css)}/{CompiledTwins.Stem(css)}.{extension}";

    private static IEnumerable<string> Files(string path, Dialect importer)
    {
        var partial = path.Insert(path.LastIndexOf('/') + 1, "_");
        if (Dialects.FromPath(path) is not null)
        {
            return [path, partial];
        }

        return importer switch
        {
            Dialect.Less => [path + ".less", path + ".css", path + "/index.less"],
            Dialect.Css or Dialect.PostCss =>
            [
                path + ".css",
                path + ".pcss",
                partial + ".pcss",
                partial + ".css",
                path + "/index.css",
            ],
            _ =>
            [
                partial + ".scss",
                path + ".scss",
                partial + ".sass",
                path + ".sass",
                path + ".css",
                path + "/_index.scss",
                path + "/index.scss",
                path + "/_index.sass",
                path + "/index.sass",
            ],
        };
    }

    private IEnumerable<string> Bases(string folder, string url, Dialect importer)
    {
        if (url is ['/', ..] or ['~', '/', ..])
        {
            return [$"{project}/wwwroot{url.TrimStart('~')}", project + url.TrimStart('~'), url];
        }

        if (url.StartsWithOrdinal("pkg:") || url.StartsWithOrdinal("~") || url.StartsWithOrdinal("npm://"))
        {
            return InPackages(folder, url[(url.IndexOf(':') + 1)..].TrimStart('~', '/'), importer);
        }

        // Sass leaves the import of a .css file to the browser, which starts at the compiled file in the web root.
        string[] served =
            importer != Dialect.Css && url.EndsWithIgnoreCase(".css")
                ? [$"{project}/wwwroot", $"{project}/wwwroot/css"]
                : [];
        var roots = loadPaths
            .Prepend(project)
            .Prepend(folder)
            .Concat(served)
            .Select(root => ProjectPath.Combine(root, url));
        return url[0] == '.' ? roots : roots.Concat(InPackages(folder, url, importer));
    }

    private IEnumerable<string> InPackages(string folder, string url, Dialect importer)
    {
        url = url.StartsWithOrdinal("node_modules/") ? url["node_modules/".Length..] : url;
        var steps = url.Split('/');
        var nameSteps = url.StartsWithOrdinal("@") ? 2 : 1;
        var (name, subpath) = (string.Join("/", steps.Take(nameSteps)), string.Join("/", steps.Skip(nameSteps)));

        // A linked package lies outside the project, and finds the project's packages last.
        foreach (var above in Above(folder).Concat(Above(project)).Distinct())
        {
            var package = $"{above}/node_modules/{name}";
            Tried.Add(package + "/package.json");
            if (!HasFolder(package))
            {
                Tried.AddRange(Files($"{package}/{subpath}".TrimEnd('/'), importer));
                continue;
            }

            var manifest = _packages.GetOrAdd(package, _ => new NpmPackage(Disk.Read(package + "/package.json")?.Text));
            foreach (var candidate in manifest.Candidates(subpath, importer))
            {
                yield return $"{package}/{candidate}";
            }
        }
    }

    private static IEnumerable<string> Above(string folder)
    {
        for (; folder.Length > 0; folder = ProjectPath.Folder(folder))
        {
            yield return folder;
        }

        yield return "";
    }

    private bool HasFolder(string folder) => _folders.GetOrAdd(folder, Directory.Exists);

    private bool Exists(string file)
    {
        Tried.Add(file);
        return File.Exists(file);
    }
}
