using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// One word dropped, added, doubled or moved, where only one class fits. Names such as <c>product-list</c> and
/// <c>product-review-list</c> differ in that way on purpose, so a word more or less needs further evidence.
/// </summary>
internal sealed class WordSlips(
    ProjectStyles styles,
    KnownClasses known,
    WrittenClasses written,
    Func<string, bool> isUsed
)
{
    // One word is in the names of many classes, and is a fine name by itself.
    private const int FewestWords = 2;
    private const int WordsOfLongName = 3;

    // A class that ends in one of these is a utility or a variant. It does not name a thing.
    private static readonly HashSet<string> Values =
    [
        .. (
            "left right top bottom start end center between around half third thirds quarter quarters full auto none only "
            + "primary secondary success danger warning info error light dark"
        ).Words(),
    ];

    public Slip? Find(string name)
    {
        var words = WordIndex.WordsOf(name);
        if (words.Length < FewestWords || !WordIndex.CanIndex(words))
        {
            return null;
        }

        (string Cause, IEnumerable<string> Meant, Func<string, bool> HasEvidence)[] ways =
        [
            (
                "a known class has its words in another order",
                known.ByWords(index => index.WithWords(words)),
                known.HasRuleOfItsOwn
            ),
            ("it has a word twice", Without(words, at => words[at] == words[at + 1]), _ => true),
            ("it lacks a word of a known class", WithOneMore(words), meant => HasEvidence(name, meant)),
            (
                "it has one word more than a known class",
                Without(words, at => words[at] is not ("js" or "no" or "not" or "non")),
                meant => HasEvidence(name, meant)
            ),
        ];
        var fitting = ways.SelectMany(way => way.Meant.Take(2), (way, meant) => (Way: way, Meant: meant))
            .DistinctByKey(each => each.Meant)
            .ToList();
        return fitting is [var only] && only.Way.HasEvidence(only.Meant)
            ? new Slip(only.Way.Cause, [only.Meant])
            : null;
    }

    private bool HasEvidence(string name, string meant)
    {
        var words = WordIndex.WordsOf(meant);
        var sharedWords = Math.Min(words.Length, WordIndex.WordsOf(name).Length);
        var keepsFamily = Families.Of(name) == Families.Of(meant);

        // A design system's elements often have no rule.
        var leavesItsBlock = known.AsChild(name) is { } child && known.Find(meant)?.Parts.Block != child.Parts.Block;
        if (
            KnownFrameworks.IsIcon(meant)
            || known.ExtendsAClass(name)
            || (leavesItsBlock && styles.Own.Find(meant) is null)
            || !known.HasRuleOfItsOwn(meant)
        )
        {
            return false;
        }

        var isOnScale = words[^1].All(char.IsDigit);
        var isVariant =
            (Values.Contains(words[^1]) || ValueSlips.StepOf(words[^1]) is not null)
            && (keepsFamily || written.HasFamily(Families.Of(meant)));
        var isOrphan = styles.Own.Find(meant) is not null && !isUsed(meant);
        var isOfDesignSystem = styles.Own.Find(meant) is null && keepsFamily && sharedWords >= WordsOfLongName;
        var isPartOfOwnBlock = styles.Own.Find(meant) is { IsBemShaped: true } && known.HasDelimiter(name);
        return isOnScale || isVariant || isOfDesignSystem || isPartOfOwnBlock || isOrphan;
    }

    // A word more at the end makes a part or a hook, so neither way looks there.
    private IEnumerable<string> WithOneMore(string[] words) =>
        Enumerable
            .Range(0, words.Length)
            .SelectMany(at => known.ByWords(index => index.Inserting(words, at)))
            .Select(filler => filler.Name);

    private IEnumerable<string> Without(string[] words, Func<int, bool> mayGo) =>
        from at in Enumerable.Range(0, words.Length > FewestWords ? words.Length - 1 : 0)
        where mayGo(at)
        let rest = words.Where((_, index) => index != at).ToArray()
        from name in known.ByWords(index => index.WithLettersOf(rest))
        where WordIndex.WordsOf(name).Length >= rest.Length
        select name;
}
