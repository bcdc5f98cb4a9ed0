namespace BemGen.Checks;

/// <summary>What a check found. <paramref name="Path"/> is null for the project as a whole.</summary>
internal sealed record Finding(Rule Rule, string? Path, TextSpan Span, string Message)
{
    /// <summary>The class that it is about, where a fix needs that.</summary>
    public string? Class { get; init; }

    /// <summary>The text that mends it, in place of its span.</summary>
    public string? Replacement { get; init; }
}
