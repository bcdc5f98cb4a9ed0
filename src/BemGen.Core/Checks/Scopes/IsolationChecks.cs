using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// BEM104 and BEM106: a class that only scoped stylesheets define, on an element that their scope does not reach.
/// </summary>
internal sealed class IsolationChecks(ProjectFacts facts, FileElements elements)
{
    private readonly ProjectStyles _styles = facts.Styles;
    private readonly IProjectHost _host = facts.Host;
    private readonly CssIsolation _isolation = elements.Isolation;
    private readonly ComponentGraph _components = new(facts.Host);

    /// <summary>One misplaced rule is one fault, however often a file writes its class.</summary>
    public static IEnumerable<Finding> OncePerFile(IEnumerable<Finding> findings, Document document)
    {
        var isOutOfScope = findings.ToLookup(finding => finding.Kind == DiagnosticKinds.OutOfScope);
        var counted =
            from finding in isOutOfScope[true]
            group finding by (finding.Class, finding.Span.In(document.Text)) into same
            let first = same.First()
            let times = same.Count() > 1 ? $" This file writes it {Limits.Format(same.Count())} times." : ""
            select first with
            {
                Message = first.Message + times,
            };
        return isOutOfScope[false].Concat(counted);
    }

    public IEnumerable<Finding> Check(Document document, AttributeValue value, CancellationToken cancellation)
    {
        if (
            !_styles.HasScopedSheet
            || !document.Kind.IsRazor()
            || !(value.IsOfElement || value.Tag.Kind == TagKind.Component)
        )
        {
            yield break;
        }

        var literal = value
            .Words.Where(word => word.IsWhole)
            .Select(word => new[] { new ClassOccurrence(word.Text, word.Span) }.AsEnumerable());
        var typed = value
            .Attribute.Code.SelectMany(code => TypedChains.In(document, code, _styles, cancellation))
            .Select(chain => chain.Classes);

        // For a chain such as Bem.Card.Wide(), only the first class that is out of reach is reported.
        foreach (var classes in literal.Concat(typed))
        {
            if (
                classes
                    .Select(used => CheckClass(document, value.Tag, used))
                    .FirstOrDefault(finding => finding is not null) is
                { } found
            )
            {
                yield return found;
            }
        }
    }

    private static ScopePlaces PlacesOf(IEnumerable<(ProjectSheet Sheet, StyleClass Class)> rules) =>
        rules.Aggregate(ScopePlaces.None, (places, rule) => places | rule.Sheet.PlacesOf(rule.Class));

    private static Finding Report(DiagnosticKind kind, Document document, ClassOccurrence used, string message) =>
        new(kind, document.Path, used.Span, message) { Class = used.Name };

    private Finding? CheckClass(Document document, Tag tag, ClassOccurrence used)
    {
        var rules = _styles.RulesOf(used.Name).ToList();
        if (rules is [] || rules.Exists(rule => rule.Sheet.Owner is null) || _isolation.IsScopedByHand(document, tag))
        {
            return null;
        }

        var sheet = rules.OrderBy(rule => !rule.Sheet.IsSource).First().Sheet.File.DisplayPath;
        var ownCount = rules.Count(rule => Reaches(rule.Sheet, document.Path));
        var finding =
            ownCount == 0 ? OutOfScope(document, tag, used, rules, sheet)
            : ownCount == rules.Count ? OutOfReach(document, tag, used, rules, sheet)
            : null;
        return finding is null || GlobalRules.MayExist(used.Name, facts) ? null : finding;
    }

    // A class that stands only among a selector's ancestors may be on any element of the page.
    private Finding? OutOfScope(
        Document document,
        Tag tag,
        ClassOccurrence used,
        List<(ProjectSheet Sheet, StyleClass Class)> rules,
        string sheet
    ) =>
        (PlacesOf(rules) & ~ScopePlaces.Above) != ScopePlaces.Scoped
        || rules.Exists(rule => MayLandInScope(rule.Sheet, document, tag))
            ? null
            : Report(
                DiagnosticKinds.OutOfScope,
                document,
                used,
                $"'{used.Name}' is defined only in {sheet}, whose styles do not reach this file. "
                    + "Move the rule to a global stylesheet, or put it after ::deep."
            );

    private Finding? OutOfReach(
        Document document,
        Tag tag,
        ClassOccurrence used,
        List<(ProjectSheet Sheet, StyleClass Class)> rules,
        string sheet
    )
    {
        var unscoped = _isolation.WhyUnscoped(document, tag);
        if (unscoped is null && !rules.Exists(rule => rule.Class.IsDeep))
        {
            return null;
        }

        var places = PlacesOf(rules);
        var mayApply = places.HasFlag(ScopePlaces.Above) || (places.HasFlag(ScopePlaces.Scoped) && unscoped is null);
        if (
            places == ScopePlaces.None
            || mayApply
            || CssIsolation.IsFileOf(tag, document.Path)
            || SharesScope(document.Path, tag)
        )
        {
            return null;
        }

        if (places.HasFlag(ScopePlaces.Below))
        {
            return WithoutAnchor(
                document,
                tag,
                used,
                rules.SelectMany(rule => rule.Sheet.ServedByClass[used.Name]),
                sheet
            );
        }

        var isComponent = tag.Kind == TagKind.Component;
        var target = isComponent ? $"the elements that <{tag.Name}> renders" : $"this <{tag.Name}>, {unscoped}";
        var cure =
            !isComponent && ViewTags.IsNeverScoped(tag)
                ? "Move the rule to a global stylesheet."
                : $"Write the rule as '::deep .{used.Name}', and keep the {(isComponent ? "component" : "tag")} inside an element of this file.";
        return Report(
            DiagnosticKinds.HandedToChild,
            document,
            used,
            $"'{used.Name}' is defined only in {sheet}, whose styles do not reach {target}. {cure}"
        );
    }

    private Finding? WithoutAnchor(
        Document document,
        Tag tag,
        ClassOccurrence used,
        IEnumerable<ServedSelector> selectors,
        string sheet
    )
    {
        var reaches = (
            from selector in selectors
            from index in selector.IndexesOf(used.Name)
            where !ServedSelector.IsScoped(selector.Compounds[index])
            select (
                selector.Flat,
                Reach: selector.IsUnderstood ? elements.ReachOf(document, tag, selector.Compounds, index) : Reach.Maybe
            )
        ).ToList();
        if (
            reaches is []
            || reaches.Exists(each => each.Reach == Reach.Maybe)
            || document.IsHalfTyped
            || _isolation.IsScopeShared(document.Path)
        )
        {
            return null;
        }

        var selectorText = RuleDoc.Quote(reaches[0].Flat);
        var cause = reaches.Exists(each => each.Reach == Reach.WithWrapper)
            ? $"after ::deep in {sheet}, and no element of this file stands around <{tag.Name}>"
                + (tag.Ancestors.Any(each => each.Kind != TagKind.Component) ? " that has the file's scope" : "")
                + ". Put it inside one, such as a <div>."
            : $"by '{selectorText}' in {sheet}, and no element around <{tag.Name}> both fits its start and has this file's scope.";
        return Report(DiagnosticKinds.HandedToChild, document, used, $"'{used.Name}' is defined only {cause}");
    }

    // A component that is handed a class puts it on an element of its own, or hands it on.
    private bool MayLandInScope(ProjectSheet sheet, Document document, Tag tag) =>
        sheet.Owner is { } owner
        && (CssIsolation.IsFileOf(tag, owner) || (!Reaches(sheet, document.Path) && _components.MayHandOn(tag, owner)));

    private bool Reaches(ProjectSheet sheet, string path) =>
        sheet.Owner is { } owner
        && (owner.Equals(path, StringComparison.OrdinalIgnoreCase) || HaveOneScope(owner, path));

    private bool SharesScope(string path, Tag tag) =>
        _host.Documents.Any(child =>
            child.Kind == DocumentKind.Component
            && CssIsolation.IsFileOf(tag, child.Path)
            && HaveOneScope(child.Path, path)
        );

    private bool HaveOneScope(string one, string other) =>
        _host.CssScopeOf(one) is { } scope && scope == _host.CssScopeOf(other);
}
