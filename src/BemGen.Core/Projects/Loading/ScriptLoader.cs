using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Projects;

/// <summary>
/// Reads the project's scripts and .html files, and tells its own from those that a tool or a vendor wrote.
/// </summary>
internal static class ScriptLoader
{
    public static FilePack Load(ProjectItems project, CancellationToken cancellation)
    {
        var sources = new HashSet<string>(project.Files.Scripts.Where(IsCompiledToScript).Select(CompiledTwins.Stem));
        List<PackedFile> files = [];
        foreach (var path in project.Files.Scripts)
        {
            cancellation.ThrowIfCancellationRequested();
            var isScript = DocumentKinds.FromPath(path) == DocumentKind.Script;
            var text = Disk.Read($"{project.Folder}/{path}", Limits.ScriptLength)?.Text;

            if (text is null && !IsLargeReport($"{project.Folder}/{path}"))
            {
                files.Add(new PackedFile($"{project.Folder}/{path}", null));
            }

            // A .ts file may be a video.
            var isBinary = text?.Contains("\0\0") == true;
            if (text is null || isBinary || text.StartsWithOrdinal(ToolOutput.ReportMark))
            {
                continue;
            }

            // Only the repository search reads this script. It is listed here because it may set any class.
            if (isScript && ToolOutput.IsMinifiedScript(text))
            {
                files.Add(new PackedFile($"{project.Folder}/{path}", ""));
                continue;
            }

            var isCompiled = isScript && !IsCompiledToScript(path) && sources.Contains(CompiledTwins.Stem(path));
            var isOthers = isCompiled || Authorship.OfText(path, text) != Author.Project;
            files.Add(new PackedFile($"{project.Folder}/{path}", text) { IsOwn = !isOthers });
        }

        return new FilePack(files, []);
    }

    private static bool IsLargeReport(string path) =>
        path.EndsWithIgnoreCase(".html")
        && Disk.Read(path, 4L * Limits.FileLength)?.Text.StartsWithOrdinal(ToolOutput.ReportMark) == true;

    private static bool IsCompiledToScript(string path) =>
        Array.Exists([".ts", ".mts", ".tsx", ".jsx"], path.EndsWithIgnoreCase);
}
