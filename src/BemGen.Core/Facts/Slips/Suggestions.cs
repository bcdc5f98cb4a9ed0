using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Chooses a "did you mean" among a block's classes. It gives none that would be a mere guess.</summary>
internal static class Suggestions
{
    private const int LettersForOneEdit = 4;

    /// <summary>The siblings that a name is a typo of, or else the one that it differs from very little.</summary>
    public static List<string> Among(string name, List<string> siblings)
    {
        var slips = siblings.FindAll(sibling => SlipIndex.IsSlip(name, sibling));
        return slips.Count > 0
            ? slips
            : [.. siblings.Where(sibling => IsClose(name, sibling)).OrderByOrdinal(sibling => sibling).Take(1)];
    }

    private static bool IsClose(string name, string sibling)
    {
        var (typed, known) = (WordsOf(name), WordsOf(sibling));

        // The same letters with other delimiters or capitals: card--title for card__title.
        if (string.Concat(typed) == string.Concat(known))
        {
            return true;
        }

        var differing = typed
            .Zip(known, (mine, theirs) => (Typed: mine, Known: theirs))
            .Where(pair => pair.Typed != pair.Known)
            .ToList();
        if (typed.Count != known.Count || differing is not [var word] || (word.Typed + word.Known).Any(char.IsDigit))
        {
            return false;
        }

        var letters = Math.Max(word.Typed.Length, word.Known.Length);
        return letters >= LettersForOneEdit && Spelling.Nearest(word.Typed, [word.Known], 1) is not null;
    }

    private static List<string> WordsOf(string name) =>
        [.. name.Runs(char.IsLetterOrDigit).Select(word => word.In(name).ToLowerInvariant())];
}
