using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace BemGen.CompilerServices;

/// <summary>For the compiler only. Builds an interpolated string in the invariant culture, as CSS needs its numbers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[InterpolatedStringHandler]
public readonly struct InvariantText
{
    // No ref struct, so that a hole may await.
    private readonly StringBuilder _text;

    /// <summary>Starts a text.</summary>
    public InvariantText(int literalLength, int formattedCount) => _text = new(literalLength + (formattedCount * 8));

    /// <summary>Adds the text between two holes.</summary>
    public void AppendLiteral(string value) => _text.Append(value);

#pragma warning disable RS0026 // The compiler passes the alignment and the format by name, where a hole has them.
    /// <summary>Adds the value of a hole.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        new StringBuilder.AppendInterpolatedStringHandler(0, 1, _text, CultureInfo.InvariantCulture).AppendFormatted(
            value,
            alignment,
            format
        );

    /// <summary>Adds the value of a hole.</summary>
    public void AppendFormatted(ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
        AppendFormatted<string>(value.ToString(), alignment, format);

#pragma warning restore RS0026

    /// <summary>The text so far.</summary>
    public override string ToString() => _text?.ToString() ?? "";
}
