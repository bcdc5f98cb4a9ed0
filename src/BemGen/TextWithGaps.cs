namespace BemGen;

/// <summary>A text with one word missing between its pieces. It fills faster than <c>string.Join</c>.</summary>
internal sealed class TextWithGaps(string[] pieces)
{
    private readonly int _length = pieces.Sum(piece => piece.Length);

    public string Fill(string word) =>
        pieces switch
        {
            [var first, var last] => string.Concat(first, word, last),
            ["", var second, var last] => string.Concat(word, second, word, last),
            _ => string.Create(_length + ((pieces.Length - 1) * word.Length), (pieces, word), static (text, given) =>
                Write(text, given.pieces, given.word)
            ),
        };

    private static void Write(Span<char> text, string[] pieces, string word)
    {
        pieces[0].CopyTo(text);
        var at = pieces[0].Length;
        for (var index = 1; index < pieces.Length; index++)
        {
            word.CopyTo(text[at..]);
            at += word.Length;
            pieces[index].CopyTo(text[at..]);
            at += pieces[index].Length;
        }
    }
}
