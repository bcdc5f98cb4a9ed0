using BemGen.Css;

namespace BemGen.Sass;

/// <summary>The classes and problems of one batch, each with the file where it was typed.</summary>
internal sealed class BatchSheets
{
    private readonly Dictionary<SourceTree, SheetBuilder> _sheets = [];
    private readonly Dictionary<SheetBuilder, int> _countsAtMark = [];
    private readonly List<(string Placeholder, Action Give)> _waiting = [];
    private readonly HashSet<string> _extended = [];
    private readonly HashSet<string> _styledTargets = [];
    private readonly List<(List<string> Targets, Frame Place)> _extensions = [];
    private readonly List<(string Target, SourceNode Node, Frame Place)> _extendSites = [];
    private readonly HashSet<string> _besidePlaceholders = [];
    private bool _hasToldOfSteps;

    /// <summary>How many rules with a class have got a style so far.</summary>
    public int StyledRules { get; set; }

    /// <summary>A file that was not found may define any placeholder.</summary>
    public bool HasMissingImport { get; set; }

    public int ClassesSinceMark => _countsAtMark.Sum(marked => marked.Key.ClassCount - marked.Value);

    public SheetBuilder SheetOf(SourceTree tree)
    {
        var sheet = _sheets.GetOrAdd(tree, static source => new SheetBuilder(
            source.File,
            source.Text,
            source.IsUnicode
        ));
        _countsAtMark.GetOrAdd(sheet, static marked => marked.ClassCount);
        return sheet;
    }

    /// <summary>Marks the frame's rule as having a style, so that its classes are recorded.</summary>
    public void Style(Frame frame) => frame.Rule?.MakeReal(this, isWritten: !frame.IsHypothetical);

    public void Mark() => _countsAtMark.Clear();

    public void DropClassesSinceMark()
    {
        foreach (var (sheet, count) in _countsAtMark)
        {
            sheet.KeepFirst(count);
        }
    }

    /// <summary>Sass writes a rule under a placeholder only if something extends that.</summary>
    public void WaitFor(string placeholder, Action give) => _waiting.Add((placeholder, give));

    /// <summary>
    /// Notes an <c>@extend</c>. It styles its rule only if a rule with styles has one of the targets.
    /// </summary>
    public void Extend(List<string> targets, SourceNode node, Frame frame, bool isOptional)
    {
        _extended.UnionWith(targets);
        _extendSites.AddRange(targets.Where(target => target[0] != '%').Select(target => (target, node, frame)));
        var isSureToStyle = targets.Exists(target =>
            target.IndexOf(SelectorReader.Unknown) >= 0 || (target[0] != '%' && !isOptional)
        );
        if (isSureToStyle || frame.IsHypothetical)
        {
            Style(frame);
        }
        else
        {
            _extensions.Add((targets, frame));
        }
    }

    /// <summary>Keeps a rule's selectors for the checks that compare them.</summary>
    public void Keep(OpenRule rule, SourceNode node, Frame frame)
    {
        var (rules, selectors) = (SheetOf(frame.Tree).Rules, rule.Selectors);
        if (rules.Count < Limits.ClassesInCatalog)
        {
            rules.Add(
                rule.Kept = new StyleRule(node.Rest, () => selectors.SelectMany(selector => selector.WholeTexts))
                {
                    IsIgnored = node.IsIgnored,
                    Declarations = node.DeclarationsIn(frame.Tree.Text),
                }
            );
        }
    }

    /// <summary>Notes a rule that has styles, which an <c>@extend</c> may take.</summary>
    public void NoteStyled(ResolvedSelector selector)
    {
        _styledTargets.Add(selector.Placeholder ?? "");
        if (selector.Text.IndexOf('%') >= 0)
        {
            _besidePlaceholders.UnionWith(selector.Parts.Select(part => selector.Text[part.Start..part.End]));
            _styledTargets.UnionWith(
                selector.Text.Split('%').Skip(1).Select(rest => "%" + rest[..CssText.SkipName(rest, 0, rest.Length)])
            );
        }
    }

    public void GiveExtended(bool givesAll)
    {
        StyleExtenders();

        // Where one selector has a placeholder and an extended class, Sass may drop classes as redundant.
        _extendSites
            .FindAll(site => _besidePlaceholders.Contains(site.Target))
            .ForEach(site => Guessed(site.Node, site.Place));
        givesAll |= _extended.Any(target => target.IndexOf(SelectorReader.Unknown) >= 0);
        foreach (var (_, give) in _waiting.Where(rule => givesAll || _extended.Contains(rule.Placeholder)))
        {
            give();
        }

        _waiting.Clear();
    }

    public void NeedsCompiler(SourceNode rule, Frame frame) => Doubt(ProblemKind.NeedsCompiler, rule, frame);

    public void Guessed(SourceNode condition, Frame frame) => Doubt(ProblemKind.Guessed, condition, frame);

    public void AddPattern(ClassPattern pattern, Frame frame)
    {
        if (!frame.IsHypothetical || pattern.Kind == PatternKind.Matched)
        {
            SheetOf(frame.Caller is { Tree.IsLoaded: false } caller ? caller.Tree : frame.Tree).AddPattern(pattern);
        }
    }

    /// <summary>Notes that the frame's rule may have nested selectors that were not resolved.</summary>
    public void OpenParent(Frame frame)
    {
        foreach (var name in frame.Rule?.Selectors.SelectMany(selector => selector.LastClasses) ?? [])
        {
            AddPattern(new ClassPattern(PatternKind.Parent, name), frame);
        }
    }

    /// <summary>Reports the limit on steps once, since every later statement would meet it too.</summary>
    public void OutOfSteps(SourceNode node, Frame frame)
    {
        if (!_hasToldOfSteps)
        {
            _hasToldOfSteps = true;
            PastLimit(
                node,
                frame,
                FormattableString.Invariant(
                    $"From this statement on, the stylesheet passes the limit of {Limits.Steps:N0} steps"
                )
            );
        }
    }

    public void PastLimit(SourceNode node, Frame frame, string cause) =>
        Unreadable(node, frame, $"{cause}, so it was not read to its end. Give BemGen the compiled CSS instead");

    public void Unreadable(SourceNode node, Frame frame, string message) =>
        SheetOf(frame.Tree).Report(ProblemKind.Unreadable, node.Span, message);

    public List<Sheet> Build() => [.. _sheets.Values.Select(sheet => sheet.Build())];

    // A rule that gets styles this way may be the target of another, so this repeats until none is left to find.
    private void StyleExtenders()
    {
        bool HasStyles(string target) =>
            target[0] == '%'
                ? _styledTargets.Contains(target) || HasMissingImport
                : target[0] != '.' || HasMissingImport || _sheets.Values.Any(sheet => sheet.HasClass(target[1..]));

        for (var round = 0; round < Limits.Recursion; round++)
        {
            var styled = _extensions.ToLookup(extension => extension.Targets.Exists(HasStyles));
            if (!styled.Contains(true))
            {
                return;
            }

            _extensions.Clear();
            _extensions.AddRange(styled[false]);
            foreach (var (_, frame) in styled[true])
            {
                Style(frame);
            }
        }
    }

    private void Doubt(ProblemKind kind, SourceNode node, Frame frame)
    {
        var site = frame.Caller is { } caller && caller.Tree != frame.Tree ? caller : new Site(frame.Tree, node);
        if (!frame.IsHypothetical && !node.IsIgnored && frame.Caller is not { Node.IsIgnored: true })
        {
            SheetOf(site.Tree)
                .Report(kind, site.Node.Span, RuleDoc.OneLine(frame.Tree.Text, node.Span.Start, node.Span.End, 80));
        }
    }
}
