using System.Globalization;
using System.Text;

namespace BemGen.Text;

/// <summary>Keeps a stylesheet's text from becoming code or markup.</summary>
internal static class Escape
{
    public static string Literal(string text) =>
        $"\"{Replace(text, c => c is '"' or '\\' ? $"\\{c}" : $"\\u{(int)c:X4}", "\"\\")}\"";

    /// <summary>Whether a text can stand as it is in any string or attribute.</summary>
    public static bool IsPlain(string text) =>
        Literal(text).Length == text.Length + 2 && text.IndexOfAny(['{', '}', '\'', '@', '&', '<', '`']) < 0;

    /// <summary>For one line on a console, where a control character could move the cursor or hide text.</summary>
    public static string Printable(string text) => Replace(text, c => $"\\u{(int)c:X4}", "");

    /// <summary>For one line of a doc comment.</summary>
    public static string Xml(string text) =>
        Replace(
            text,
            c =>
                c switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    _ => " ",
                },
            "<>&"
        );

    private static string Replace(string text, Func<char, string> replacement, string special)
    {
        StringBuilder? result = null;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsHighSurrogate(c) && char.IsSurrogatePair(text, i))
            {
                result?.Append(c).Append(text[i + 1]);
                i++;
            }
            else if (c is >= ' ' and < '\x7F' ? special.IndexOf(c) >= 0 : !IsVisible(c))
            {
                (result ??= new StringBuilder(text, 0, i, text.Length + 16)).Append(replacement(c));
            }
            else
            {
                result?.Append(c);
            }
        }

        return result?.ToString() ?? text;
    }

    // Line separators would end the comment or the literal, and format characters could make code look like other code.
    private static bool IsVisible(char c) =>
        char.GetUnicodeCategory(c)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate
                or UnicodeCategory.OtherNotAssigned
            );
}
