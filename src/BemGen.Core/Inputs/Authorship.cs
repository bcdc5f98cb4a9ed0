namespace BemGen.Inputs;

/// <summary>Who wrote a file.</summary>
internal enum Author
{
    Project,
    Vendor,

    /// <summary>A compiler, bundler or minifier.</summary>
    Tool,
}

/// <summary>Who wrote a file, and what shows it.</summary>
internal sealed record FileOrigin(Author Author, string Cause);

/// <summary>
/// Decides from a path who wrote a file. Paths are relative to the project's folder. <see cref="ToolOutput"/> adds
/// what a file's text shows.
/// </summary>
internal static class Authorship
{
    /// <summary>Where referenced packages and projects serve their files.</summary>
    public const string AssetUrlPrefix = "_content/";

    /// <summary>The folder that LibMan and the SDK's templates put packages in.</summary>
    public const string PackageFolder = "wwwroot/lib/";

    // Outside wwwroot, a stylesheet in lib or plugins is as often the project's own.
    private static readonly string[] VendorFolders =
    [
        "*/vendor/*",
        "*/vendors/*",
        "*/_vendor/*",
        "*/_vendors/*",
        "*/third-party/*",
        "*/bower_components/*",
        "*/wwwroot*/lib/*",
        "*/wwwroot*/libs/*",
        "*/wwwroot*/plugins/*/*",
    ];

    private static readonly string[] VendorScriptFolders = ["/lib/", "/libs/"];
    private static readonly string[] ReportFolders = ["/coverage/", "/TestResults/"];
    private static readonly string[] ToolEndings = [".min.css", ".min.js", ".d.ts"];

    /// <param name="path">Null for a file that has no path from the project.</param>
    /// <param name="isInLevel">In a level, a folder named vendor is a block.</param>
    public static Author OfPath(string? path, bool isInLevel = false) => Explain(path, isInLevel).Author;

    /// <summary>Like <see cref="OfPath"/>, with what in the path shows it.</summary>
    public static FileOrigin Explain(string? path, bool isInLevel = false)
    {
        if (path is null || IsInstalled(path))
        {
            return new(Author.Vendor, "it lies outside the project, or where packages are installed");
        }

        var rooted = "/" + path;
        var isScriptOrPage = Dialects.FromPath(path) is null && !isInLevel;
        var isInScriptLibrary = isScriptOrPage && Array.Exists(VendorScriptFolders, rooted.ContainsIgnoreCase);
        if (isInScriptLibrary || (!isInLevel && IsInVendorFolder(path)))
        {
            return new(Author.Vendor, "it lies in a folder for others' code");
        }

        var isReport = isScriptOrPage && Array.Exists(ReportFolders, rooted.ContainsIgnoreCase);
        return isReport || rooted.ContainsIgnoreCase("/dist/")
                ? new(Author.Tool, "it lies in a folder that a tool writes")
            : HasToolEnding(path) ? new(Author.Tool, "its name says that a tool wrote it")
            : new(Author.Project, "nothing shows that a tool or another team wrote it");
    }

    /// <summary>For a file that is no stylesheet. A script's text may show a tool too.</summary>
    public static Author OfText(string? path, string text)
    {
        var byPath = OfPath(path);
        var isScript = DocumentKinds.FromPath(path ?? "") == DocumentKind.Script;
        return byPath == Author.Project && isScript && ToolOutput.IsScript(text) ? Author.Tool : byPath;
    }

    /// <summary>Whether a file lies outside the project, or where a package manager puts it.</summary>
    public static bool IsInstalled(string? path) =>
        path is null
        || path.StartsWithOrdinal("../")
        || path.HasAtIgnoreCase(0, PackageFolder)
        || path.StartsWithOrdinal(FetchedFiles.Folder)
        || $"/{path}".ContainsIgnoreCase("/node_modules/");

    /// <summary>Whether BemGen reads a file as part of the project when no item names it.</summary>
    public static bool IsReadByDefault(string path) => !IsInstalled(path) && !HasToolEnding(path);

    /// <summary>Whether the URL of a link points at a vendor's file.</summary>
    public static bool IsVendorUrl(string url) =>
        IsRemoteUrl(url)
        || url.Contains("lib/")
        || url.Contains(AssetUrlPrefix)
        || OfPath($"wwwroot/{url}") == Author.Vendor;

    public static bool IsRemoteUrl(string url) =>
        url.StartsWithOrdinal("//") || url.Contains("://") || url.StartsWithOrdinal("data:");

    private static bool HasToolEnding(string path) => Array.Exists(ToolEndings, path.EndsWithIgnoreCase);

    private static bool IsInVendorFolder(string path)
    {
        // Pages/Vendors/List.razor.css belongs to a page about vendors.
        if (DocumentKinds.OwnerOf(path) is not null)
        {
            return false;
        }

        var lowered = $"/{path}".ToLowerInvariant();
        return Array.Exists(VendorFolders, pattern => Wildcard.IsMatch(pattern, lowered));
    }
}
