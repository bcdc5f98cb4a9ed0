namespace BemGen.Css;

/// <summary>Searches the text of one statement at its top level: outside brackets, strings and comments.</summary>
internal static class Prelude
{
    /// <summary>Past one character, or past the whole bracket, string, comment or escape that starts there.</summary>
    public static int Skip(string text, int at, int end)
    {
        var depth = 0;
        do
        {
            var c = text[at];
            if (c == '(' && PlainUrlEnd(text, at, end) is { } urlEnd)
            {
                at = urlEnd;
                continue;
            }

            depth +=
                c is '(' or '[' or '{' ? 1
                : c is ')' or ']' or '}' ? -1
                : 0;
            at = c switch
            {
                '"' or '\'' => CssText.SkipString(text, at, end),
                '\\' => CssText.SkipEscape(text, at, end),
                '/' => Math.Max(CssText.SkipComment(text, at, end, lineComments: true), at + 1),
                _ => at + 1,
            };
        } while (depth > 0 && at < end);
        return at;
    }

    // An unquoted URL may hold // and other marks that mean nothing there.
    private static int? PlainUrlEnd(string text, int open, int end)
    {
        if (!CssText.OpensUrl(text, open))
        {
            return null;
        }

        var length = text.AsSpan(open + 1, end - open - 1).IndexOfAny("()\"'".AsSpan());
        var stop = open + 1 + length;
        return length >= 0 && text[stop] == ')' ? stop + 1 : null;
    }

    public static int Find(string text, TextSpan span, char wanted)
    {
        for (var at = span.Start; at < span.End; at = Skip(text, at, span.End))
        {
            if (text[at] == wanted)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>Finds a lower-case keyword that stands as a word of its own.</summary>
    public static int FindWord(string text, TextSpan span, string word)
    {
        for (var at = span.Start; at + word.Length <= span.End; at = Skip(text, at, span.End))
        {
            var end = at + word.Length;
            if (!CssText.Matches(text, at, end, word))
            {
                continue;
            }

            var startsWord = at == span.Start || word[0] == '!' || CssText.IsSpace(text[at - 1]) || text[at - 1] == ')';
            var endsWord = end == span.End || !CssText.IsNameChar(text[end]);
            if (startsWord && endsWord)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The trimmed pieces between separators, without the empty ones.</summary>
    public static List<TextSpan> Split(string text, TextSpan span, char separator)
    {
        List<TextSpan> pieces = [];
        for (var start = span.Start; start < span.End; )
        {
            var end = Find(text, TextSpan.FromBounds(start, span.End), separator) is var found and >= 0
                ? found
                : span.End;
            if (Trim(text, start, end) is { IsEmpty: false } piece)
            {
                pieces.Add(piece);
            }

            start = end + 1;
        }

        return pieces;
    }

    /// <summary>What is between the parentheses that the span starts with; empty where it starts with none.</summary>
    public static TextSpan InParentheses(string text, TextSpan span)
    {
        var open = CssText.SkipTrivia(text, span.Start, span.End);
        if (open == span.End || text[open] != '(')
        {
            return default;
        }

        var end = Skip(text, open, span.End);
        return TextSpan.FromBounds(open + 1, text[end - 1] == ')' ? end - 1 : end);
    }

    /// <summary>The first block after a position, with its braces. Null where there is none.</summary>
    public static TextSpan? BlockAfter(string text, int start) =>
        Find(text, TextSpan.FromBounds(start, text.Length), '{') is >= 0 and var open
            ? TextSpan.FromBounds(open, Skip(text, open, text.Length))
            : null;

    public static TextSpan Trim(string text, int start, int end)
    {
        start = CssText.SkipTrivia(text, Math.Min(start, end), end);
        return TextSpan.FromBounds(start, CssText.TrimEnd(text, start, end));
    }

    /// <summary>
    /// The name at the start of a span, and the rest. A Sass name may have a namespace and a dollar sign.
    /// </summary>
    public static (string Name, TextSpan After) TakeName(string text, TextSpan span)
    {
        var end = span.Start;
        bool IsInName(int at) =>
            text[at] == '.' ? JoinsNames(text, at, span.End) : text[at] == '$' || CssText.IsNameChar(text[at]);
        while (end < span.End && IsInName(end))
        {
            end++;
        }

        return (text[span.Start..end], Trim(text, end, span.End));
    }

    /// <summary>A quoted text at the start of a span without its quotes, and the rest.</summary>
    public static (string? Text, TextSpan After) TakeString(string text, TextSpan span)
    {
        if (span.Length < 2 || text[span.Start] is not ('"' or '\''))
        {
            return (null, span);
        }

        var end = CssText.SkipString(text, span.Start, span.End);
        return (text[(span.Start + 1)..Math.Max(end - 1, span.Start + 1)], Trim(text, end, span.End));
    }

    /// <summary>Like <see cref="TakeString"/>, and takes <c>url()</c> too.</summary>
    public static (string? Url, TextSpan After) TakeUrl(string text, TextSpan span)
    {
        const string Function = "url(";
        if (span.Length <= Function.Length || !text.HasAtIgnoreCase(span.Start, Function))
        {
            return TakeString(text, span);
        }

        var open = span.Start + Function.Length - 1;
        var inside = InParentheses(text, TextSpan.FromBounds(open, span.End));
        return (inside.In(text).Trim().Trim('"', '\''), Trim(text, inside.End + 1, span.End));
    }

    private static bool JoinsNames(string text, int dot, int end) =>
        dot + 1 < end && (text[dot + 1] == '$' || CssText.IsNameStart(text[dot + 1]));
}
