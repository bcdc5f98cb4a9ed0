namespace BemGen.Sass.Values;

/// <summary>Knows a colour when it sees one, since stylesheets branch on <c>type-of</c>. It computes none.</summary>
internal static class Colours
{
    private static readonly HashSet<string> Names =
    [
        .. (
            "transparent black silver gray grey white maroon red purple fuchsia green lime olive yellow navy blue teal aqua "
            + "orange pink brown gold cyan magenta indigo violet"
        ).Split(' '),
    ];

    private static readonly HashSet<string> Functions =
    [
        .. (
            "rgb rgba hsl hsla hwb lab lch oklab oklch mix lighten darken saturate desaturate adjust-hue complement invert grayscale "
            + "opacify transparentize fade-in fade-out adjust-color scale-color change-color color-adjust color-scale color-change "
            + "fade fadein fadeout spin tint shade contrast"
        ).Split(' '),
    ];

    public static bool IsColour(string text) =>
        Names.Contains(text) || (text is ['#', _, _, _, ..] && text.Skip(1).All(Uri.IsHexDigit));

    public static bool IsMadeBy(string function) => Functions.Contains(function);
}
