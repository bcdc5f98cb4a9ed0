using System.Runtime.CompilerServices;

namespace BemGen;

/// <summary>A text with one word missing between its pieces. It fills faster than <c>string.Join</c>.</summary>
internal sealed class TextWithGaps(string[] pieces)
{
    private readonly int _length = pieces.Sum(piece => piece.Length);

    public string Fill(string word) =>
        pieces is ["", ""]
            ? word
            : string.Create(_length + ((pieces.Length - 1) * word.Length), (pieces, word), static (text, given) =>
                Write(text, given.pieces, given.word)
            );

    private static void Write(Span<char> text, string[] pieces, string word)
    {
        text = Append(text, pieces[0]);
        for (var index = 1; index < pieces.Length; index++)
        {
            text = Append(Append(text, word), pieces[index]);
        }
    }

    /// <summary>Writes <paramref name="part"/>, and gives the room that is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<char> Append(Span<char> room, ReadOnlySpan<char> part)
    {
        switch (part.Length)
        {
            case 0:
                break;
            case 1:
                room[0] = part[0];
                break;
            case >= 4 and < 8:
                CopyInTwo(part, room, 4);
                break;
            case >= 8 and <= 16:
                CopyInTwo(part, room, 8);
                break;
            default:
                part.CopyTo(room);
                break;
        }

        return room[part.Length..];
    }

    // A copy of a fixed length is compiled to one move, where any other is a call. The two may overlap.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyInTwo(ReadOnlySpan<char> part, Span<char> room, int step)
    {
        part[..step].CopyTo(room);
        part.Slice(part.Length - step, step).CopyTo(room[(part.Length - step)..]);
    }
}
