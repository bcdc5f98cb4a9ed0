using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BemGen;

/// <summary>
/// A hash of a few characters, as reading all would cost what a table saves. Texts that sample alike only take turns in
/// one slot.
/// </summary>
internal static class TextSample
{
    /// <summary>The high bits of the result are the well-mixed ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mix(int hash, string text) =>
        text.Length == 0
            ? hash
            : (hash + text.Length + (text[0] << 6) + (text[text.Length / 2] << 13) + (text[^1] << 20)) * -1640531535;

    /// <summary>
    /// A quick hash of all characters, which tells a text that comes again from one that only samples alike.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Whole(int hash, string text)
    {
        const int Step = sizeof(long) / sizeof(char);
        if (text.Length < Step)
        {
            foreach (var c in text)
            {
                hash = (hash * 31) + c;
            }

            return hash;
        }

        // Four characters at a time. The last four may overlap the step before.
        var bytes = MemoryMarshal.AsBytes(text.AsSpan());
        var wide = hash + MemoryMarshal.Read<long>(bytes[^sizeof(long)..]);
        for (; bytes.Length > sizeof(long); bytes = bytes[sizeof(long)..])
        {
            wide = (wide * 1_000_003) + MemoryMarshal.Read<long>(bytes);
        }

        return wide.GetHashCode();
    }
}
