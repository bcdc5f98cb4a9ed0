using System.Text.RegularExpressions;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Projects;

namespace BemGen.Search;

/// <summary>Gathers the scripts of installed npm packages, and of the packages that those need at run time.</summary>
internal sealed class NpmScripts
{
    // A larger package stays unread, so that one of them cannot hold a command up.
    private const long MostBytesOfPackage = 48 * 1024 * 1024;

    private static readonly string[] UnshippedFolders =
    [
        "node_modules",
        "test",
        "tests",
        "__tests__",
        "docs",
        "examples",
        "demo",
    ];
    private static readonly string[] Endings = [".js", ".mjs", ".cjs", ".jsx", ".vue", ".njk"];

    private static readonly Regex BareImport = new(
        """\b(?:from|import|require)\s*\(?\s*["'](?<name>(?:@[\w.-]+/)?\w[\w.-]*)["'/]""",
        RegexOptions.CultureInvariant
    );

    private readonly Dictionary<string, bool> _isRead = [];

    public List<string> Files { get; } = [];

    /// <summary>False where the package, or one that it needs, is not installed or is too large.</summary>
    /// <param name="name">The package.</param>
    /// <param name="manifest">The package.json that asks for it.</param>
    public bool TryAdd(string name, string manifest)
    {
        string? FolderOf(string package, string file) =>
            NpmPackage.FolderOf(package, file) is { } folder ? Disk.RealFolder(folder) : null;

        IEnumerable<string?> NeededBy(string? folder)
        {
            var file = $"{folder}/{NpmPackage.FileName}";
            var package = new NpmPackage(folder is null ? null : Disk.Read(file)?.Text);

            // A package may import one that it does not declare, such as a peer. An import that is not installed is one of Node's own.
            var imported =
                from script in package.EntryScripts
                from match in BareImport.Matches(Disk.Read($"{folder}/{script}")?.Text ?? "").Cast<Match>()
                select match.Groups["name"].Value;
            return package
                .RuntimeDependencies.Union(imported.Distinct().Where(needed => FolderOf(needed, file) is not null))
                .Where(needed => !KnownFrameworks.SetsNoClass(needed))
                .Select(needed => FolderOf(needed, file));
        }

        return Graphs
            .Reach([FolderOf(name, manifest)], [], NeededBy)
            .ConvertAll(folder => folder is not null && _isRead.GetOrAdd(folder, TryAddFolder))
            .TrueForAll(isRead => isRead);
    }

    private bool TryAddFolder(string package)
    {
        var entries = Graphs.Reach<FileSystemInfo>([new DirectoryInfo(package)], [], entry =>
            entry is DirectoryInfo && !RealPath.IsLink(entry)
                ? Disk.Entries(entry.FullName).Where(inner => !UnshippedFolders.Contains(inner.Name))
                : []
        );
        var scripts = entries
            .OfType<FileInfo>()
            .Where(file => Array.Exists(Endings, file.Name.EndsWithIgnoreCase))
            .ToList();
        var isSmall = scripts.Sum(file => file.Length) <= MostBytesOfPackage;
        Files.AddRange(scripts.Where(_ => isSmall).Select(file => ProjectPath.Normalize(file.FullName)));
        return isSmall;
    }
}
