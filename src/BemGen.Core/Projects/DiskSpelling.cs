using System.Runtime.InteropServices;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>
/// Gives a path the letter case that it has on disk. Where the file system ignores case, one file would otherwise have
/// several names. Each path gets this once, where it enters BemGen.
/// </summary>
internal static class DiskSpelling
{
    private static readonly bool SystemIgnoresCase = !RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    /// <summary>Steps that do not exist stay as they are.</summary>
    /// <param name="path">Full, with forward slashes.</param>
    /// <param name="spelledFolder">A folder that is spelt right already, which saves looking at its steps again.</param>
    public static string Correct(string path, string spelledFolder = "")
    {
        if (!SystemIgnoresCase && (File.Exists(path) || Directory.Exists(path)))
        {
            return path;
        }

        var start =
            spelledFolder.Length > 0 && ProjectPath.IsInside(spelledFolder, path) ? spelledFolder : RootOf(path);
        return
            path[start.Length..]
                .Split(['/'], StringSplitOptions.RemoveEmptyEntries)
                .Aggregate(start, (folder, name) => $"{folder}/{NameIn(folder, name)}")
                is [_, ..] spelled
            ? spelled
            : path;
    }

    // A drive, a share such as //server/folder, or nothing.
    private static string RootOf(string path) =>
        path is [var drive, ':', ..] ? $"{char.ToUpperInvariant(drive)}:"
        : path.StartsWithOrdinal("//") ? string.Join("/", path.Split('/').Take(4))
        : "";

    private static string NameIn(string folder, string name)
    {
        try
        {
            // The system finds a name in any case faster than a whole folder can be listed.
            var entries = Directory.Exists(folder + "/")
                ? Directory.GetFileSystemEntries(folder + "/", SystemIgnoresCase ? name : "*")
                : [];
            var alike = entries
                .Select(Path.GetFileName)
                .Where(entry => name.Equals(entry, StringComparison.OrdinalIgnoreCase))
                .ToList();
            return alike is [{ } only] ? only : name;
        }
        catch (Exception e) when (Disk.IsFault(e))
        {
            return name;
        }
    }
}
