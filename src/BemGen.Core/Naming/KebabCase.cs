using System.Text;

namespace BemGen.Naming;

internal static class KebabCase
{
    /// <summary><c>buttonSize</c> gives <c>button-size</c>, and <c>XMLView</c> gives <c>xml-view</c>.</summary>
    public static string From(string text)
    {
        if (!text.Any(char.IsUpper))
        {
            return text;
        }

        var result = new StringBuilder(text.Length + 4);
        for (var i = 0; i < text.Length; i++)
        {
            var isInnerCapital = i > 0 && char.IsUpper(text[i]) && char.IsLetterOrDigit(text[i - 1]);
            var isBeforeLower = i + 1 < text.Length && char.IsLower(text[i + 1]);
            var startsWord = isInnerCapital && (!char.IsUpper(text[i - 1]) || isBeforeLower);
            if (startsWord)
            {
                result.Append('-');
            }

            result.Append(char.ToLowerInvariant(text[i]));
        }

        return result.ToString();
    }

    /// <summary>
    /// The word for an enum member, whose underscores are word breaks too: <c>_2xl</c> gives <c>2xl</c>.
    /// </summary>
    public static string FromMember(string name) =>
        From(string.Join("-", name.Split(MemberBreaks, StringSplitOptions.RemoveEmptyEntries)));

    private static readonly char[] MemberBreaks = ['_'];
}
