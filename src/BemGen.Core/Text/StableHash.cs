namespace BemGen.Text;

/// <summary>
/// FNV-1a over UTF-16 units. Enum numbers come from it and users store those, so it must never change.
/// </summary>
internal static class StableHash
{
    public static uint Compute(ReadOnlySpan<char> text)
    {
        var hash = 2166136261;
        foreach (var c in text)
        {
            hash = (hash ^ c) * 16777619;
        }

        return hash;
    }

    public static ulong Long(string text) =>
        text.Aggregate(14695981039346656037, (hash, c) => (hash ^ c) * 1099511628211);

    /// <summary>
    /// One of <paramref name="count"/> groups. The high bits are folded in, as the low ones alone mix poorly.
    /// </summary>
    public static int Bucket(string text, int count)
    {
        var hash = Compute(text.AsSpan());
        return (int)((hash ^ (hash >> 16)) % count);
    }
}
