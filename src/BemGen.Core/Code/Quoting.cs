namespace BemGen.Code;

/// <summary>How one string is written.</summary>
/// <param name="Quote">What ends it.</param>
/// <param name="Quotes">How many of those; three or more in a raw string.</param>
/// <param name="Braces">How many braces start a hole; 0 where it has no holes.</param>
/// <param name="IsVerbatim">A quote is escaped by another.</param>
internal sealed record Quoting(char Quote, int Quotes = 1, int Braces = 0, bool IsVerbatim = false)
{
    public bool HasEscapes => Quotes == 1 && !IsVerbatim;

    private bool IsTemplate => Quote == '`';

    /// <summary>How many characters at a position are text; 0 where the string ends or a hole starts.</summary>
    public int TextLengthAt(string text, int at)
    {
        var (c, next) = (text[at], text.At(at + 1));
        return c switch
        {
            '\\' when HasEscapes => 2,
            '\n' or '\r' when HasEscapes && !IsTemplate => 0,
            '$' when IsTemplate && next == '{' => 0,
            '{' when Braces > 0 && !IsTemplate => TextBeforeHole(text, at),
            _ when c != Quote => 1,
            _ when IsVerbatim => next == Quote ? 2 : 0,
            _ when Quotes == 1 => 0,
            _ => RunAt(text, at) is var run && run < Quotes ? run : 0,
        };
    }

    private static int RunAt(string text, int at) => text.SkipWhile(at, c => c == text[at]) - at;

    private int TextBeforeHole(string text, int at)
    {
        if (Quotes == 1)
        {
            return text.At(at + 1) == '{' ? 2 : 0;
        }

        var run = RunAt(text, at);
        return run < Braces ? run : run - Braces;
    }
}
