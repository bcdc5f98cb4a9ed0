using System.Text;

namespace BemGen.Sass;

internal enum Provenance
{
    Typed,

    /// <summary>From an argument or a loop variable.</summary>
    Passed,

    /// <summary>From the parent's selector, in place of <c>&amp;</c>.</summary>
    Inherited,
}

internal readonly record struct Origin(TextSpan Span, Provenance Provenance);

/// <summary>A selector being put together, which knows for each character what was typed to get it.</summary>
internal sealed class MappedText
{
    private readonly StringBuilder _text = new();

    public List<Origin> Origins { get; } = [];

    public bool HasUnknown { get; set; }

    /// <summary>Whether a setting that is false or null was put in it.</summary>
    public bool HasSwitchedOff { get; set; }

    /// <summary>What was typed to get a range of it.</summary>
    public TextSpan TypedSpan(int start, int end) =>
        TextSpan.FromBounds(Origins[start].Span.Start, Origins[end - 1].Span.End);

    public void Append(char c, Origin origin)
    {
        _text.Append(c);
        Origins.Add(origin);
    }

    public void Append(string text, Origin origin)
    {
        foreach (var c in text)
        {
            Append(c, origin);
        }
    }

    public override string ToString() => _text.ToString();
}
