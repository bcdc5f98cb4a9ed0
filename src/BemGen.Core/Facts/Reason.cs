namespace BemGen.Facts;

/// <summary>Why a fact holds, and where to see that.</summary>
/// <param name="Text">A clause that can follow "because": in lower case, with no full stop.</param>
/// <param name="Path">The file that shows it, if one does.</param>
/// <param name="Span">Empty for the file as a whole.</param>
internal sealed record Reason(string Text, string? Path = null, TextSpan Span = default)
{
    /// <summary>At the first place where a file's text has a word.</summary>
    public static Reason At(string text, string path, string content, string word) =>
        content.IndexOf(word, StringComparison.Ordinal) is >= 0 and var start
            ? new Reason(text, path, new TextSpan(start, word.Length))
            : new Reason(text, path);
}
