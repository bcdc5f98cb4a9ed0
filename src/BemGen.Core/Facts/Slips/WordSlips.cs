using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// One word doubled, moved, dropped or added, where only one class fits. Names such as <c>product-list</c> and
/// <c>product-review-list</c> differ in that way on purpose, so the class must be a library's or a step of a scale.
/// </summary>
internal sealed class WordSlips(ProjectStyles styles, KnownClasses known)
{
    // A single word fits too many classes to be called a slip.
    private const int FewestWords = 2;
    private const int WordsOfLongName = 3;

    public Slip? Find(string name)
    {
        var words = WordIndex.WordsOf(name);
        if (words.Length < FewestWords || !WordIndex.CanIndex(words))
        {
            return null;
        }

        var doubled = Slip.OfOnly(
            SlipKind.Words,
            "it has a word twice",
            Without(words, at => words[at] == words[at + 1])
        );
        (string Cause, IEnumerable<string> Meant)[] ways =
        [
            ("a known class has its words in another order", known.ByWords(index => index.WithWords(words))),
            ("it lacks a word of a known class", WithOneMore(words)),
            (
                "it has one word more than a known class",
                Without(words, at => words[at] is not ("js" or "no" or "not" or "non"))
            ),
        ];
        var fitting = ways.SelectMany(
            way => way.Meant.Take(2),
            (way, meant) => new Slip(SlipKind.Words, way.Cause, [meant])
        );
        return doubled
            ?? (
                fitting.DistinctByKey(slip => slip.Meant[0]).ToList() is [var only] && HasEvidence(name, only.Meant[0])
                    ? only
                    : null
            );
    }

    private bool HasEvidence(string name, string meant)
    {
        // A design system's elements and modifiers often have no rule.
        var isPartOfKnownBlock = known.AsChild(name) is not null;
        if (
            isPartOfKnownBlock
            || KnownFrameworks.IsIcon(meant)
            || known.ExtendsAClass(name)
            || !known.HasRuleOfItsOwn(meant)
        )
        {
            return false;
        }

        var words = WordIndex.WordsOf(meant);
        var isStepOfScale = words[^1].All(char.IsDigit);
        var sharesMost =
            Families.Of(name) == Families.Of(meant)
            && Math.Min(words.Length, WordIndex.WordsOf(name).Length) >= WordsOfLongName;
        var isReordered = words.Length == WordIndex.WordsOf(name).Length;
        return isStepOfScale || (styles.Own.Find(meant) is null && (sharesMost || isReordered));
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
