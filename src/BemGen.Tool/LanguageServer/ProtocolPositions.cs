using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.LanguageServer;

/// <summary>Converts between the protocol's URIs and positions and those of Core.</summary>
internal static class ProtocolPositions
{
    /// <summary>Null for a document that is no file.</summary>
    public static string? PathOf(string? uri)
    {
        if (uri is null || !uri.HasAtIgnoreCase(0, "file:"))
        {
            return null;
        }

        // Not through Uri, which takes a # or % that a client left unescaped for syntax.
        var path = Uri.UnescapeDataString(uri["file:".Length..]);
        path = path.StartsWithOrdinal("///") ? path[2..] : path;
        return DiskSpelling.Correct(ProjectPath.Normalize(path is ['/', _, ':', ..] ? path[1..] : path));
    }

    public static int Offset(LineMap lines, Position position) =>
        lines.PositionOf(new LineColumn(position.Line, position.Character));

    public static TextSpan SpanOf(LineMap lines, Range range)
    {
        var start = Offset(lines, range.Start);
        return TextSpan.FromBounds(start, Math.Max(start, Offset(lines, range.End)));
    }

    public static Range RangeOf(LineMap lines, TextSpan span) => new(At(lines, span.Start), At(lines, span.End));

    private static Position At(LineMap lines, int position)
    {
        var (line, column) = lines.LineColumnAt(position);
        return new Position(line, column);
    }
}
