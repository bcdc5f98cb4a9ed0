using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>
/// A rule whose block is being read. Its classes are recorded at its first declaration, so a rule that only nests
/// others has none.
/// </summary>
internal sealed class OpenRule(IReadOnlyList<ResolvedSelector> selectors, RuleRecorder recorder)
{
    private RuleRecorder _recorder = recorder;

    public static OpenRule Unknown => new([ResolvedSelector.Unknown], new RuleRecorder("", default, isNested: true));

    /// <summary>Stands for whatever selector a mixin that was not found puts around its block.</summary>
    public static OpenRule OfUnknownMixin => new([ResolvedSelector.Unknown], default) { IsOfUnknownMixin = true };

    public IReadOnlyList<ResolvedSelector> Selectors => selectors;

    public bool IsOfUnknownMixin { get; private init; }

    public bool IsReal { get; private set; }

    public SourceNode? Node { get; init; }

    public OpenRule? Outer { get; init; }

    /// <summary>What the checks keep of it. Null in a stylesheet that is only loaded.</summary>
    public StyleRule? Kept { get; set; }

    /// <summary>What <c>&amp;</c> is in an expression: a list of selectors, each a list of its compounds.</summary>
    public Value AsValue =>
        field ??= SelectorFunctions.Parse(string.Join(",", selectors.SelectMany(selector => selector.WholeTexts)));

    public RuleDoc? Doc => _recorder.Doc;

    public bool IsInside(SourceNode rule)
    {
        var open = this;
        while (open is not null && open.Node != rule)
        {
            open = open.Outer;
        }

        return open is not null;
    }

    public void MakeReal(BatchSheets sheets, bool isWritten)
    {
        if (IsReal)
        {
            return;
        }

        IsReal = true;
        Kept?.HasStyles = true;
        foreach (var selector in selectors)
        {
            if (isWritten)
            {
                sheets.NoteStyled(selector);
            }
            if (selector.Placeholder is { } placeholder)
            {
                sheets.WaitFor(placeholder, () => Give(selector, sheets, isWritten));
            }
            else
            {
                Give(selector, sheets, isWritten);
            }
        }
    }

    private void Give(ResolvedSelector selector, BatchSheets sheets, bool isWritten)
    {
        sheets.StyledRules += selector.Parts.Length > 0 ? 1 : 0;
        selector.GiveClasses(headOnly: false, sheets, isWritten);
        _recorder.Record(selector.Parts, []);
    }
}
