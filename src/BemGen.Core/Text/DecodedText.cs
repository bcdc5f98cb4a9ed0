using System.Text;

namespace BemGen.Text;

/// <summary>A file's text, with what is needed to write it back as it was.</summary>
/// <param name="Text">Without the byte-order mark.</param>
/// <param name="Encoding">Its preamble is the mark that the file had, if any.</param>
internal sealed record DecodedText(string Text, Encoding Encoding)
{
    private static readonly Encoding PlainUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    // UTF-32 first, since its mark begins like that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public bool HasMark => Encoding.GetPreamble().Length > 0;

    /// <summary>
    /// Decodes as the compiler does: by the byte-order mark, or else as UTF-8, with U+FFFD for invalid bytes.
    /// </summary>
    public static DecodedText Decode(byte[] bytes)
    {
        var encoding = Array.Find(Marked, marked => bytes.AsSpan().StartsWith(marked.GetPreamble())) ?? PlainUtf8;
        var mark = encoding.GetPreamble().Length;
        return new DecodedText(encoding.GetString(bytes, mark, bytes.Length - mark), encoding);
    }

    /// <summary>
    /// Also recognises UTF-16 and UTF-32 without a byte-order mark, by the zero bytes around an ASCII first character.
    /// </summary>
    public static DecodedText Guess(byte[] bytes)
    {
        var marked = Decode(bytes);
        Encoding? wide = marked.HasMark
            ? null
            : bytes switch
            {
                [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false),
                [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
                [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
                [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false),
                _ => null,
            };
        return wide is null ? marked : new DecodedText(wide.GetString(bytes), wide);
    }

    public byte[] Encode(string text) => [.. Encoding.GetPreamble(), .. Encoding.GetBytes(text)];

    /// <summary>Whether decoding lost nothing, so that the encoding is surely the right one.</summary>
    public bool IsExact(byte[] bytes) => Text.IndexOf('\0') < 0 && Encode(Text).AsSpan().SequenceEqual(bytes);
}
