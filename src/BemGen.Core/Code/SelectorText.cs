using BemGen.Css;

namespace BemGen.Code;

internal static class SelectorText
{
    /// <summary>
    /// A selector with spaces in place of all but its class names, so that it reads as a list of them at the same
    /// positions.
    /// </summary>
    /// <param name="selector">All of one, or a piece.</param>
    /// <param name="continuesName">The piece is joined to one before it, which may end in the start of a class.</param>
    public static string ClassesOnly(string selector, bool continuesName)
    {
        var kept = new char[selector.Length];
        var (isInName, isInBrackets) = (continuesName, false);
        for (var at = 0; at < selector.Length; at++)
        {
            var c = selector[at];
            var isEscaped = selector.At(at - 1) == '\\';
            isInName &= CssText.IsNameChar(c) || c == '\\' || isEscaped;
            kept[at] = isInName ? c : ' ';
            isInBrackets = c == '[' || (isInBrackets && c != ']');
            isInName |= c == '.' && !isInBrackets && !isEscaped;
        }

        return new string(kept);
    }
}
