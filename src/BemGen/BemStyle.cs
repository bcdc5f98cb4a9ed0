using System.Text.Json.Serialization;
using BemGen.CompilerServices;

namespace BemGen;

/// <summary>Declarations of custom properties, for a <c>style</c> attribute. The default value has none.</summary>
[JsonConverter(typeof(BemTextConverter<BemStyle>))]
public readonly record struct BemStyle
{
    private readonly string? _text;

    internal BemStyle(string text) => _text = text;

    /// <summary>Gives the text.</summary>
    public static implicit operator string(BemStyle style) => style.ToString();

    /// <summary>The declarations of both, with a semicolon between them.</summary>
    public static BemStyle operator +(BemStyle left, BemStyle right) =>
        left._text is null ? right
        : right._text is null ? left
        : new(string.Concat(left._text, "; ", right._text));

    /// <summary>The text of the attribute, never null.</summary>
    public override string ToString() => _text ?? "";
}
