using BemGen.Facts;

namespace BemGen.Checks;

/// <summary>What a check found. <paramref name="Path"/> is null for the project as a whole.</summary>
internal sealed record Finding(DiagnosticKind Kind, string? Path, TextSpan Span, string Message)
{
    public string Message { get; init; } = Escape.Printable(Message);

    /// <summary>Whether <see cref="Replacement"/> may be applied unread.</summary>
    public FixSafety Safety { get; init; }

    /// <summary>The class that it is about, if it is about one.</summary>
    public string? Class { get; init; }

    /// <summary>The text that mends it, in place of its span.</summary>
    public string? Replacement { get; init; }

    /// <summary>What <see cref="Replacement"/> replaces. Taking a comment out takes its empty line too.</summary>
    public TextSpan ReplacedSpan { get; init; } = Span;
}
