using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// BEM104 and BEM106: a class whose every rule CSS isolation ties to an element that this one is not.
/// </summary>
internal sealed class ScopeRules(
    ProjectStyles styles,
    KnownClasses known,
    ClassJudge judge,
    MarkupEvidence markup,
    IProjectHost host
)
{
    public IEnumerable<Finding> Of(Document document, AttributeValue value, CancellationToken cancellation)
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
            .Select(word => new[] { new ClassPlace(word.Text, word.Span) }.AsEnumerable());
        var typed = value
            .Attribute.Code.SelectMany(code => TypedChains.In(document, code, styles, cancellation))
            .Select(chain => chain.Classes);

        // Of a chain, the first class that is out of reach says enough.
        foreach (var classes in literal.Concat(typed))
        {
            if (
                classes
                    .Select(used => Check(document, value.Tag, used))
                    .FirstOrDefault(finding => finding is not null) is
                { } found
            )
            {
                yield return found;
            }
        }
    }

    private Finding? Check(Document document, Tag tag, ClassPlace used)
    {
        var rules = styles.RulesOf(used.Name).ToList();
        var isOnlyScoped = rules.TrueForAll(rule => rule.Sheet.Owner is not null && !rule.Class.IsDeep);

        // A class that stands only among a selector's ancestors may be on any element of the page.
        if (
            !isOnlyScoped
            || !rules.Exists(rule => rule.Class.IsSubject)
            || rules.Exists(rule => IsOfComponent(rule.Sheet, tag))
        )
        {
            return null;
        }

        var ownRules = rules.FindAll(rule => Reaches(rule.Sheet, document.Path));
        var isHandedOn =
            tag.Kind == TagKind.Component
            && ownRules.Count == rules.Count
            && !rules.Exists(rule => rule.Class.IsAncestor);
        if ((ownRules.Count > 0 && !isHandedOn) || MayComeFromElsewhere(used.Name))
        {
            return null;
        }

        var sheet = rules.OrderBy(rule => !rule.Sheet.IsSource).First().Sheet.File.DisplayPath;
        if (!isHandedOn)
        {
            var message =
                $"'{used.Name}' is defined only in {sheet}, whose styles do not reach this file. "
                + "Move the rule to a global stylesheet, or put it after ::deep.";
            return new Finding(Rules.OutOfScope, document.Path, used.Span, message);
        }

        var cure = $"Write the rule as '::deep .{used.Name}', and keep the component inside an element of this file.";
        return SharesScope(document.Path, tag)
            ? null
            : new Finding(
                Rules.HandedToChild,
                document.Path,
                used.Span,
                $"'{used.Name}' is defined only in {sheet}, "
                    + $"whose styles do not reach the elements that <{tag.Name}> renders. {cure}"
            );
    }

    private bool MayComeFromElsewhere(string name)
    {
        if (
            known.IsOutsideInputs(name)
            || known.MayHaveRule(name)
            || known.Find(name) is not { } found
            || !judge.IsOwn(found.Parts.Block)
        )
        {
            return true;
        }

        // A plain word such as nav-item may be Bootstrap's too.
        var isPlain = !known.ClassesOf(found.Parts.Block).Any(sibling => sibling.IsBemShaped);
        return isPlain && markup.HasUnseenStyles;
    }

    // A component that is handed a class puts it on an element of its own.
    private static bool IsOfComponent(ProjectSheet sheet, Tag tag) => sheet.Owner is { } owner && IsFileOf(tag, owner);

    private static bool IsFileOf(Tag tag, string path) =>
        tag.Kind == TagKind.Component
        && $".{tag.Name}".Ends($".{ProjectPath.FileName(ProjectPath.WithoutExtension(path))}");

    private bool Reaches(ProjectSheet sheet, string path) =>
        sheet.Owner is { } owner
        && (owner.Equals(path, StringComparison.OrdinalIgnoreCase) || HaveOneScope(owner, path));

    private bool SharesScope(string path, Tag tag) =>
        host.Documents.Any(child =>
            child.Kind == DocumentKind.Component && IsFileOf(tag, child.Path) && HaveOneScope(child.Path, path)
        );

    private bool HaveOneScope(string one, string other) =>
        host.CssScopeOf(one) is { } scope && scope == host.CssScopeOf(other);
}
