using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

internal sealed record GitResult(bool IsSuccess, string Output, string Error)
{
    /// <summary>The output of a command that was given <c>-z</c>.</summary>
    public string[] Fields => Output.Split('\0', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>What git knows of a work tree: its files, and where it ends.</summary>
internal static partial class Git
{
    /// <summary>The full paths that <c>git ls-files</c> gives. Null without git or without a work tree.</summary>
    public static HashSet<string>? ListFiles(string root, params string[] options) =>
        Path.Exists(root + "/.git") && Run(root, ["ls-files", "-z", .. options]) is { IsSuccess: true } listed
            ? [.. listed.Fields.Select(path => $"{root}/{path}")]
            : null;

    /// <summary>The files that have git's skip-worktree bit, as those outside a sparse checkout do.</summary>
    public static IEnumerable<string> SparseFiles(string root) =>
        from entry in Path.Exists(root + "/.git") ? Run(root, "ls-files", "-z", "-t")?.Fields ?? [] : []
        where entry.StartsWithOrdinal("S ")
        select $"{root}/{entry[2..]}";

    /// <summary>Whether a commit that came after <paramref name="since"/> changed one of some files.</summary>
    public static bool HasCommitted(string root, string since, IEnumerable<string> paths) =>
        HeadOf(root) is { } head
        && head != since
        && (
            Run(root, "diff-tree", "-r", "-z", "--name-only", "--no-renames", "--end-of-options", since, head)
                is not { IsSuccess: true } changed
            || changed.Fields.Any(file => paths.Any(path => file == path || file.StartsWithOrdinal(path + "/")))
        );

    /// <summary>The commit that is checked out. Null where there is none.</summary>
    public static string? HeadOf(string root) =>
        Path.Exists(root + "/.git") && Run(root, "rev-parse", "--verify", "--quiet", "HEAD") is { IsSuccess: true } head
            ? head.Output.Trim()
            : null;

    /// <summary>Null where git is not installed.</summary>
    public static GitResult? Run(string root, params string[] arguments)
    {
        using var git = Start(root, arguments);
        if (git is null)
        {
            return null;
        }

        var error = git.StandardError.ReadToEndAsync();
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return new GitResult(git.ExitCode == 0, output, error.GetAwaiter().GetResult());
    }

    /// <summary>Null where git is not installed.</summary>
    public static Process? Start(string root, params string[] arguments)
    {
        // A repository's own configuration could name a program for git to run as its file monitor.
        var start = new ProcessStartInfo("git", ["-c", "core.fsmonitor=false", .. arguments])
        {
            WorkingDirectory = root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["GIT_OPTIONAL_LOCKS"] = "0" },
        };
        try
        {
            return Process.Start(start);
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }

    public static IEnumerable<string> SubmodulesOf(string root) =>
        SubmodulePath()
            .Matches(Disk.Read(root + "/.gitmodules")?.Text ?? "")
            .Select(match => ProjectPath.Combine(root, match.Groups[1].Value));

    /// <summary>Whether a folder is the top of a work tree that lies in another one and is no submodule of it.</summary>
    public static bool IsOtherWorkTree(string folder) =>
        Path.Exists(folder + "/.git")
        && Repositories.WorkTreeOf(ProjectPath.Folder(folder)) is { } outer
        && !SubmodulesOf(outer).Contains(folder);

    [GeneratedRegex("""^\s*path\s*=\s*"?(.+?)"?\s*$""", RegexOptions.Multiline)]
    private static partial Regex SubmodulePath();
}
