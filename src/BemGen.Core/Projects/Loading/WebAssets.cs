using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>The stylesheets that referenced packages and projects serve under <c>_content/</c>.</summary>
internal sealed class WebAssets
{
    private readonly List<(string Url, string Path)> _assets = [];

    public WebAssets(ProjectItems project)
    {
        foreach (var asset in project.PackageAssets.Where(asset => asset.Include.EndsWithIgnoreCase(".css")))
        {
            _assets.Add(
                (
                    ProjectPath
                        .Normalize($"{asset["BasePath"]}/{WithoutFingerprint(asset["RelativePath"])}")
                        .TrimStart('/'),
                    asset.FullPath(project.Folder)
                )
            );
        }

        foreach (var reference in project.References.Select(reference => reference.FullPath(project.Folder)).Distinct())
        {
            AddProject(reference);
        }
    }

    public IEnumerable<string> Paths => _assets.Select(asset => asset.Path);

    /// <summary>Null for a file that is no asset, or has no URL of its own.</summary>
    public string? UrlOf(string path) => _assets.Find(asset => asset.Path == path && asset.Url.Length > 0).Url;

    /// <summary>What the URLs of a project's assets start with.</summary>
    public static string UrlOfProject(string projectFile) =>
        $"{Authorship.AssetUrlPrefix}{ProjectPath.WithoutExtension(ProjectPath.FileName(projectFile))}/";

    public static bool IsUrl(string include) =>
        ProjectPath.Normalize(include).TrimStart('~', '/').HasAtIgnoreCase(0, Authorship.AssetUrlPrefix);

    /// <summary>
    /// A project may serve under another name than its file's, so failing that, the rest of the URL decides.
    /// </summary>
    public string? Find(string url)
    {
        url = ProjectPath.Normalize(url).TrimStart('~', '/');
        var exact = _assets.Find(asset => asset.Url.Equals(url, StringComparison.OrdinalIgnoreCase)).Path;
        var rest = "/wwwroot/" + url[url.IndexAfter(Authorship.AssetUrlPrefix.Length, "/")..];
        return exact ?? (_assets.FindAll(asset => asset.Path.EndsWithOrdinal(rest)) is [var only] ? only.Path : null);
    }

    private static string WithoutFingerprint(string path) =>
        path.IndexOf("#[", StringComparison.Ordinal) is >= 0 and var start
            ? path[..start] + path[path.IndexAfter(start, "]")..].TrimStart('?', '!')
            : path;

    private static bool IsServed(string path) => path.HasAtIgnoreCase(0, "wwwroot/");

    // Compiled CSS is seldom committed. Until the library is built, its Sass or Less tells what it will serve.
    private static IEnumerable<string> UncompiledSources(IReadOnlyList<string> styles)
    {
        var own = styles.Where(path => Authorship.OfPath(path) != Author.Vendor).ToList();
        if (own.Exists(path => Dialects.FromPath(path) == Dialect.Css && IsServed(path)))
        {
            return [];
        }

        return own.Where(path =>
            Dialects.FromPath(path) != Dialect.Css
            && ProjectPath.FileName(path) is not ['_', ..]
            && DocumentKinds.OwnerOf(path) is null
        );
    }

    // Looked for on disk, which works before a build too.
    private void AddProject(string projectFile)
    {
        var folder = ProjectPath.Folder(projectFile);
        var text = Disk.Read(projectFile)?.Text ?? "";
        var isLibrary = text.Contains("Sdk.Razor");
        if (!isLibrary && !Directory.Exists($"{folder}/wwwroot") && !File.Exists($"{folder}/_Imports.razor"))
        {
            return;
        }

        var styles = ProjectFiles.Find(folder, SkippedFolders.Globs).Styles;
        foreach (var path in styles.Where(path => Dialects.FromPath(path) == Dialect.Css))
        {
            if (IsServed(path))
            {
                _assets.Add((UrlOfProject(projectFile) + path["wwwroot/".Length..], $"{folder}/{path}"));
            }
            else if (DocumentKinds.OwnerOf(path) is not null)
            {
                _assets.Add(("", $"{folder}/{path}"));
            }
        }

        // A library that has BemGen lists its classes itself, so its sources need not be evaluated again.
        if (isLibrary && !text.Contains("BemGen"))
        {
            _assets.AddRange(UncompiledSources(styles).Select(path => ("", $"{folder}/{path}")));
        }
    }
}
