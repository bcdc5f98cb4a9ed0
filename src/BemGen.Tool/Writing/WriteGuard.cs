using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Writing;

/// <summary>Says whether a file can be changed with nothing lost, and only inside the given folders.</summary>
internal sealed class WriteGuard(IEnumerable<string> roots)
{
    private readonly List<string> _roots = [.. roots.Select(root => ProjectPath.Folder(Disk.Real(root + "/.")))];

    /// <summary>The file that a path leads to, through every link.</summary>
    public static string Target(string path) =>
        Disk.Real(
            ProjectPath.Normalize(
                new FileInfo(Disk.Real(path)).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path
            )
        );

    /// <summary>Why a file is no place to write, whatever its state; null if it is one.</summary>
    public string? Refusal(string path)
    {
        if (!IsInside(Target(path)))
        {
            return "It lies outside the given project or solution.";
        }

        var isExact = Disk.Bytes(path, long.MaxValue) is not { } bytes || DecodedText.Of(bytes).IsExact(bytes);
        return isExact ? null : "Its encoding is uncertain. Save it as UTF-8.";
    }

    /// <summary>Why a file or folder cannot get another name; null if it can.</summary>
    public string? MoveRefusal(string path) =>
        IsInside(Disk.Real(path)) ? null : "It lies outside the given project or solution.";

    private bool IsInside(string real) => _roots.Exists(root => real.Starts(root + "/"));
}
