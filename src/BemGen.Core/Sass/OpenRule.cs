using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>A rule whose block is being read. Its classes become real with its first declaration: a stub that only nests has none.</summary>
internal sealed class OpenRule(IReadOnlyList<ResolvedSelector> selectors, RuleRecorder recorder)
{
    private RuleRecorder _recorder = recorder;
    private bool _isReal;

    public static OpenRule Unknown => new([ResolvedSelector.Unknown], new RuleRecorder("", default, isNested: true));

    public IReadOnlyList<ResolvedSelector> Selectors => selectors;

    /// <summary>Stands for whatever selector a mixin from outside the inputs puts around its block.</summary>
    public bool IsOfUnknownMixin { get; init; }

    public Value AsValue => field ??= selectors.Any(selector => selector.Text.IndexOf(SelectorReader.Unknown) >= 0)
        ? Value.Unknown
        : Value.List(selectors.Select(selector => selector.LastCompound).Distinct().Select(Value.Of), ", ");

    public RuleDoc? Doc => _recorder.Doc;

    public void MakeReal(Func<SourceTree, SheetBuilder> sheetOf)
    {
        if (_isReal)
        {
            return;
        }

        _isReal = true;
        foreach (var selector in selectors)
        {
            selector.GiveClasses(headOnly: false, sheetOf);
            _recorder.Record(selector.Parts, []);
        }
    }
}
