using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The right letters and digits, with other separators or capitals, or with a space too few.</summary>
internal sealed class SeparatorSlips(KnownClasses known)
{
    public const string LacksSpace = "it is two known classes with no space between them";

    private const int ShortestPart = 3;

    /// <summary>A dot or a comma as a selector has them, or an equals sign from the key beside the hyphen.</summary>
    public Slip? FindStrayMark(string name)
    {
        var parts = name.TrimStart('.').TrimEnd(',', ';', '.').Split(',', '.');
        parts = Array.ConvertAll(parts, part => part.Replace('=', '-'));
        var isMarked = parts.Length > 1 || parts[0] != name;
        return isMarked && parts.All(known.HasRule)
            ? new Slip(SlipKind.Separators, "it has a mark that is no separator of classes", [string.Join(" ", parts)])
            : null;
    }

    public Slip? Find(string name)
    {
        // h-5 is no h5, and a js- class needs no rule.
        var words = WordIndex.WordsOf(name);
        var isTelling = name.Length > ShortestPart && !name.StartsWithOrdinal("js-");
        var alike = isTelling
            ? known.ByWords(index => index.WithLettersOf(words)).Where(meant => IsWorthMeaning(name, meant))
            : [];
        return Slip.OfAny(
            SlipKind.Separators,
            "a known class has the same letters with other separators or capitals",
            alike
        ) ?? Slip.OfOnly(SlipKind.Separators, LacksSpace, Splits(name));
    }

    // A plain word such as Name is often a field's name, which some unrelated rule has in lower case.
    private bool IsWorthMeaning(string name, string meant) =>
        known.HasRuleOfItsOwn(meant)
        && (
            !name.Equals(meant, StringComparison.OrdinalIgnoreCase)
            || !meant.All(char.IsLetter)
            || known.ClassesOf(meant).Any(part => part.IsBemShaped)
        );

    // With a plain word at the end, table-rowheader would pass for table-row and header.
    private IEnumerable<string> Splits(string name) =>
        from at in Enumerable.Range(ShortestPart, Math.Max(name.Length - (2 * ShortestPart) + 1, 0))
        where char.IsLetterOrDigit(name[at - 1]) && char.IsLetter(name[at])
        where char.IsDigit(name[at - 1]) || name.IndexOfAny(['-', '_'], at) > 0
        where known.Find(name[..at]) is { IsStyled: true } && known.HasRule(name[at..])
        select $"{name[..at]} {name[at..]}";
}
