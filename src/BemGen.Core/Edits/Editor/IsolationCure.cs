using BemGen.Checks;
using BemGen.Css;
using BemGen.Edits;
using BemGen.Hosting;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// The editor's fix for BEM106: <c>::deep</c> before the class, and an element around the tag if it has none. It is
/// offered only where the rule then reaches the tag, and all that it reached before.
/// </summary>
internal sealed class IsolationCure(FileElements elements, Document document, Tag tag, string name)
{
    private const string Deep = ScopeRewriter.Deep + " ";

    // A <div> may not stand between these and their parents.
    private static readonly string[] Bound =
        "option optgroup source track area tr td th thead tbody tfoot col li".Words();

    private readonly Changes _changes = new();
    private Reach _best;

    public static Changes For(OpenProject project, Document document, Finding finding)
    {
        var tag = document.Tags.FindLast(tag => tag.Span.Contains(finding.Span.Start));
        return tag is null || finding.Class is null
            ? new Changes()
            : new IsolationCure(new FileElements(project.Facts), document, tag, finding.Class).Plan(
                project.Styles.Inputs.Where(sheet => sheet.IsLinted && sheet.Owner == document.Path)
            );
    }

    // The SDK takes only one ::deep, so any other goes.
    private static string WithDeepAt(string selector, int start)
    {
        static string Without(string part) =>
            ScopeRewriter.FindDeep(part) is >= 0 and var at
                ? part[..at] + part[(at + ScopeRewriter.Deep.Length)..].TrimStart()
                : part;

        return Without(selector[..start]) + Deep + Without(selector[start..]).TrimEnd();
    }

    private static List<ServedSelector> NestedIn(ProjectSheet sheet, ServedSelector selector)
    {
        var block = Prelude.BlockAfter(sheet.Text, selector.Span.End) ?? default;
        return [.. sheet.Served.Where(other => block.Contains(other.Span.Start))];
    }

    private Changes Plan(IEnumerable<ProjectSheet> sheets)
    {
        // While the browser drops one of its rules, that may be the rule to cure.
        foreach (
            var sheet in sheets.Where(each => !each.Problems.Any(problem => problem.Kind == ProblemKind.DroppedRule))
        )
        {
            foreach (
                var selector in sheet.ServedByClass[name].Where(each => each is { IsUnderstood: true, HasStyles: true })
            )
            {
                Cure(sheet, selector);
            }
        }

        return _best == Reach.Maybe || (_best == Reach.WithWrapper && Wrap()) ? _changes : new Changes();
    }

    private void Cure(ProjectSheet sheet, ServedSelector selector)
    {
        if (selector.Compounds.FindLast(compound => compound.Classes.Contains(name)) is not { } compound)
        {
            return;
        }

        if (!ServedSelector.IsScoped(compound))
        {
            Note(ReachBy(selector.Text));
            return;
        }

        var typed = selector.Span.In(sheet.Text);
        var nested = sheet.IsSource ? NestedIn(sheet, selector) : [];
        if (
            Cured(selector, typed) is not var (cured, served)
            || nested.Exists(other => other.Flat.Contains(ScopeRewriter.Deep))
        )
        {
            return;
        }

        // The old selector stays while the file's own elements, or the rules that Sass nests in it, may need it.
        var isNeeded = nested.Count > 0 || elements.AnyScopedMatches(document, compound);
        if (ScopeRewriter.LeftoverIn(served) is null && Note(ReachBy(served)))
        {
            _changes.Edit(sheet.File.FullPath, sheet.Text, selector.Span, isNeeded ? $"{typed}, {cured}" : cured);
        }
    }

    /// <summary>The selector to type, and what the browser then gets. Null where the class is not typed here.</summary>
    private (string Typed, string Served)? Cured(ServedSelector selector, string typed)
    {
        int? StartIn(string text) =>
            CompoundSelector.Parse(text).FindLast(each => each.Classes.Contains(name))?.Span.Start;

        if (typed.Contains(",") || StartIn(selector.Flat) is not { } flatStart)
        {
            return null;
        }

        // Sass joins &__title to its parent, so ::deep can stand only before the whole of that.
        var isSuffix = typed is ['&', '_' or '-', ..] && flatStart == 0;
        if ((StartIn(typed) ?? (isSuffix ? 0 : null)) is not { } start || (typed[start] == '&' && !isSuffix))
        {
            return null;
        }

        var cured = WithDeepAt(typed, start);
        if (selector.Parent is not { } parent)
        {
            return (cured, ScopeRewriter.Rewrite(WithDeepAt(selector.Flat, flatStart)));
        }

        // In plain CSS the scope goes on the & and so on the parent. Without one it would ask for an element between.
        cured = CompoundSelector.Parse(typed)[0].Span.Start == start ? "& " + cured : cured;
        return (cured, PlainCssRules.Nest(parent.Text, ScopeRewriter.Rewrite(cured)));
    }

    private Reach ReachBy(string served)
    {
        var compounds = CompoundSelector.Parse(served);
        return elements.ReachOf(
            document,
            tag,
            compounds,
            compounds.FindLastIndex(compound => compound.Classes.Contains(name))
        );
    }

    private bool Note(Reach reach)
    {
        _best = reach > _best ? reach : _best;
        return reach != Reach.Never;
    }

    private bool Wrap()
    {
        var wrapped = tag
            .Ancestors.Prepend(tag)
            .FirstOrDefault(each => each.Kind == TagKind.Component || !Array.Exists(Bound, each.Is));
        if (wrapped is null || (wrapped.Kind != TagKind.Component && ViewTags.IsNeverScoped(wrapped)))
        {
            return false;
        }

        // With display: contents, the new element changes no layout.
        _changes.Edit(
            document.Path,
            document.Text,
            new TextSpan(wrapped.Span.Start, 0),
            "<div style=\"display: contents\">"
        );
        _changes.Edit(document.Path, document.Text, new TextSpan(wrapped.ElementEnd, 0), "</div>");
        return true;
    }
}
