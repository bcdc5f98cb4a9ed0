using System.Buffers;

namespace BemGen;

/// <summary>Writes a declaration whose value cannot reach past it.</summary>
internal static class CssValue
{
    private const string Separator = ": ";
    private const string Marks = ";!{}()[]\"'\\*";
    private const int Deepest = 32;

    private static readonly SearchValues<char> UrlStops = SearchValues.Create("()[{\"'");

    /// <summary>A value that is whole stays as it is. In any other, each mark that CSS could act on is escaped.</summary>
    public static string Declare(string name, string value)
    {
        if (IsWhole(value))
        {
            return string.Concat(name, Separator, value);
        }

        var length = name.Length + Separator.Length + value.Length;
        foreach (var c in value)
        {
            length += Marks.Contains(c) ? 1 : 0;
        }

        return string.Create(length, (name, value), WriteEscaped);
    }

    private static void WriteEscaped(Span<char> text, (string Name, string Value) declaration)
    {
        declaration.Name.CopyTo(text);
        Separator.CopyTo(text[declaration.Name.Length..]);
        var at = declaration.Name.Length + Separator.Length;
        foreach (var c in declaration.Value)
        {
            if (Marks.Contains(c))
            {
                text[at++] = '\\';
            }

            text[at++] = c;
        }
    }

    // Stricter than CSS: a comment, or an escape outside a string, could hide a mark, and so counts as a fault.
    private static bool IsWhole(ReadOnlySpan<char> value)
    {
        Span<char> closers = stackalloc char[Deepest];
        var depth = 0;
        for (var at = 0; at < value.Length; at++)
        {
            switch (value[at])
            {
                case '"' or '\'':
                    at = EndOfString(value, at);
                    if (at < 0)
                    {
                        return false;
                    }

                    break;
                case '('
                    when value[..at].EndsWith("url", StringComparison.OrdinalIgnoreCase)
                        && !IsPlainUrl(value[(at + 1)..]):
                case '(' or '[' or '{' when depth == Deepest:
                case ';' or '!' when depth == 0:
                case '/' when value[(at + 1)..] is ['*', ..]:
                case '\\':
                    return false;
                case '(' or '[' or '{':
                    closers[depth++] = ")]}"["([{".IndexOf(value[at])];
                    break;
                case ')' or ']' or '}':
                    if (depth == 0 || closers[--depth] != value[at])
                    {
                        return false;
                    }

                    break;
            }
        }

        return depth == 0;
    }

    // A URL without quotes ends at the first ), whatever stands before it.
    private static bool IsPlainUrl(ReadOnlySpan<char> rest) =>
        rest.TrimStart(" \t\n\r\f") is ['"' or '\'', ..]
        || (rest.IndexOfAny(UrlStops) is >= 0 and var stop && rest[stop] == ')');

    /// <summary>Where its closing quote is, or -1.</summary>
    private static int EndOfString(ReadOnlySpan<char> value, int start)
    {
        var isEscaped = false;
        for (var at = start + 1; at < value.Length && value[at] is not ('\n' or '\r' or '\f'); at++)
        {
            if (value[at] == value[start] && !isEscaped)
            {
                return at;
            }

            isEscaped = value[at] == '\\' && !isEscaped;
        }

        return -1;
    }
}
