namespace BemGen.Text;

/// <summary>A range of a text, in UTF-16 units.</summary>
internal readonly record struct TextSpan(int Start, int Length)
{
    public int End => Start + Length;

    public bool IsEmpty => Length == 0;

    public static TextSpan FromBounds(int start, int end) => new(start, end - start);

    public bool Contains(int position) => Start <= position && position < End;

    /// <summary>True at its end too, where a caret stands after typing it.</summary>
    public bool Touches(int position) => Start <= position && position <= End;

    public string In(string text) => text.Substring(Start, Length);
}
