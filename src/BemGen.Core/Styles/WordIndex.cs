namespace BemGen.Styles;

/// <summary>Finds names by their words, so that looking for a slip never goes through all of them.</summary>
internal sealed class WordIndex
{
    // A name with more words is generated, and would make many keys.
    private const int MostWords = 10;

    private readonly ILookup<string, string> _byLetters;
    private readonly ILookup<string, string> _bySortedWords;
    private readonly ILookup<string, Filler> _byGap;

    public WordIndex(IEnumerable<string> names)
    {
        var split = names
            .Select(name => (Name: name, Words: WordsOf(name)))
            .Where(each => each.Words.Length <= MostWords)
            .ToList();
        _byLetters = split.ToLookup(each => LettersOf(each.Words), each => each.Name);
        _bySortedWords = split.ToLookup(each => Sorted(each.Words), each => each.Name);
        _byGap = split
            .SelectMany(each =>
                each.Words.Select(
                    (word, at) => (Key: Gap(each.Words, at, skipped: 1), Filler: new Filler(each.Name, word))
                )
            )
            .ToLookup(each => each.Key, each => each.Filler);
    }

    /// <summary>In lower case. Hyphens, underscores and a capital part them; any other mark belongs to its word.</summary>
    public static string[] WordsOf(string name)
    {
        List<string> words = [];
        var start = 0;
        for (var at = 1; at <= name.Length; at++)
        {
            var isDelimiter = name.At(at) is '-' or '_';
            if (at == name.Length || isDelimiter || (char.IsUpper(name[at]) && char.IsLower(name[at - 1])))
            {
                words.AddRange(at > start ? [name[start..at].ToLowerInvariant()] : []);
                start = isDelimiter ? at + 1 : at;
            }
        }

        return [.. words];
    }

    public static bool CanIndex(string[] words) => words.Length is > 0 and <= MostWords;

    public IEnumerable<string> WithLettersOf(string[] words) => _byLetters[LettersOf(words)];

    /// <summary>The names with these words in any order.</summary>
    public IEnumerable<string> WithWords(string[] words) => _bySortedWords[Sorted(words)];

    /// <summary>The names that have any word in place of one of these.</summary>
    public IEnumerable<Filler> Replacing(string[] words, int at) => _byGap[Gap(words, at, skipped: 1)];

    /// <summary>The names that have one more word, at this position.</summary>
    public IEnumerable<Filler> Inserting(string[] words, int at) => _byGap[Gap(words, at, skipped: 0)];

    private static string Gap(string[] words, int at, int skipped) =>
        $"{string.Join(" ", words, 0, at)}\n{string.Join(" ", words, at + skipped, words.Length - at - skipped)}";

    private static string Sorted(string[] words) => string.Join(" ", words.OrderByOrdinal(word => word));

    // Two numbers stay apart, since col-1-2 is not col-12.
    private static string LettersOf(string[] words) =>
        string.Concat(
            words.Select(
                (word, at) => at > 0 && char.IsDigit(word[0]) && char.IsDigit(words[at - 1][^1]) ? " " + word : word
            )
        );
}

/// <summary>A known name, and the word that it has in a gap.</summary>
internal sealed record Filler(string Name, string Word);
