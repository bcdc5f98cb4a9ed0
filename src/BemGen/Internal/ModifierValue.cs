using System.Collections;
using System.Globalization;
using BemGen.Naming;

namespace BemGen;

/// <summary>Turns what a caller gives as a modifier's value into words.</summary>
internal static class ModifierValue
{
    public static IEnumerable<string> Words(object? value) =>
        value is IEnumerable several and not string
            ? several.Cast<object?>().SelectMany(WordsOfOne)
            : WordsOfOne(value);

    private static IEnumerable<string> WordsOfOne(object? value) =>
        (
            value switch
            {
                null or false => [],
                true => ["true"],
                Enum member => WordsOfEnum(member),
                IFormattable number => [number.ToString(null, CultureInfo.InvariantCulture)],
                _ => [value.ToString() ?? ""],
            }
        ).Where(word => !string.IsNullOrWhiteSpace(word));

    // A number that is no member is no value, as in typed builders. Combined flags are several.
    private static string[] WordsOfEnum(Enum member) =>
        member.ToString() is [not ('-' or (>= '0' and <= '9')), ..] names
            ? [.. names.Split(", ").Select(KebabCase.FromMember)]
            : [];
}
