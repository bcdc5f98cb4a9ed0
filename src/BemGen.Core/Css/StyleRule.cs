namespace BemGen.Css;

/// <summary>A CSS rule with its nesting resolved.</summary>
/// <param name="span">Its selector list as typed.</param>
/// <param name="resolve">Gives its selectors as the browser gets them. Most rules are never asked.</param>
internal sealed class StyleRule(TextSpan span, Func<IEnumerable<string>> resolve)
{
    public TextSpan Span => span;

    /// <summary>Whether <c>bem-ignore</c> stands above it or above a rule around it.</summary>
    public bool IsIgnored { get; init; }

    /// <summary>False for a Sass or Less rule that only holds other rules.</summary>
    public bool HasStyles { get; set; }

    public IReadOnlyList<string> Selectors => field ??= [.. resolve()];

    /// <summary>The declarations that stand directly in it, as typed but without white space.</summary>
    public IEnumerable<string> Declarations { get; init; } = [];

    /// <summary>The selectors whose styles it takes, by <c>@extend</c> or by a Less call.</summary>
    public List<string> Borrowed { get; } = [];
}
