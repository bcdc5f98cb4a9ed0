namespace BemGen.Css;

/// <summary>One class of one stylesheet, however often it stands there.</summary>
internal sealed class StyleClass(SheetBuilder sheet, string name, TextSpan span, bool isState)
{
    public SheetBuilder Sheet => sheet;

    public string Name => name;

    public bool IsState => isState;

    public TextSpan Span => span;

    /// <summary>Its first place outside ignored rules, or null where it has none.</summary>
    public TextSpan? LintSpan { get; private set; }

    /// <summary>Whether it stands in the compound selector that CSS isolation ties to one component.</summary>
    public bool IsSubject { get; set; }

    public bool IsDeep { get; set; }

    public RuleDoc? Doc { get; private set; }

    /// <summary>How well <see cref="Doc"/> describes it; lower is better.</summary>
    public int DocRank { get; private set; } = int.MaxValue;

    public void See(TextSpan place, bool isIgnored)
    {
        if (!isIgnored && !(LintSpan?.Start <= place.Start))
        {
            LintSpan = place;
        }
    }

    public void Describe(RuleDoc doc, int rank) => (Doc, DocRank) = (doc, rank);
}
