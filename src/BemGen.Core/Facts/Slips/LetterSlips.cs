using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>A slip of the letters inside one word.</summary>
internal sealed class LetterSlips(KnownClasses known)
{
    // In a shorter name, a small change gives another real name: text-right, text-light.
    private const int WordsOfLongName = 3;

    // More names than this that differ in one word are a list, such as icons, where similar words mean different things.
    private const int MostFillers = 100;

    public static Slip? Of(IEnumerable<string> meant) =>
        Slip.OfAny(SlipKind.Letters, "its letters differ a little from a known class's", meant);

    public Slip? Find(string name) => Of(known.OneSlipFrom(name)) ?? Of(WithLookAlike(name)) ?? Of(AtEndOfWord(name));

    private static bool IsPluralOf(string plural, string word) =>
        word.Length >= 3 && (plural == word + "s" || plural == word + "es");

    private static bool DiffersAtAnEnd(string typed, string word)
    {
        var (shorter, longer) = typed.Length < word.Length ? (typed, word) : (word, typed);
        var isFirstChanged = typed.Length == word.Length && typed[1..] == word[1..];
        var isLetterAdded = longer[1..] == shorter || (longer[^1] is 'r' or 'd' && longer[..^1] == shorter);
        return longer.Length >= 3 && longer.All(char.IsLetter) && (isFirstChanged || isLetterAdded);
    }

    // 0 for o, and 1 for l.
    private IEnumerable<string> WithLookAlike(string name) =>
        from at in Enumerable.Range(0, name.Length)
        where name[at] is '0' or '1' && (char.IsLetter(name.At(at - 1)) || char.IsLetter(name.At(at + 1)))
        let other = $"{name[..at]}{(name[at] == '0' ? 'o' : 'l')}{name[(at + 1)..]}"
        where known.HasRule(other)
        select other;

    // The last word is left out for plurals, because chart-areas holds each chart-area.
    private IEnumerable<string> AtEndOfWord(string name)
    {
        var words = WordIndex.WordsOf(name);
        var isLong = words.Length >= WordsOfLongName;
        var canSlip = words.Length > 1 && WordIndex.CanIndex(words) && !KnownFrameworks.IsIcon(name);
        return from at in Enumerable.Range(
                0,
                !canSlip ? 0
                    : isLong ? words.Length
                    : 1
            )
            let typed = words[at]
            from filler in known.ByWords(index => index.Replacing(words, at).Take(MostFillers))
            let isPlural = IsPluralOf(typed, filler.Word) || IsPluralOf(filler.Word, typed)
            where isPlural ? at < words.Length - 1 : DiffersAtAnEnd(typed, filler.Word) && !known.HasWord(typed)
            where isLong || known.IsPrefixInSight(filler.Word)
            select filler.Name;
    }
}
