using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// BEM104 and BEM106: a class that only scoped stylesheets define, on an element that their scope does not reach.
/// </summary>
internal sealed class IsolationChecks(ProjectStyles styles, GlobalRules globalRules, IProjectHost host)
{
    private readonly CssIsolation _isolation = new(host);
    private readonly ComponentGraph _components = new(host);

    public IEnumerable<Finding> Check(Document document, AttributeValue value, CancellationToken cancellation)
    {
        if (
            !styles.HasScopedSheet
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
            .Attribute.Code.SelectMany(code => TypedChains.In(document, code, styles, cancellation))
            .Select(chain => chain.Classes);

        // For a chain such as Bem.Card.Wide(), only the first class that is out of reach is reported.
        foreach (var classes in literal.Concat(typed))
        {
            if (
                classes
                    .Select(used =>
                        _isolation.IsScopedByHand(document, value.Tag)
                            ? null
                            : CheckClass(document, value.Tag, used) ?? DeepWithoutElement(document, value.Tag, used)
                    )
                    .FirstOrDefault(finding => finding is not null) is
                { } found
            )
            {
                yield return found;
            }
        }
    }

    private Finding? CheckClass(Document document, Tag tag, ClassOccurrence used)
    {
        var rules = styles.RulesOf(used.Name).ToList();
        var isOnlyScoped = rules.TrueForAll(rule => rule.Sheet.Owner is not null && !rule.Class.IsDeep);

        // A class that stands only among a selector's ancestors may be on any element of the page.
        if (
            !isOnlyScoped
            || !rules.Exists(rule => rule.Class.IsSubject)
            || rules.Exists(rule => MayLandInScope(rule.Sheet, document, tag))
        )
        {
            return null;
        }

        var ownRules = rules.FindAll(rule => Reaches(rule.Sheet, document.Path));
        var isHelper = ownRules.Count > 0 && _isolation.IsTagHelper(document, tag);
        var isHandedOn =
            (tag.Kind == TagKind.Component || isHelper)
            && ownRules.Count == rules.Count
            && !rules.Exists(rule => rule.Class.IsAncestor);
        if ((ownRules.Count > 0 && !isHandedOn) || globalRules.MayExist(used.Name))
        {
            return null;
        }

        if (!isHandedOn && globalRules.MayBeUnbuilt(used.Name))
        {
            return null;
        }

        var sheet = rules.OrderBy(rule => !rule.Sheet.IsSource).First().Sheet.File.DisplayPath;
        if (!isHandedOn)
        {
            var message =
                $"'{used.Name}' is defined only in {sheet}, whose styles do not reach this file. "
                + "Move the rule to a global stylesheet, or put it after ::deep.";
            return new Finding(DiagnosticKinds.OutOfScope, document.Path, used.Span, message) { Class = used.Name };
        }

        var target = isHelper
            ? $"this <{tag.Name}>, which a tag helper handles"
            : $"the elements that <{tag.Name}> renders";
        var cure =
            $"Write the rule as '::deep .{used.Name}', and keep the {(isHelper ? "tag" : "component")} inside an element of this file.";
        return SharesScope(document.Path, tag)
            ? null
            : new Finding(
                DiagnosticKinds.HandedToChild,
                document.Path,
                used.Span,
                $"'{used.Name}' is defined only in {sheet}, whose styles do not reach {target}. {cure}"
            )
            {
                Class = used.Name,
            };
    }

    private Finding? DeepWithoutElement(Document document, Tag tag, ClassOccurrence used)
    {
        var sheets = styles.RulesOf(used.Name).Select(rule => rule.Sheet).Distinct().ToList();
        if (
            CssIsolation.HasElementAround(tag)
            || sheets is []
            || !sheets.TrueForAll(sheet => document.Path.Equals(sheet.Owner, StringComparison.OrdinalIgnoreCase))
        )
        {
            return null;
        }

        var compounds = sheets
            .SelectMany(sheet => sheet.Rules)
            .SelectMany(rule => rule.Selectors)
            .SelectMany(CompoundSelector.Parse)
            .Where(compound => compound.Classes.Contains(used.Name))
            .ToList();
        var isOnlyDeep = compounds.Count > 0 && compounds.TrueForAll(compound => compound.IsDeep);

        // With "h2 ::deep + .x" a sibling is enough, and a component that renders itself has its own elements around
        // it.
        var mayStillMatch =
            compounds.Exists(compound => compound.Combinator is '+' or '~')
            || document.Tags.Exists(other => CssIsolation.IsFileOf(other, document.Path));
        if (
            !isOnlyDeep
            || mayStillMatch
            || document.IsHalfTyped
            || _isolation.IsScopeShared(document.Path)
            || globalRules.MayExist(used.Name)
        )
        {
            return null;
        }

        var message =
            $"'{used.Name}' is defined only after ::deep in {sheets[0].File.DisplayPath}, "
            + $"and no element of this file stands around <{tag.Name}>. Put it inside one, such as a <div>.";
        return new Finding(DiagnosticKinds.HandedToChild, document.Path, used.Span, message) { Class = used.Name };
    }

    // A component that is handed a class puts it on an element of its own, or hands it on.
    private bool MayLandInScope(ProjectSheet sheet, Document document, Tag tag) =>
        sheet.Owner is { } owner
        && (CssIsolation.IsFileOf(tag, owner) || (!Reaches(sheet, document.Path) && _components.MayHandOn(tag, owner)));

    private bool Reaches(ProjectSheet sheet, string path) =>
        sheet.Owner is { } owner
        && (owner.Equals(path, StringComparison.OrdinalIgnoreCase) || HaveOneScope(owner, path));

    private bool SharesScope(string path, Tag tag) =>
        host.Documents.Any(child =>
            child.Kind == DocumentKind.Component
            && CssIsolation.IsFileOf(tag, child.Path)
            && HaveOneScope(child.Path, path)
        );

    private bool HaveOneScope(string one, string other) =>
        host.CssScopeOf(one) is { } scope && scope == host.CssScopeOf(other);
}
