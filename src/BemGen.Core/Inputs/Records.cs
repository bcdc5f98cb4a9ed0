using System.Text;

namespace BemGen.Inputs;

/// <summary>
/// One record a line, with tabs between its fields. Each build writes such files under obj, so they need no version.
/// </summary>
internal static class Records
{
    public static void AppendRecord(this StringBuilder text, params string?[] fields) =>
        text.Append(string.Join("\t", fields.Select(Escape))).Append('\n');

    public static IEnumerable<string[]> Read(string text) =>
        text.Split('\n').Select(line => Array.ConvertAll(line.Split('\t'), Unescape));

    // A zero would make the compiler take the file for binary.
    private static string Escape(string? field) =>
        (field ?? "")
            .Replace("%", "%25")
            .Replace("\t", "%09")
            .Replace("\n", "%0A")
            .Replace("\r", "%0D")
            .Replace("\0", "%00");

    private static string Unescape(string field) =>
        field.IndexOf('%') < 0
            ? field
            : field
                .Replace("%00", "\0")
                .Replace("%0D", "\r")
                .Replace("%0A", "\n")
                .Replace("%09", "\t")
                .Replace("%25", "%");
}
