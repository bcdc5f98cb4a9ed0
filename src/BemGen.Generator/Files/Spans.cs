using RoslynSpan = Microsoft.CodeAnalysis.Text.TextSpan;

namespace BemGen;

internal static class Spans
{
    public static RoslynSpan ToRoslyn(this TextSpan span) => new(span.Start, span.Length);

    public static TextSpan ToCore(this RoslynSpan span) => new(span.Start, span.Length);
}
