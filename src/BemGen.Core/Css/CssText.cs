using System.Globalization;
using System.Text;

namespace BemGen.Css;

/// <summary>The tokens of CSS Syntax Level 3, as functions from a token's start to its end.</summary>
internal static class CssText
{
    public const char Undecoded = '\uFFFD';

    public static bool IsNewline(char c) => c is '\n' or '\r' or '\f';

    public static bool IsSpace(char c) => c <= ' ' && (c is ' ' or '\t' || IsNewline(c));

    public static bool IsNameStart(char c) => (uint)((c | 0x20) - 'a') < 26 || c is '_' or '\0' or >= '\x80';

    public static bool IsDigit(char c) => (uint)(c - '0') < 10;

    public static bool IsNameChar(char c) => IsNameStart(c) || c == '-' || IsDigit(c);

    public static bool StartsIdent(string text, int at, int end)
    {
        var first = at < end && text[at] == '-' ? at + 1 : at;
        if (first >= end)
        {
            return false;
        }

        return text[first] == '-' || IsNameStart(text[first]) || IsEscape(text, first, end);
    }

    public static int SkipName(string text, int at, int end)
    {
        while (at < end)
        {
            if (IsNameChar(text[at]))
            {
                at++;
            }
            else if (IsEscape(text, at, end))
            {
                at = SkipEscape(text, at, end);
            }
            else
            {
                break;
            }
        }

        return at;
    }

    /// <summary>From a backslash to the end of what it escapes, a line break included.</summary>
    public static int SkipEscape(string text, int at, int end)
    {
        var hexEnd = HexEnd(text, at + 1, end);
        if (hexEnd > at + 1 && (hexEnd == end || !IsSpace(text[hexEnd])))
        {
            return hexEnd;
        }

        return Math.Min(
            hexEnd + 1 < end && text[hexEnd] == '\r' && text[hexEnd + 1] == '\n' ? hexEnd + 2 : hexEnd + 1,
            end
        );
    }

    public static int SkipSpace(string text, int at, int end)
    {
        while (at < end && IsSpace(text[at]))
        {
            at++;
        }

        return at;
    }

    public static int TrimEnd(string text, int start, int end)
    {
        while (end > start && IsSpace(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    /// <summary>
    /// From an opening quote to just after its partner, or to the line break that cuts the string short.
    /// </summary>
    public static int SkipString(string text, int at, int end)
    {
        var quote = text[at++];
        while (at < end && text[at] != quote && !IsNewline(text[at]))
        {
            at = text[at] == '\\' ? SkipEscape(text, at, end) : at + 1;
        }

        return at < end && text[at] == quote ? at + 1 : at;
    }

    /// <summary>From a slash to the end of its comment; the same position if no comment starts there.</summary>
    public static int SkipComment(string text, int at, int end, bool lineComments)
    {
        if (at + 1 >= end || text[at] != '/')
        {
            return at;
        }

        if (text[at + 1] == '*')
        {
            var close = text.AsSpan(at + 2, end - at - 2).IndexOf("*/".AsSpan());
            return close < 0 ? end : at + 2 + close + 2;
        }

        if (lineComments && text[at + 1] == '/')
        {
            var lineEnd = text.AsSpan(at, end - at).IndexOfAny('\n', '\r', '\f');
            return lineEnd < 0 ? end : at + lineEnd;
        }

        return at;
    }

    /// <summary>Past white space and comments of both kinds.</summary>
    public static int SkipTrivia(string text, int at, int end)
    {
        for (var before = -1; before != at; )
        {
            before = at;
            at = SkipComment(text, SkipSpace(text, at, end), end, lineComments: true);
        }

        return at;
    }

    /// <summary>Whether the parenthesis at <paramref name="at"/> opens <c>url(</c>.</summary>
    public static bool OpensUrl(string text, int at) =>
        at >= 3 && Matches(text, at - 3, at, "url") && (at == 3 || !IsNameChar(text[at - 4]));

    /// <summary>Compares with a lower-case word, ignoring ASCII case.</summary>
    public static bool Matches(string text, int start, int end, string word)
    {
        if (end - start != word.Length)
        {
            return false;
        }

        for (var i = 0; i < word.Length; i++)
        {
            var c = text[start + i];
            if ((c is >= 'A' and <= 'Z' ? (char)(c | 0x20) : c) != word[i])
            {
                return false;
            }
        }

        return true;
    }

    public static bool EndsWith(string text, int start, int end, string word) =>
        end - start >= word.Length && Matches(text, end - word.Length, end, word);

    /// <summary>What a name means once its escapes are read.</summary>
    public static string Unescape(string text, int start, int end)
    {
        var name = new StringBuilder(end - start);
        for (var at = start; at < end; )
        {
            if (text[at] != '\\' || at + 1 == end)
            {
                name.Append(text[at++]);
                continue;
            }

            var hexEnd = HexEnd(text, at + 1, end);
            name.Append(hexEnd == at + 1 ? text[hexEnd].ToString() : CodePoint(text[(at + 1)..hexEnd]));
            at = SkipEscape(text, at, end);
        }

        return name.ToString();
    }

    /// <summary>Writes the inner part of a name as a selector must have it.</summary>
    public static string EscapeInName(string text) =>
        string.Concat(text.Select(c => IsNameChar(c) ? c.ToString() : $"\\{c}"));

    private static string CodePoint(string hex) =>
        int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture)
            is var code
                and > 0
                and <= 0x10FFFF
                and not (>= 0xD800 and <= 0xDFFF)
            ? char.ConvertFromUtf32(code)
            : Undecoded.ToString();

    private static bool IsEscape(string text, int at, int end) =>
        text[at] == '\\' && at + 1 < end && !IsNewline(text[at + 1]);

    private static int HexEnd(string text, int at, int end)
    {
        var limit = Math.Min(at + 6, end);
        while (at < limit && Uri.IsHexDigit(text[at]))
        {
            at++;
        }

        return at;
    }
}
