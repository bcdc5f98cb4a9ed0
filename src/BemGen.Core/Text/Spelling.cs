namespace BemGen.Text;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>
    /// The candidate with the smallest edit distance, if that is at most <paramref name="maxSlips"/>. Letter case is
    /// ignored.
    /// </summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates, int maxSlips)
    {
        string? best = null;
        foreach (var candidate in candidates)
        {
            var slips = Slips(typed, 0, candidate, 0, maxSlips);
            var winsTie = best is null || string.CompareOrdinal(candidate, best) < 0;
            if (slips < maxSlips || (slips == maxSlips && winsTie))
            {
                (best, maxSlips) = (candidate, slips);
            }
        }

        return best;
    }

    /// <summary>"Did you mean", or else the <paramref name="advice"/>.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, string advice) =>
        Nearest(typed, known, Tolerance(typed.Length)) is { } meant ? $"Did you mean '{meant}'?" : advice;

    /// <summary>How many slips a text of this length can have and still be recognised.</summary>
    public static int Tolerance(int length) =>
        length <= 4 ? 1
        : length <= 9 ? 2
        : 3;

    // A slip is a character too many, too few, wrong, or swapped with the next. The depth is at most the limit, which
    // is small.
    private static int Slips(string a, int i, string b, int j, int limit)
    {
        if (Math.Abs(a.Length - i - (b.Length - j)) > limit)
        {
            return limit + 1;
        }

        while (i < a.Length && j < b.Length && Same(a[i], b[j]))
        {
            (i, j) = (i + 1, j + 1);
        }

        if (i == a.Length || j == b.Length)
        {
            return a.Length - i + (b.Length - j);
        }

        if (limit == 0)
        {
            return 1;
        }

        var rest = Math.Min(
            Slips(a, i + 1, b, j + 1, limit - 1),
            Math.Min(Slips(a, i + 1, b, j, limit - 1), Slips(a, i, b, j + 1, limit - 1))
        );
        var isSwap = i + 1 < a.Length && j + 1 < b.Length && Same(a[i], b[j + 1]) && Same(a[i + 1], b[j]);
        return 1 + (isSwap ? Math.Min(rest, Slips(a, i + 2, b, j + 2, limit - 1)) : rest);
    }

    private static bool Same(char a, char b) => a == b || char.ToLowerInvariant(a) == char.ToLowerInvariant(b);

    /// <summary>A name's letters and digits in lower case, which <c>InProgress</c> and <c>in-progress</c> share.</summary>
    public static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
