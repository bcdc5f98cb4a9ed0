namespace BemGen.Css;

/// <summary>One class of one stylesheet, however often it stands there.</summary>
internal sealed class StyleClass(SheetBuilder sheet, string name, TextSpan span, bool isState)
{
    private TextSpan _lastSeen;

    public SheetBuilder Sheet => sheet;

    public string Name => name;

    public bool IsState => isState;

    public TextSpan Span { get; } = span;

    /// <summary>Its first occurrence outside ignored rules, or null if it has none.</summary>
    public TextSpan? LintSpan { get; private set; }

    /// <summary>Whether it stands in the compound selector that CSS isolation ties to one component.</summary>
    public bool IsSubject { get; set; }

    public bool IsDeep { get; set; }

    /// <summary>Whether some selector has this class and no other.</summary>
    public bool StandsAlone { get; set; }

    /// <summary>
    /// For Sass and Less: the compiler writes it as the stylesheet stands, and not only in another configuration or
    /// once its rule is filled.
    /// </summary>
    public bool IsWritten { get; set; }

    /// <summary>The C# name that a <c>bem-name</c> comment gives it.</summary>
    public string? ChosenName { get; set; }

    public RuleDoc? Doc { get; private set; }

    /// <summary>How well <see cref="Doc"/> describes it; lower is better.</summary>
    public int DocRank { get; private set; } = int.MaxValue;

    /// <summary>Its span in the rule that <see cref="Doc"/> describes, or else its first span.</summary>
    public TextSpan RuleSpan { get; private set; } = span;

    public void See(TextSpan place, bool isIgnored)
    {
        _lastSeen = place;
        if (!isIgnored && !(LintSpan?.Start <= place.Start))
        {
            LintSpan = place;
        }
    }

    public void Describe(RuleDoc doc, int rank) => (Doc, DocRank, RuleSpan) = (doc, rank, _lastSeen);
}
