namespace BemGen.Markup;

/// <summary>
/// Finds where a piece of C# in a Razor file ends. What is never closed runs to the end of the text, as it does for
/// Razor.
/// </summary>
internal static class RazorCode
{
    private static readonly string[] Statements =
    [
        "if",
        "for",
        "foreach",
        "while",
        "switch",
        "lock",
        "try",
        "do",
        "code",
        "functions",
    ];
    private static readonly string[] Continuations = ["else", "catch", "finally"];

    /// <summary>Razor takes the @ of <c>name@example</c> for text.</summary>
    public static bool IsAddress(string text, int at) =>
        char.IsLetterOrDigit(text.At(at - 1)) && char.IsLetterOrDigit(text.At(at + 1));

    /// <summary>Whether what follows an @ has a body in braces.</summary>
    public static bool StartsStatement(string text, int index) =>
        text.At(index) == '{'
        || IsOneOf(text, index, Statements)
        || (IsWord(text, index, "using") && text.At(text.SkipSpace(index + "using".Length)) == '(');

    public static bool ContinuesStatement(string text, int index) =>
        IsOneOf(text, text.SkipSpace(index), Continuations);

    /// <summary>Whether markup follows the head of an <c>if</c>, a loop or an <c>else</c> that ends here, with no brace between.</summary>
    public static bool MayStartBody(string text, int index)
    {
        var endsHead = text.At(index - 1) == ')' || IsWord(text, index - "else".Length, "else");
        var next = endsHead ? text.SkipSpace(index) : index;
        var startsTag = text.At(next) == '<' && char.IsLetter(text.At(next + 1));
        return endsHead && (startsTag || text.At(next) == '@');
    }

    /// <summary>Skips a statement with its else branches, without looking for markup in it.</summary>
    public static int SkipStatement(string text, int index)
    {
        while (index < text.Length)
        {
            var isBody = text[index] == '{';
            index = isBody || text[index] == '(' ? SkipGroup(text, index) : index + 1;
            if (isBody && !ContinuesStatement(text, index))
            {
                break;
            }
        }

        return index;
    }

    /// <summary>
    /// Skips what follows an @: an expression in parentheses, or a name with its members, calls and indexers.
    /// </summary>
    public static int SkipExpression(string text, int index)
    {
        if (text.At(index) == '(')
        {
            return SkipGroup(text, index);
        }

        var end = text.SkipIdentifier(IsWord(text, index, "await") ? text.SkipSpace(index + "await".Length) : index);
        while (end > index)
        {
            var next = text.At(end) is '?' or '!' ? end + 1 : end;
            if (text.At(next) == '[' || (next == end && text.At(next) == '('))
            {
                end = SkipGroup(text, next);
            }
            else if (text.At(next) == '.' && (char.IsLetter(text.At(next + 1)) || text.At(next + 1) == '_'))
            {
                end = text.SkipIdentifier(next + 1);
            }
            else
            {
                break;
            }
        }

        return end;
    }

    /// <summary>From an opening bracket to the position after its closing one.</summary>
    public static int SkipGroup(string text, int index)
    {
        var depth = 0;
        do
        {
            var c = text[index];
            depth +=
                c is '(' or '[' or '{' ? 1
                : c is ')' or ']' or '}' ? -1
                : 0;
            index = SkipToken(text, index);
        } while (depth > 0 && index < text.Length);
        return index;
    }

    /// <summary>Skips a string, a character literal or a comment, and else one character.</summary>
    public static int SkipToken(string text, int index) =>
        (text[index], text.At(index + 1)) switch
        {
            ('/', '/') => text.SkipLine(index),
            ('/', '*') => text.IndexAfter(index + 2, "*/"),
            ('@', '*') => text.IndexAfter(index + 2, "*@"),
            ('\'', '\\') when text.At(index + 3) == '\'' => index + 4,
            ('\'', _) when text.At(index + 2) == '\'' => index + 3,
            ('"', _) => SkipString(text, index),
            _ => index + 1,
        };

    private static int SkipString(string text, int index)
    {
        var isVerbatim = text.At(index - 1) == '@' || (text.At(index - 1) == '$' && text.At(index - 2) == '@');
        if (!isVerbatim && text.SkipWhile(index, static c => c == '"') - index is >= 3 and var quotes)
        {
            return text.IndexAfter(index + quotes, new string('"', quotes));
        }

        var hasHoles = text.At(index - 1) == '$' || (isVerbatim && text.At(index - 2) == '$');
        var holes = 0;
        for (index++; index < text.Length; index++)
        {
            var (c, next) = (text[index], text.At(index + 1));
            var isEscape = c == '\\' && !isVerbatim;
            var isDoubled = c == next && (c == '{' || (c == '"' && isVerbatim));
            if (holes > 0 || (hasHoles && c == '{' && next != '{'))
            {
                holes += c switch
                {
                    '{' => 1,
                    '}' => -1,
                    _ => 0,
                };
            }
            else if (isEscape || isDoubled)
            {
                index++;
            }
            else if (c == '"' || (c is '\n' or '\r' && !isVerbatim))
            {
                return index + 1;
            }
        }

        return text.Length;
    }

    private static bool IsOneOf(string text, int index, string[] words) =>
        Array.Exists(words, word => IsWord(text, index, word));

    private static bool IsWord(string text, int index, string word) =>
        text.At(index) == word[0]
        && string.CompareOrdinal(text, index, word, 0, word.Length) == 0
        && text.SkipIdentifier(index) == index + word.Length;
}
