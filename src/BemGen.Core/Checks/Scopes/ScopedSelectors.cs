using BemGen.Checks;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM010: a compound that gets the scope attribute must match an element which the file itself writes.</summary>
internal sealed class ScopedSelectors(ProjectFacts project, FileElements elements)
{
    public IEnumerable<Finding> In(ProjectSheet sheet, CancellationToken cancellation)
    {
        var document = project.FindDocument(sheet.Owner ?? "");
        if (
            document is null
            || document.IsHalfTyped
            || sheet.IsPartlyUnread
            || elements.Isolation.IsScopeShared(document.Path)
        )
        {
            yield break;
        }

        var judged = sheet.Served.Where(each =>
            each is { HasStyles: true, IsIgnored: false, IsDropped: false, IsUnderstood: true }
        );
        foreach (var selector in judged.DistinctByKey(each => (each.Span, each.Flat)))
        {
            cancellation.ThrowIfCancellationRequested();

            // A nested rule whose parent matches nothing is reported there.
            if (
                Unmatched(selector, document) is { } compound
                && (selector.Parent is null || Unmatched(selector.Parent, document) is null)
            )
            {
                var shown = RuleDoc.Quote(selector.Flat);
                yield return new Finding(
                    DiagnosticKinds.MatchesNothing,
                    sheet.File.FullPath,
                    selector.Span,
                    $"'{shown}' can match nothing: {Cause(compound, document)}"
                );
            }
        }
    }

    private CompoundSelector? Unmatched(ServedSelector selector, Document document) =>
        selector.Compounds.Find(compound =>
            ServedSelector.IsScoped(compound) && !elements.AnyScopedMatches(document, compound)
        );

    private string Cause(CompoundSelector scoped, Document document)
    {
        var file = ProjectPath.FileName(document.Path);
        if (scoped.Pseudos.Contains(":root") || scoped.Element is "html" or "body")
        {
            return $"a scoped rule reaches only the elements of {file}, and the page's root and body are not among them. "
                + "Move it to a global stylesheet.";
        }

        if (scoped.Span.Length == ScopeRewriter.Mark.Length)
        {
            return $"no element of {file} has its scope, so there is none to start from. Put a <div> around the markup.";
        }

        if (elements.UnscopedMatch(document, scoped) is not { } tag)
        {
            return $"{file} writes no such element. Take the selector out, or put ::deep before it if a child renders the element.";
        }

        var cure = ViewTags.IsNeverScoped(tag) ? "Move it to a global stylesheet." : "Put ::deep before it.";
        return $"it fits <{tag.ShortName}>, {elements.Isolation.WhyUnscoped(document, tag)}, so the scope of {file} is missing there. {cure}";
    }
}
