using System.Diagnostics;
using System.Text;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;
using MAB.DotIgnore;

namespace BemGen.Tool.Workspaces;

/// <summary>Finds the repository around a path, and what git ignores in it.</summary>
internal static class Repositories
{
    /// <summary>
    /// The git work tree, or else the folder of a solution with one of the projects, or else the given folder.
    /// </summary>
    public static string RootOf(string folder, IEnumerable<string> projects)
    {
        var names = projects.Select(ProjectPath.FileName).ToList();
        bool HasProject(FileSystemInfo entry) =>
            ProjectFinder.IsSolution(entry.Name)
            && Disk.Read(entry.FullName)?.Text is { } text
            && names.Exists(text.ContainsIgnoreCase);

        return WorkTreeOf(folder)
            ?? ProjectPath
                .Ancestors(folder + "/.")
                .FirstOrDefault(above => Array.Exists(Disk.Entries(above), HasProject))
            ?? folder;
    }

    public static string? WorkTreeOf(string folder) =>
        ProjectPath.Ancestors(folder + "/.").FirstOrDefault(above => Path.Exists(above + "/.git"));

    public static RepositoryFiles FilesOf(string root)
    {
        // Only git knows that a file is tracked although a pattern matches it.
        var ignored = new Lazy<Func<string, bool>>(() =>
            IgnoredBy(root) is { } listed ? listed.Contains : ByIgnoreFiles(root)
        );
        return new RepositoryFiles(root, path =>
            ignored.Value(path) || (path[^1] == '/' && Git.IsOtherWorkTree(path[..^1]))
        )
        {
            Tracked = () => Git.ListFiles(root, "--cached") ?? [],
            Sparse = () => Git.SparseFiles(root),
            MissingSubmodules =
            [
                .. Git.SubmodulesOf(root).Where(folder => Directory.Exists(folder) && Disk.Entries(folder) is []),
            ],
        };
    }

    // git does not look into a submodule, which has ignore files of its own.
    private static HashSet<string>? IgnoredBy(string root)
    {
        var listed = Git.ListFiles(root, "--others", "--ignored", "--exclude-standard", "--directory");
        listed?.UnionWith(
            Git.SubmodulesOf(root)
                .Where(folder => ProjectPath.IsInside(Disk.RealFolder(root), Disk.RealFolder(folder)))
                .SelectMany(folder => IgnoredBy(folder) ?? [])
        );
        return listed;
    }

    private static Func<string, bool> ByIgnoreFiles(string root)
    {
        if (!Path.Exists(root + "/.git"))
        {
            return _ => false;
        }

        Dictionary<string, IgnoreList?> lists = [];
        IgnoreList? ListOf(string folder) =>
            lists.GetOrAdd(folder, _ =>
                Disk.Read(folder + "/.gitignore") is { } file
                    ? new IgnoreList(file.Text.Split('\n', StringSplitOptions.TrimEntries))
                    : null
            );

        return path =>
            ProjectPath
                .Ancestors(path.TrimEnd('/'))
                .TakeWhile(folder => folder.Length >= root.Length)
                .Any(folder =>
                    ListOf(folder)
                        ?.IsIgnored(
                            path[(folder.Length + 1)..].TrimEnd('/'),
                            pathIsDirectory: path.EndsWithOrdinal("/")
                        ) == true
                );
    }
}
