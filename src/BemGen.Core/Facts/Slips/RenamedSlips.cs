using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>What a renaming left: an own class that nothing uses shares all of a name's words but one, and two at least.</summary>
internal sealed class RenamedSlips(ProjectStyles styles, Func<string, bool> isUsed)
{
    private const int FewestWords = 3;

    public Slip? Find(string name)
    {
        var words = WordIndex.WordsOf(name);
        if (
            words.Length < FewestWords
            || !WordIndex.CanIndex(words)
            || words[0] == "js"
            || ValueSlips.StepOf(words[^1]) is not null
        )
        {
            return null;
        }

        // Another last word makes another part. A word that was renamed is gone from the stylesheets. And where
        // several classes differ in that word, they are a set, and the name is one more of it.
        var alike =
            from at in Enumerable.Range(0, words.Length - 1)
            let fillers = styles.Own.ByWords.Replacing(words, at).Take(2).ToList()
            where fillers.Count == 1 && !styles.Own.HasWord(words[at]) && !isUsed(fillers[0].Name)
            select fillers[0].Name;
        return Slip.OfOnly(
            "it may be left from a renaming, since a class that nothing uses differs in one word",
            alike
        );
    }
}
