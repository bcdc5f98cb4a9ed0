namespace BemGen.Sass.Values;

/// <summary>Knows a colour when it sees one, since stylesheets branch on <c>type-of</c>. It computes none.</summary>
internal static class Colours
{
    private static readonly Dictionary<string, string> Basic = (
        "transparent=00000000 black=000 silver=c0c0c0 gray=808080 grey=808080 white=fff maroon=800000 red=f00 purple=800080 "
        + "fuchsia=f0f magenta=f0f green=008000 lime=0f0 olive=808000 yellow=ff0 navy=000080 blue=00f teal=008080 aqua=0ff "
        + "cyan=0ff orange=ffa500 pink=ffc0cb brown=a52a2a gold=ffd700 indigo=4b0082 violet=ee82ee"
    )
        .Split(' ')
        .Select(entry => entry.Split('='))
        .ToDictionary(entry => entry[0], entry => entry[1], StringComparer.OrdinalIgnoreCase);

    // The words that stylesheets use for "no colour" in a comparison.
    private static readonly string[] Keywords =
    [
        "none",
        "auto",
        "inherit",
        "initial",
        "unset",
        "default",
        "currentcolor",
        "",
    ];

    private static readonly HashSet<string> Functions =
    [
        .. (
            "rgb rgba hsl hsla hwb lab lch oklab oklch mix lighten darken saturate desaturate adjust-hue complement invert grayscale "
            + "opacify transparentize fade-in fade-out adjust-color scale-color change-color color-adjust color-scale color-change "
            + "fade fadein fadeout spin tint shade contrast"
        ).Split(' '),
    ];

    public static bool IsColour(string text) => Basic.ContainsKey(text) || IsHex(text);

    /// <summary>
    /// Compares two different texts, such as <c>#fff</c> and <c>white</c>. Null where one may be a rarer colour name.
    /// </summary>
    public static bool? AreEqual(string one, string other)
    {
        if (IsColour(one) && IsColour(other))
        {
            return Channels(one) == Channels(other);
        }

        var word =
            IsHex(one) ? other
            : IsHex(other) ? one
            : "";
        return word.All(char.IsLetter) && !Keywords.Contains(word.ToLowerInvariant()) ? null : false;
    }

    public static bool IsMadeBy(string function) => Functions.Contains(function);

    private static bool IsHex(string text) => text is ['#', _, _, _, ..] && text.Skip(1).All(Uri.IsHexDigit);

    private static string Channels(string colour)
    {
        var digits = (Basic.Find(colour) ?? colour[1..]).ToLowerInvariant();
        return (digits.Length <= 4 ? string.Concat(digits.Select(digit => $"{digit}{digit}")) : digits).PadRight(
            8,
            'f'
        );
    }
}
