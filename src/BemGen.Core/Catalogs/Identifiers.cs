using System.Globalization;
using System.Text;

namespace BemGen.Catalogs;

/// <summary>Makes C# names from class text. Users' code depends on every rule here.</summary>
internal static class Identifiers
{
    // Metadata allows 1,023 bytes for a name, and a type's name joins three of these.
    private const int MaxBytes = 240;

    private static readonly Dictionary<char, string> Spellings = (
        "_underscore :colon /slash \\backslash .dot @at !bang %percent +plus *star #hash &and =equals ,comma ?question ~tilde ^caret $dollar |bar "
        + "<lt >gt (lparen )rparen [lbracket ]rbracket {lbrace }rbrace \"quote 'apostrophe ;semicolon `backtick"
    )
        .Split(' ')
        .ToDictionary(entry => entry[0], entry => entry[1..]);

    /// <summary>
    /// PascalCase; empty where the text has no letter or digit. It never holds two underscores in a row.
    /// </summary>
    public static string Plain(string text)
    {
        var name = new StringBuilder(text.Length + 1);
        var startsWord = true;
        foreach (var c in text)
        {
            if (!char.IsLetterOrDigit(c) && (startsWord || !IsMark(c)))
            {
                startsWord = true;
                continue;
            }

            var startsNumber = startsWord && char.IsDigit(c);
            if (startsNumber && (name.Length == 0 || char.IsDigit(name[^1])))
            {
                name.Append('_');
            }

            name.Append(startsWord ? char.ToUpperInvariant(c) : c);
            startsWord = false;
        }

        return Shorten(name.ToString());
    }

    /// <summary>
    /// The plain name, two underscores, and the text spelled out: <c>Task2__task_2</c>, <c>SmP2__sm_colon_p_2</c>.
    /// </summary>
    public static string Exact(string plain, string text)
    {
        var name = new StringBuilder(plain).Append("__");
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c == '-' || char.IsLetterOrDigit(c))
            {
                name.Append(c == '-' ? '_' : c);
                continue;
            }

            var code = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(c, text[++i]) : c;
            name.Append(name[^1] == '_' ? "" : "_")
                .Append(Spellings.Find(c) ?? "u" + code.ToString("X4", CultureInfo.InvariantCulture))
                .Append(i + 1 < text.Length ? "_" : "");
        }

        return Shorten(name.ToString());
    }

    /// <summary>The last resort, for texts that still clash when spelled out: a hash of the text.</summary>
    public static string Hashed(string plain, string text) => Shorten($"{plain}__x{Hash(text)}");

    private static bool IsMark(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static string Hash(string text) => StableHash.Long(text).ToString("x16", CultureInfo.InvariantCulture);

    private static string Shorten(string name) =>
        name.Length * 3 <= MaxBytes || Encoding.UTF8.GetByteCount(name) <= MaxBytes
            ? name
            : $"{name[..60]}X{Hash(name)}";
}
