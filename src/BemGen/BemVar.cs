using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Text.Json.Serialization;
using BemGen.CompilerServices;

namespace BemGen;

/// <summary>A CSS custom property. Its text reads it: <c>var(--color-danger)</c>.</summary>
[JsonConverter(typeof(BemTextConverter<BemVar>))]
public readonly record struct BemVar
{
    private const int LongestNumber = 64;

    private readonly string? _name;
    private readonly string? _text;

    /// <summary>For generated code, which passes both texts so that neither is built at run time.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BemVar(string name, string text) => (_name, _text) = (name, text);

    /// <summary>Its name with both dashes, as <c>setProperty</c> takes it.</summary>
    public string Name => _name ?? "";

    /// <summary>Gives the text.</summary>
    public static implicit operator string(BemVar value) => value.ToString();

    /// <summary>A declaration for a <c>style</c> attribute. Null and blank give none.</summary>
    /// <param name="value">Whatever in it would end the declaration, or swallow the next, is escaped.</param>
    public BemStyle Set(string? value) =>
        _name is null || string.IsNullOrWhiteSpace(value) ? default : new(CssValue.Declare(_name, value));

    /// <summary>A declaration whose value is an interpolated string. Its numbers are written in the invariant culture.</summary>
    public BemStyle Set(InvariantText value) => Set(value.ToString());

    /// <summary>A declaration whose value is that of another property.</summary>
    public BemStyle Set(BemVar value) => Set(value._text);

    /// <summary>A declaration whose value is a number, written in the invariant culture.</summary>
    public BemStyle Set<T>(T value)
        where T : struct, INumber<T>
    {
        Span<char> digits = stackalloc char[LongestNumber];
        return _name is not null && value.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture)
            ? new(string.Concat(_name, ": ", digits[..length]))
            : Set(value.ToString(null, CultureInfo.InvariantCulture));
    }

    /// <summary>A declaration whose value is a number, written in the invariant culture. Null gives none.</summary>
    public BemStyle Set<T>(T? value)
        where T : struct, INumber<T> => value is { } number ? Set(number) : default;

    /// <summary>The text that reads it, never null.</summary>
    public override string ToString() => _text ?? "";
}
