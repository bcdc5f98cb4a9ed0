using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Writing;

/// <summary>Says whether a file can be changed with nothing lost, and only inside the given folders.</summary>
internal sealed class WriteGuard(IEnumerable<string> roots)
{
    private const string Outside =
        "It lies outside the repository. Change it by hand first, or give a folder that holds it.";

    private readonly List<string> _roots = [.. roots.Select(Disk.RealFolder)];

    /// <summary>The file that a path leads to, through every link.</summary>
    public static string Target(string path) => Disk.Real(Disk.LinkTarget(path));

    /// <summary>Why a file is no place to write, whatever its state; null if it is one.</summary>
    public string? Refusal(string path)
    {
        if (!IsInside(Target(path)))
        {
            return Outside;
        }

        var isExact = Disk.Bytes(path, long.MaxValue) is not { } bytes || DecodedText.Decode(bytes).IsExact(bytes);
        return isExact ? null : "Its encoding is uncertain. Save it as UTF-8.";
    }

    /// <summary>Why a file or folder cannot get another name; null if it can.</summary>
    public string? MoveRefusal(string path) => IsInside(Disk.Real(path)) ? null : Outside;

    public bool IsInside(string realPath) =>
        _roots.Exists(root => realPath.StartsWithOrdinal(root + "/") && !realPath[root.Length..].Contains("/.git/"));
}
