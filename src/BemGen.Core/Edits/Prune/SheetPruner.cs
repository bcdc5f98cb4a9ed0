using BemGen.Css;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Finds the text of one stylesheet that styles only unused classes.</summary>
/// <param name="sheet">The stylesheet.</param>
/// <param name="unused">The classes that are on no element.</param>
/// <param name="mustStay">Used classes that would lose their last rule, and with it their member.</param>
/// <param name="hasUsedSuffix">Whether a used class starts with this text, so that a mixin may make it from <c>&amp;</c>.</param>
/// <param name="mixins">Tells the mixins whose blocks hold rules like any other.</param>
internal sealed class SheetPruner(
    ProjectSheet sheet,
    HashSet<string> unused,
    HashSet<string> mustStay,
    Func<string, bool> hasUsedSuffix,
    WrappingMixins mixins
)
{
    private const string InArgument = "it stands in :not(), :is() or the like, in a rule that matches without it";

    private readonly string _text = sheet.Text;
    private readonly List<RuleTree> _rules = RuleTree.Read(sheet, mixins.OnlyWraps);
    private readonly List<TextSpan> _removed = [];

    /// <summary>The custom properties whose typed members code still uses.</summary>
    public HashSet<string> NeededProperties { get; init; } = [];

    private ILookup<string, (RuleTree Rule, string Selector)> RulesByClass =>
        field ??= (
            from rule in RuleTree.Flatten(_rules)
            from selector in RuleTree.Resolve(_text, rule.Typed, rule.Parents)
            from name in SelectorReader.ClassesOf(selector)
            select (name, rule, selector)
        ).ToLookup(each => each.name, each => (each.rule, each.selector));

    /// <summary>The spans to delete, in order.</summary>
    public List<TextSpan> Plan()
    {
        _rules.ForEach(Visit);
        List<TextSpan> merged = [];
        foreach (var span in _removed.OrderBy(span => span.Start))
        {
            var joins = merged is [.., var last] && _text.SkipSpace(last.End) >= span.Start;
            merged.Add(joins ? TextSpan.FromBounds(merged[^1].Start, Math.Max(merged[^1].End, span.End)) : span);
            merged.RemoveRange(Math.Max(merged.Count - 2, 0), joins ? 1 : 0);
        }

        return merged.ConvertAll(WithItsLines);
    }

    /// <summary>Why a rule of an unused class stays. Null where none of the rules as typed shows it.</summary>
    public string? WhyKept(string name) =>
        RulesByClass[name].Select(each => WhyKept(each.Rule, each.Selector)).FirstOrDefault(cause => cause is not null);

    /// <summary>For each rule of a class: null if it goes, true if it stays with the class in <c>:is()</c> or the like, else false.</summary>
    public IEnumerable<bool?> StaysAsArgument(string name) =>
        RulesByClass[name]
            .Select(each => WhyKept(each.Rule, each.Selector) is { } cause ? cause == InArgument : (bool?)null);

    // A class inside :not() or :is() is no condition for a match.
    public static bool NeedsOneOf(string selector, HashSet<string> classes) =>
        selector.IndexOf(SelectorReader.Unknown) < 0
        && CompoundSelector.Parse(selector).Exists(compound => compound.Classes.Exists(classes.Contains));

    private static IEnumerable<SourceNode> Descendants(SourceNode node) =>
        (node.Children ?? []).SelectMany(child => Descendants(child).Prepend(child));

    private string? WhyKept(RuleTree rule, string selector)
    {
        var selectors = RuleTree.Resolve(_text, rule.Typed, rule.Parents);
        var reaching = OwnStatements(rule).Find(statement => MayReachOut(statement, selectors));
        var needed = SelectorReader.ClassesOf(selector).Find(mustStay.Contains);
        return rule.Node.IsIgnored ? "bem-ignore stands above its rule"
            : selector.Contains("%") ? "its rule has a placeholder that others may extend"
            : !NeedsOneOf(selector, unused) ? InArgument
            : needed is not null ? $"its rule is the last that '{needed}' has"
            : reaching is not null && HasNeededProperty(reaching)
                ? "its rule has the last of a custom property whose typed member is in use"
            : reaching is { Kind: NodeKind.Include }
                ? $"its rule calls the mixin '{reaching.Name}', which may write other classes"
            : reaching is not null
                ? $"its rule holds '{RuleDoc.OneLine(_text, reaching.Span.Start, reaching.Span.End, 40)}', which may act outside it"
            : !CanShorten(rule) && !selectors.All(IsDead) ? "its selector list would work differently without it"
            : null;
    }

    private static List<SourceNode> OwnStatements(RuleTree rule) =>
        [.. (rule.Node.Children ?? []).Except(rule.Children.Select(tree => tree.Node))];

    private bool HasNeededProperty(SourceNode node) =>
        NeededProperties.Count > 0
        && NameMentions.In(node.Span.In(_text)).Exists(mention => NeededProperties.Contains(mention.Name));

    private void Visit(RuleTree rule)
    {
        if (rule.Node.IsIgnored)
        {
            return;
        }

        if (IsDead(rule, rule.Typed, rule.Parents) && HasDeadSelector(rule))
        {
            Remove(rule.Node);
            return;
        }

        var dead = CanShorten(rule) ? rule.Typed.FindAll(selector => IsDead(rule, [selector], rule.Parents)) : [];
        dead.ForEach(selector => RemoveFromList(rule.Typed, selector, dead));

        // A dead rule that holds a live suffix keeps its selector, and loses its own declarations.
        if (RuleTree.Resolve(_text, rule.Typed, rule.Parents) is [_, ..] selectors && selectors.All(IsDead))
        {
            rule.Node.Children?.FindAll(child =>
                    child.Kind == NodeKind.Declaration
                    && !HasNeededProperty(child)
                    && !_text.HasAtIgnoreCase(child.Span.Start, "&")
                )
                .ForEach(Remove);
        }

        rule.Children.ForEach(Visit);
    }

    // An at-rule or a stub that was empty already is not this command's to remove.
    private bool HasDeadSelector(RuleTree rule) =>
        RuleTree.Flatten([rule]).Any(each => RuleTree.Resolve(_text, each.Typed, each.Parents).Any(IsDead));

    private bool IsDead(string selector) =>
        !selector.Contains("%")
        && NeedsOneOf(selector, unused)
        && !SelectorReader.ClassesOf(selector).Exists(mustStay.Contains);

    /// <summary>Whether nothing in a rule would have any effect, if it had only these selectors.</summary>
    private bool IsDead(RuleTree rule, List<TextSpan> typed, IReadOnlyList<string> parents)
    {
        var selectors = RuleTree.Resolve(_text, typed, parents);
        var others = OwnStatements(rule);

        // Even an empty layer takes its place in the order of layers.
        if (
            rule.Node.IsIgnored
            || rule.Node.End <= rule.Node.Span.End
            || _text.HasAtIgnoreCase(rule.Node.Span.Start, "@layer")
            || others.Exists(other => MayReachOut(other, selectors))
        )
        {
            return false;
        }

        var hasOwnStyles = others.Count > 0 || rule.Children.Count == 0;
        return (!hasOwnStyles || (selectors.Count > 0 && selectors.All(IsDead)))
            && rule.Children.TrueForAll(child => IsDead(child, child.Typed, selectors));
    }

    /// <summary>Whether a statement may do more than style the rule that it stands in.</summary>
    private bool MayReachOut(SourceNode statement, IReadOnlyList<string> selectors)
    {
        bool IsLocal(SourceNode node) =>
            node.Kind switch
            {
                _ when HasNeededProperty(node) => false,
                NodeKind.Declaration or NodeKind.Extend => true,
                NodeKind.Styles => _text[node.Span.Start] != '@' || _text.HasAtIgnoreCase(node.Span.Start, "@apply"),
                NodeKind.Variable => !node.Span.In(_text).Contains("!global"),
                NodeKind.Include => !selectors
                    .SelectMany(selector => CompoundSelector.Parse(selector).LastOrDefault()?.Classes ?? [])
                    .Any(hasUsedSuffix),
                _ => false,
            };

        return !IsLocal(statement) || !Descendants(statement).All(IsLocal);
    }

    // A browser drops a whole list for one selector that it does not know. In nested CSS, & has the specificity of the
    // whole list.
    private bool CanShorten(RuleTree rule) =>
        !rule.Node.Rest.In(_text).Contains(":-") && (sheet.IsSource || rule.Children.Count == 0);

    private void RemoveFromList(List<TextSpan> list, TextSpan selector, List<TextSpan> dead)
    {
        var index = list.IndexOf(selector);
        var hasLiveAfter = list.Skip(index).Except(dead).Any();
        if (dead.Count < list.Count)
        {
            _removed.Add(
                hasLiveAfter
                    ? TextSpan.FromBounds(selector.Start, list[index + 1].Start)
                    : TextSpan.FromBounds(list[index - 1].End, selector.End)
            );
        }
    }

    private void Remove(SourceNode node)
    {
        var hasOwnComment =
            !node.Comment.IsEmpty
            && _text.SkipSpace(node.Comment.End) == node.Span.Start
            && !node.Comment.In(_text).ContainsIgnoreCase("copyright");
        var remark = _text.SkipWhile(node.End, c => c is ' ' or '\t');
        var remarkEnd = CssText.SkipComment(_text, remark, _text.Length, lineComments: sheet.IsSource);
        var endsLine =
            remarkEnd > remark && remarkEnd == _text.SkipLine(remark) && !_text[remark..remarkEnd].Contains("bem-");
        _removed.Add(
            TextSpan.FromBounds(hasOwnComment ? node.Comment.Start : node.Span.Start, endsLine ? remarkEnd : node.End)
        );
    }

    private TextSpan WithItsLines(TextSpan span)
    {
        var isInList =
            _text[span.End - 1] is not ('}' or ';' or '/')
            && (span.In(_text).TrimEnd().EndsWithOrdinal(",") || span.In(_text).TrimStart().StartsWithOrdinal(","));
        var whole = isInList ? span : Removal.WithItsSpace(_text, span);
        if (isInList || _text.At(whole.Start - 1) is not ('\n' or '\0') || _text.At(whole.End - 1) != '\n')
        {
            return whole;
        }

        // One of the blank lines around it goes too.
        var previousEnd = _text.SkipBackWhile(whole.Start, char.IsWhiteSpace);
        var afterPrevious =
            previousEnd == 0 ? 0 : Math.Min(Removal.AfterLineBreak(_text, _text.SkipLine(previousEnd)), whole.Start);
        var next = _text.SkipSpace(whole.End);
        var nextLine = _text.SkipBackWhile(next, c => c is ' ' or '\t');
        if (next == _text.Length || _text[next] == '}')
        {
            return TextSpan.FromBounds(afterPrevious, whole.End);
        }

        var isAfterGap = afterPrevious < whole.Start || _text.At(previousEnd - 1) is '{' or '\0';
        return isAfterGap ? TextSpan.FromBounds(whole.Start, nextLine) : whole;
    }
}
