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
        // A letter before the piece, and one after it, complete a name that the piece has only in part.
        var start = continuesName ? ".x" : "";
        var reader = new SelectorReader();
        reader.Read($"{start}{selector}x", 0, start.Length + selector.Length + 1, isDeep: false);

        var kept = new string(' ', selector.Length).ToCharArray();
        foreach (var part in reader.Parts)
        {
            var from = Math.Max(part.Start + 1 - start.Length, 0);
            var to = Math.Min(part.End - start.Length, selector.Length);
            if (!part.IsParent && from < to)
            {
                selector.CopyTo(from, kept, from, to - from);
            }
        }

        return new string(kept);
    }
}
