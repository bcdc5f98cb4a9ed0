namespace BemGen.Text;

internal static class Removal
{
    /// <summary>Widens a span so that deleting it leaves no empty line and no double space.</summary>
    public static TextSpan WithItsSpace(string text, TextSpan span)
    {
        static bool IsBlank(char c) => c is ' ' or '\t';

        var (start, end) = (text.SkipBackWhile(span.Start, IsBlank), text.SkipWhile(span.End, IsBlank));
        var startsLine = start == 0 || text[start - 1] is '\n' or '\r';
        var endsLine = end == text.Length || text[end] is '\n' or '\r';
        if (!startsLine || !endsLine)
        {
            return startsLine ? TextSpan.FromBounds(span.Start, end) : TextSpan.FromBounds(start, span.End);
        }

        return TextSpan.FromBounds(start, AfterLineBreak(text, end));
    }

    public static int AfterLineBreak(string text, int at) =>
        Math.Min(at + (text.HasAtIgnoreCase(at, "\r\n") ? 2 : 1), text.Length);
}
