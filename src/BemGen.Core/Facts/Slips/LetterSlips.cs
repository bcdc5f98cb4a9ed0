using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>A slip of the letters inside one word.</summary>
internal sealed class LetterSlips(KnownClasses known, WrittenClasses written)
{
    public const string Cause = "its letters differ a little from a known class's";

    // In a shorter name, a small change gives another real name: text-right, text-light.
    private const int WordsOfLongName = 3;

    // So many names with one gap are a list, such as icons or colours, in which near words are different things.
    private const int MostFillers = 100;

    public Slip? Find(string name) =>
        Slip.OfAny(Cause, known.OneSlipFrom(name))
        ?? Slip.OfAny(Cause, WithLookAlike(name))
        ?? Slip.OfAny(Cause, InLongName(name));

    private static bool IsPluralOf(string plural, string word) =>
        word.Length >= 3 && (plural == word + "s" || plural == word + "es");

    private static bool DiffersAtAnEnd(string typed, string word)
    {
        var (shorter, longer) = typed.Length < word.Length ? (typed, word) : (word, typed);
        var isFirstChanged = typed.Length == word.Length && typed[1..] == word[1..];
        var isLetterAdded = longer[1..] == shorter || (longer[^1] is 'r' or 'd' && longer[..^1] == shorter);
        return longer.Length >= 3 && longer.All(char.IsLetter) && (isFirstChanged || isLetterAdded);
    }

    private static bool HasStrayDigit(string typed, string word) =>
        typed.Length == word.Length + 1
        && word.Length >= 3
        && !char.IsDigit(typed[^1])
        && string.Concat(typed.Where(char.IsLetter)) == word;

    // 0 for o, and 1 for l.
    private IEnumerable<string> WithLookAlike(string name) =>
        from at in Enumerable.Range(0, name.Length)
        where name[at] is '0' or '1' && (char.IsLetter(name.At(at - 1)) || char.IsLetter(name.At(at + 1)))
        let other = $"{name[..at]}{(name[at] == '0' ? 'o' : 'l')}{name[(at + 1)..]}"
        where known.HasRule(other)
        select other;

    private IEnumerable<string> InLongName(string name)
    {
        var words = WordIndex.WordsOf(name);
        return from at in Enumerable.Range(
                0,
                words.Length >= WordsOfLongName && WordIndex.CanIndex(words) && !KnownFrameworks.IsIcon(name)
                    ? words.Length
                    : 0
            )
            let typed = words[at]
            from filler in known.ByWords(index => index.Replacing(words, at).Take(MostFillers))
            let isPlural = IsPluralOf(typed, filler.Word) || IsPluralOf(filler.Word, typed)

            // chart-areas holds each chart-area.
            let isListOrItem = at == words.Length - 1 && written.IsWritten(filler.Name)
            where
                (isPlural && !isListOrItem)
                || HasStrayDigit(typed, filler.Word)
                || (!isPlural && DiffersAtAnEnd(typed, filler.Word) && !known.HasWord(typed))
            select filler.Name;
    }
}
