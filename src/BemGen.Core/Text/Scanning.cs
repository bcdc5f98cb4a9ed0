namespace BemGen.Text;

/// <summary>Helpers for scanning a text. None of them throws at or past its end.</summary>
internal static class Scanning
{
    public static char At(this string text, int index) => index >= 0 && index < text.Length ? text[index] : '\0';

    /// <summary>Whether <paramref name="part"/> stands there, in any letter case.</summary>
    public static bool HasAtIgnoreCase(this string text, int index, string part) =>
        index >= 0
        && index + part.Length <= text.Length
        && string.Compare(text, index, part, 0, part.Length, StringComparison.OrdinalIgnoreCase) == 0;

    public static bool StartsWithOrdinal(this string text, string part) =>
        text.StartsWith(part, StringComparison.Ordinal);

    public static bool EndsWithOrdinal(this string text, string part) => text.EndsWith(part, StringComparison.Ordinal);

    public static bool EndsWithIgnoreCase(this string text, string part) =>
        text.EndsWith(part, StringComparison.OrdinalIgnoreCase);

    public static bool ContainsIgnoreCase(this string text, string part) =>
        text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

    /// <summary>
    /// The position after the next <paramref name="closer"/>, or the end of the text if there is none.
    /// </summary>
    public static int IndexAfter(this string text, int index, string closer)
    {
        var found = index < text.Length ? text.IndexOf(closer, index, StringComparison.Ordinal) : -1;
        return found < 0 ? text.Length : found + closer.Length;
    }

    public static int SkipWhile(this string text, int index, Func<char, bool> belongs)
    {
        while (index < text.Length && belongs(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Where the run of characters that ends at <paramref name="index"/> starts.</summary>
    public static int SkipBackWhile(this string text, int index, Func<char, bool> belongs)
    {
        while (index > 0 && belongs(text[index - 1]))
        {
            index--;
        }

        return index;
    }

    public static int SkipSpace(this string text, int index) => text.SkipWhile(index, static c => char.IsWhiteSpace(c));

    public static bool IsIdentifierChar(char c) => char.IsLetterOrDigit(c) || c == '_';

    public static int SkipIdentifier(this string text, int index) => text.SkipWhile(index, IsIdentifierChar);

    public static int SkipLine(this string text, int index) =>
        text.SkipWhile(index, static c => c is not ('\n' or '\r'));

    /// <summary>The parts between white space.</summary>
    public static string[] Words(this string text) =>
        text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether HTML ends a class here. A no-break space does not.</summary>
    public static bool IsClassSeparator(this char c) => c is ' ' or '\t' or '\n' or '\r' or '\f';

    /// <summary>The classes of a <c>class</c> attribute's value.</summary>
    public static string[] SplitClasses(this string text) =>
        [.. text.Runs(c => !c.IsClassSeparator()).Select(run => run.In(text))];

    /// <summary>Each unbroken run of characters for which <paramref name="belongs"/> is true.</summary>
    public static IEnumerable<TextSpan> Runs(this string text, Func<char, bool> belongs)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var end = text.SkipWhile(at, belongs);
            if (end > at)
            {
                yield return TextSpan.FromBounds(at, end);
                at = end;
            }
        }
    }
}
