using System.Text;
using BemGen.Css;

namespace BemGen.Bundler.Content;

/// <summary>Decodes a file as its author saved it.</summary>
/// <param name="Text">With the same line ends on every machine.</param>
/// <param name="GuessedAt">Where the first character stands that matters and whose encoding had to be guessed.</param>
internal sealed record SavedText(string Text, int? GuessedAt)
{
    private const string CharsetRule = "@charset \"";

    // .NET keeps code pages in a library that .NET Framework does not need, and MSBuild runs on both.
    private static readonly EncodingProvider? CodePages =
        Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages")
            ?.GetProperty("Instance")
            ?.GetValue(null) as EncodingProvider;

    public static SavedText Decode(byte[] bytes)
    {
        var unicode = DecodedText.Guess(bytes);
        var isPlain = !unicode.HasMark && unicode.Encoding is UTF8Encoding;
        if (isPlain && Declared(unicode.Text) is { } declared)
        {
            return new SavedText(Normalize(declared.GetString(bytes)), null);
        }

        if (!isPlain || unicode.Encode(unicode.Text).AsSpan().SequenceEqual(bytes))
        {
            return new SavedText(Normalize(unicode.Text), null);
        }

        var guessed = Normalize((Named("windows-1252") ?? Encoding.GetEncoding("iso-8859-1")).GetString(bytes));
        return new SavedText(guessed, FirstWideOutsideComments(guessed));
    }

    private static string Normalize(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');

    // If the @charset rule could be read as ASCII, the file is not UTF-16, whatever the rule says.
    private static Encoding? Declared(string text) =>
        text.StartsWithOrdinal(CharsetRule) && !text.HasAtIgnoreCase(CharsetRule.Length, "utf")
            ? Named(text[CharsetRule.Length..text.SkipWhile(CharsetRule.Length, c => c != '"')])
            : null;

    private static Encoding? Named(string name)
    {
        try
        {
            return CodePages?.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static int? FirstWideOutsideComments(string text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var isLineComment = text.HasAtIgnoreCase(at, "//") && (at == 0 || char.IsWhiteSpace(text[at - 1]));
            var afterComment = CssText.SkipComment(text, at, text.Length, isLineComment);
            if (afterComment > at)
            {
                at = afterComment - 1;
            }
            else if (text[at] >= '\x80')
            {
                return at;
            }
        }

        return null;
    }
}
