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
        // A copy of a fixed length is compiled to one move, where any other is a call. Two cover most names.
        const int Step = 8;
        if (part.Length is >= Step and <= 2 * Step)
        {
            part[..Step].CopyTo(room);
            part.Slice(part.Length - Step, Step).CopyTo(room[(part.Length - Step)..]);
        }
        else if (!part.IsEmpty)
        {
            part.CopyTo(room);
        }

        return room[part.Length..];
    }
}
