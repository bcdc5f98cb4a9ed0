using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RoslynSpan = Microsoft.CodeAnalysis.Text.TextSpan;

namespace BemGen.Files;

internal static class Locations
{
    public static RoslynSpan ToRoslyn(this TextSpan span) => new(span.Start, span.Length);

    /// <summary>A location in an additional file.</summary>
    public static Location In(string path, LineMap lines, TextSpan span)
    {
        LinePosition At(int position) =>
            lines.LineColumnAt(position) is var (line, column) ? new LinePosition(line, column) : default;
        return Location.Create(path, span.ToRoslyn(), new LinePositionSpan(At(span.Start), At(span.End)));
    }
}
