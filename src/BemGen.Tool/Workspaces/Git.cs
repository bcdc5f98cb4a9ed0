using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>What git knows of a work tree: its files, and where it ends.</summary>
internal static partial class Git
{
    /// <summary>The full paths that <c>git ls-files</c> gives. Null without git or without a work tree.</summary>
    public static HashSet<string>? ListFiles(string root, params string[] options)
    {
        // A repository's own configuration could name a program for git to run as its file monitor.
        var start = new ProcessStartInfo("git", ["-c", "core.fsmonitor=false", "ls-files", "-z", .. options])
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
