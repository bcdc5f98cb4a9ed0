using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Finds typos without a stylesheet. A name that markup writes once or twice is compared with the names, and the starts
/// of names, that it writes much more often: <c>kit-sumamry__key</c> with <c>kit-summary</c>.
/// </summary>
internal sealed class MarkupSlips
{
    public const int MostUsesOfTypo = 2;
    private const int TimesAsOften = 3;

    private readonly Dictionary<string, int> _usesOfStart = [];
    private readonly Dictionary<string, int> _usesOfWord = [];
    private readonly KnownClasses _known;
    private readonly SlipIndex _frequent;

    public MarkupSlips(WrittenClasses written, KnownClasses known)
    {
        _known = known;
        var names = written
            .Attributes.SelectMany(value => value.Words)
            .Where(word => word.IsWhole && word.Text.Length <= Limits.NameLength);
        foreach (var uses in names.GroupBy(word => word.Text))
        {
            var (name, count) = (uses.Key, uses.Count());
            foreach (var word in name.Runs(char.IsLetter))
            {
                Count(_usesOfStart, name[..word.End], count);
                Count(_usesOfWord, word.In(name), count);
            }
        }

        _frequent = new SlipIndex(_usesOfStart.Where(start => start.Value >= TimesAsOften).Select(start => start.Key));
    }

    public Slip? Find(string name)
    {
        // Icon sets have a name for every word, so fa-chart is no evidence against fa-cart.
        var isIcon = KnownFrameworks.IsIcon(name);

        foreach (var word in name.Runs(char.IsLetter))
        {
            var start = name[..word.End];

            // A word that other names have too is a real word.
            if (
                !_usesOfStart.TryGetValue(start, out var uses)
                || _usesOfWord[word.In(name)] > MostUsesOfTypo
                || _known.HasWord(word.In(name))
            )
            {
                continue;
            }

            var meant = _frequent
                .Near(start)
                .Where(other =>
                    _usesOfStart[other] >= uses * TimesAsOften && other.StartsWithOrdinal(name[..word.Start])
                )
                .Where(other => !isIcon || other.OrderBy(c => c).SequenceEqual(start.OrderBy(c => c)))
                .OrderByOrdinal(other => other)
                .FirstOrDefault();
            if (meant is not null)
            {
                var cause =
                    word.End == name.Length
                        ? "other markup spells it differently"
                        : $"other markup spells its start as '{meant}'";
                return new Slip(SlipKind.Spelling, cause, [meant + name[word.End..]]);
            }
        }

        return null;
    }

    private static void Count(Dictionary<string, int> counts, string key, int uses) =>
        counts[key] = counts.GetOrAdd(key, _ => 0) + uses;
}
