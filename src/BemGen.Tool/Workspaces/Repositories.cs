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
        var ignored = new Lazy<Func<string, bool>>(() =>
            AskGit(root) is { } listed ? listed.Contains : ByIgnoreFiles(root)
        );
        return new RepositoryFiles(root, path => ignored.Value(path));
    }

    // Only git knows that a file is tracked although a pattern matches it.
    private static HashSet<string>? AskGit(string root)
    {
        // A repository's own configuration could name a program for git to run as its file monitor.
        string[] arguments =
        [
            "-c",
            "core.fsmonitor=false",
            "ls-files",
            "-z",
            "--others",
            "--ignored",
            "--exclude-standard",
            "--directory",
        ];
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        try
        {
            using var git = Path.Exists(root + "/.git") ? Process.Start(start) : null;
            _ = git?.StandardError.ReadToEndAsync();
            var paths = git?.StandardOutput.ReadToEnd().Split('\0', StringSplitOptions.RemoveEmptyEntries);
            git?.WaitForExit();
            return git?.ExitCode == 0 && paths is not null ? [.. paths.Select(path => $"{root}/{path}")] : null;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return null;
        }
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
