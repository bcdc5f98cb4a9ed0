namespace BemGen;

/// <summary>
/// The same mixes come on every render, and making the string is most of their cost. So the results are kept,
/// in a table of fixed size where a new one takes the place of an old one.
/// </summary>
internal static class RecentMixes
{
    private const int SlotBits = 10;
    private const int TableSize = 1 << SlotBits;
    private const int MaxLength = 256;

    private static readonly string?[] Table = new string?[TableSize];
    private static readonly int[] LastMissed = new int[TableSize];

    /// <summary>As <see cref="ClassList.Append"/>, for <paramref name="classes"/> that are not empty.</summary>
    public static string Append(string list, string classes)
    {
        var length = list.Length + 1 + classes.Length;
        if (list.Length == 0 || length > MaxLength)
        {
            return ClassList.Append(list, classes);
        }

        // A kept text is in order, so where it is these two joined, joining them is all there was to do.
        var index = TextSample.Mix(TextSample.Mix(0, list), classes) >>> (32 - SlotBits);
        ref var slot = ref Table[index];
        if (
            slot is { } known
            && known.Length == length
            && known[list.Length] == ' '
            && known.AsSpan().StartsWith(list)
            && known.AsSpan().EndsWith(classes)
        )
        {
            return known;
        }

        // Keeping a text costs the collector more than making it, so one is kept only when it comes again.
        var (whole, mixed) = (TextSample.Whole(list.Length, classes), ClassList.Append(list, classes));
        if (LastMissed[index] == whole)
        {
            slot = mixed;
        }

        LastMissed[index] = whole;
        return mixed;
    }
}
