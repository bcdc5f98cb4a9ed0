#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace BemGen.Naming;

/// <summary>Matches <see cref="WordRule.DefaultPattern"/> without a regular expression.</summary>
internal static class DefaultWord
{
    public static bool IsMatch(string word)
    {
#if NET
        // BemBuilder checks each new name while a page renders.
        if (Vector128.IsHardwareAccelerated && word.Length >= Vector128<ushort>.Count)
        {
            return IsMatchByVectors(word);
        }
#endif
        var needsLetter = true;
        foreach (var c in word)
        {
            if ((uint)((c | 0x20) - 'a') < 26 || (uint)(c - '0') < 10)
            {
                needsLetter = false;
            }
            else if (c != '-' || needsLetter)
            {
                return false;
            }
            else
            {
                needsLetter = true;
            }
        }

        return !needsLetter;
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsMatchByVectors(string word)
    {
        // Steps overlap, so that two hyphens in a row are always inside one of them.
        var rest = MemoryMarshal.Cast<char, ushort>(word.AsSpan());
        var last = Vector128.Create(rest[^Vector128<ushort>.Count..]);
        for (; rest.Length > Vector128<ushort>.Count; rest = rest[(Vector128<ushort>.Count - 1)..])
        {
            if (!FitsInWord(Vector128.Create(rest)))
            {
                return false;
            }
        }

        return FitsInWord(last) && word[0] != '-' && word[^1] != '-';
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsInWord(Vector128<ushort> chars)
    {
        var letters = Vector128.LessThan((chars | All(0x20)) - All('a'), All(26));
        var digits = Vector128.LessThan(chars - All('0'), All(10));
        var hyphens = Vector128.Equals(chars, All('-'));
        var hyphenBits = hyphens.ExtractMostSignificantBits();
        return (letters | digits | hyphens) == Vector128<ushort>.AllBitsSet && (hyphenBits & (hyphenBits >> 1)) == 0;
    }

    private static Vector128<ushort> All(ushort value) => Vector128.Create(value);
#endif
}
