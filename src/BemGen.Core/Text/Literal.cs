namespace BemGen.Text;

internal enum LiteralKind
{
    Object,
    Array,
    String,
    Number,
    True,
    False,
    Null,
}

/// <summary>A value of JSON, or a literal of JavaScript, that knows where it stands.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Span">For a string, without its quotes.</param>
/// <param name="Text">A string or a number.</param>
internal sealed record Literal(LiteralKind Kind, TextSpan Span, string? Text = null)
{
    /// <summary>Its property, where it stands in an object.</summary>
    public string? Name { get; init; }

    public TextSpan NameSpan { get; init; }

    /// <summary>The properties of an object, or the items of an array.</summary>
    public List<Literal> Children { get; } = [];

    /// <summary>The items of an array, and any other value alone.</summary>
    public List<Literal> AsList => Kind == LiteralKind.Array ? Children : [this];

    public Literal? this[string name] => Children.FindLast(child => child.Name == name);
}

/// <summary>The text is not valid JSON or a valid literal. <see cref="Position"/> is where that shows.</summary>
internal sealed class LiteralException(string message, int position) : FormatException(message)
{
    public int Position => position;
}
