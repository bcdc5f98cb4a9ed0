using BemGen.Projects;

namespace BemGen.Bundler.Content;

internal static class ScriptJoiner
{
    // The semicolon keeps a file that begins with ( from calling the end of the one before.
    public static string Join(IEnumerable<LevelFile> files, SourceFiles sources) =>
        string.Concat(
            files.Select(file => $"{sources.Heading(file.Path)}{WithoutFileLines(sources.Text(file.Path))}\n;\n")
        );

    private static string WithoutFileLines(string script) =>
        string.Join(
            "\n",
            script
                .TrimEnd('\n')
                .Split('\n')
                .Where(
                    (line, number) =>
                        !line.StartsWith("//# sourceMappingURL=", StringComparison.Ordinal)
                        && !(number == 0 && line.StartsWith("#!", StringComparison.Ordinal))
                )
        );
}
