namespace BemGen.Styles;

/// <summary>
/// Finds the names that a typed one is one slip from: two neighbouring letters swapped, or one letter dropped, added or
/// changed in a word of five or more. A word's first letter, a final s, r or d, and digits make no slip, since they
/// tell real names apart.
/// </summary>
internal sealed class SlipIndex(IEnumerable<string> names)
{
    private const int ShortestWord = 5;

    // A slip changes no first letter and no punctuation. So names are grouped by those and by length, and only a few
    // are compared.
    private readonly ILookup<(int Skeleton, int Length), string> _names = names.ToLookup(name =>
        (Skeleton(name), name.Length)
    );

    public IEnumerable<string> Near(string typed)
    {
        var skeleton = Skeleton(typed);
        return Enumerable
            .Range(typed.Length - 1, 3)
            .SelectMany(length => _names[(skeleton, length)])
            .Where(known => IsSlip(typed, known));
    }

    public static bool IsSlip(string typed, string known)
    {
        var at = 0;
        while (at < typed.Length && at < known.Length && typed[at] == known[at])
        {
            at++;
        }

        bool RestIsEqual(int inTyped, int inKnown) =>
            inTyped <= typed.Length
            && inKnown <= known.Length
            && typed.AsSpan(inTyped).SequenceEqual(known.AsSpan(inKnown));

        var isSwap =
            typed.At(at) == known.At(at + 1) && typed.At(at + 1) == known.At(at) && RestIsEqual(at + 2, at + 2);
        if (isSwap)
        {
            return IsInnerLetter(known, at) && IsInnerLetter(known, at + 1);
        }

        if (at == 0 || WordLength(known, at - 1) < ShortestWord)
        {
            return false;
        }

        var isChanged = RestIsEqual(at + 1, at + 1) && CanSlip(typed, at) && CanSlip(known, at);
        var isAdded = RestIsEqual(at + 1, at) && CanSlip(typed, at);
        var isDropped = RestIsEqual(at, at + 1) && CanSlip(known, at);
        return isChanged || isAdded || isDropped;
    }

    // A capital starts a word too, as in cardTitle.
    private static bool IsInnerLetter(string name, int at) =>
        char.IsLower(name.At(at)) && char.IsLetter(name.At(at - 1));

    private static bool CanSlip(string name, int at)
    {
        var isEnding = name.At(at) is 's' or 'r' or 'd' && !IsInnerLetter(name, at + 1);
        return IsInnerLetter(name, at) && !isEnding;
    }

    private static int WordLength(string name, int inside)
    {
        var (start, end) = (inside, inside + 1);
        while (IsInnerLetter(name, start))
        {
            start--;
        }

        while (IsInnerLetter(name, end))
        {
            end++;
        }

        return end - start;
    }

    // A hash of the name without the inner letters of its words: g-r__i for govuk-radios__input.
    private static int Skeleton(string name)
    {
        var hash = 0;
        for (var at = 0; at < name.Length; at++)
        {
            hash = IsInnerLetter(name, at) ? hash : (hash * 31) + name[at];
        }

        return hash;
    }
}
