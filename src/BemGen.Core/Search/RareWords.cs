using BemGen.Css;
using BemGen.Styles;

namespace BemGen.Search;

/// <summary>
/// Tells a typo from a word that was meant. <c>btn-back</c> is one letter from <c>btn-black</c>, but a repository that has
/// it says "back" elsewhere too.
/// </summary>
internal sealed class RareWords(RepositoryFiles files, CancellationToken cancellation)
{
    /// <summary>For each word of the repository, the name that has it. Null for a word of several names.</summary>
    private Dictionary<string, string?> OnlyNameByWord => field ??= Index();

    /// <summary>Whether the words in which a name differs from the meant one stand nowhere but in that name.</summary>
    public bool IsOnlyIn(string name, string meant)
    {
        var misspelt = WordsOf(name).Except(WordsOf(meant)).ToList();

        // A name of one word cannot be told from that word in a sentence.
        return WordsOf(name).Length > 1
            && misspelt.TrueForAll(word => OnlyNameByWord.Find(word) is { } only && name.Contains(only));
    }

    private static string[] WordsOf(string name) => WordIndex.WordsOf(name.TrimStart('-'));

    private Dictionary<string, string?> Index()
    {
        Dictionary<string, string?> names = [];
        HashSet<string> seen = [];
        foreach (var (_, text) in files.Texts(files.Paths, cancellation))
        {
            var runs = text.Runs(CssText.IsNameChar).Where(run => run.Length <= Limits.NameLength);
            foreach (var name in runs.Select(run => run.In(text)).Where(seen.Add))
            {
                var words = WordsOf(name);
                foreach (var word in words.Distinct())
                {
                    names[word] = names.ContainsKey(word) || words.Length == 1 ? null : name;
                }
            }
        }

        return names;
    }
}
