using System.Collections.Concurrent;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// BEM010. The SDK adds a file's scope attribute to the last compound of each selector, or to the last before
/// <c>::deep</c>. So that compound must match an element which the file itself writes.
/// </summary>
internal sealed class ScopedSelectors(ProjectFacts project)
{
    private readonly CssIsolation _isolation = new(project.Host);
    private readonly ConcurrentDictionary<string, bool> _mayBeAdded = new();

    private List<Document> WithScripts => field ??= [.. project.Host.Documents.Where(document => document.HasScript)];

    public IEnumerable<Finding> In(ProjectSheet sheet, CancellationToken cancellation)
    {
        var document = project.FindDocument(sheet.Owner ?? "");
        if (document is null || document.IsHalfTyped || sheet.IsPartlyUnread || _isolation.IsScopeShared(document.Path))
        {
            yield break;
        }

        var elements = ElementsOf(document);
        foreach (
            var rule in sheet
                .Rules.Where(rule => rule is { HasStyles: true, IsIgnored: false, IsNestedCss: false })
                .DistinctByKey(rule => rule.Span)
        )
        {
            var typed = Prelude.Split(sheet.Text, rule.Span, ',');
            foreach (var (selector, index) in rule.Selectors.Select((selector, index) => (selector, index)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (WhyNothingMatches(selector, document, elements) is { } cause)
                {
                    var span = typed.Count == rule.Selectors.Count ? typed[index] : rule.Span;
                    yield return new Finding(
                        DiagnosticKinds.MatchesNothing,
                        sheet.File.FullPath,
                        span,
                        $"'{RuleDoc.OneLine(selector, 0, selector.Length, 80)}' can match nothing: {cause}"
                    );
                }
            }
        }
    }

    private static bool CanMatch(CompoundSelector compound, Element element, Func<string, bool> mayBeAdded)
    {
        var name = compound.Pseudos.Contains(":root") ? "html" : compound.Element;
        return (name is null || element.Name is null || name.Equals(element.Name, StringComparison.OrdinalIgnoreCase))
            && (compound.Id is null || element.Id is null || compound.Id == element.Id)
            && (
                element.Classes is null
                || compound.Classes.TrueForAll(each => element.Classes.Contains(each) || mayBeAdded(each))
            );
    }

    private string? WhyNothingMatches(string selector, Document document, List<Element> elements)
    {
        var isUnderstood =
            selector.IndexOfAny([SelectorReader.Unknown, '%', '&', '|']) < 0
            && !selector.Contains("/deep/")
            && !selector.Contains(">>>");
        var scoped = CompoundSelector.Parse(selector).LastOrDefault(compound => !compound.IsDeep);
        if (!isUnderstood || scoped is null || elements.Exists(element => CanMatch(scoped, element, MayBeAddedByCode)))
        {
            return null;
        }

        var file = ProjectPath.FileName(document.Path);
        if (scoped.Pseudos.Contains(":root") || scoped.Element is "html" or "body")
        {
            return $"a scoped rule reaches only the elements of {file}, and the page's root and body are not among them. "
                + "Move it to a global stylesheet.";
        }

        var renderer = document.Tags.Find(tag =>
            scoped.Element is not null
            && (
                tag.Kind == TagKind.Component ? KnownFrameworks.ElementOf(tag.ShortName)
                : _isolation.IsTagHelper(document, tag) ? tag.Name
                : null
            ) == scoped.Element
        );
        if (renderer is not null)
        {
            var who =
                renderer.Kind == TagKind.Component
                    ? $"only <{renderer.ShortName}> renders that {scoped.Element}"
                    : $"a tag helper handles that {scoped.Element}";
            return $"{who}, so it lacks the scope of {file}. Put ::deep before '{scoped.Element}'.";
        }

        if (scoped.Classes is [var name, ..] && TagWithoutScope(scoped, document) is { } lacking)
        {
            var who = lacking.Kind == TagKind.Component ? "the component renders" : "a tag helper handles";
            return $"'{name}' is on <{lacking.ShortName}>, which {who}, so it lacks the scope of {file}. Put ::deep before it.";
        }

        return $"{file} writes no such element. Take the selector out, or put ::deep before it if a child renders the element.";
    }

    private Tag? TagWithoutScope(CompoundSelector scoped, Document document) =>
        document
            .Values.OfType<AttributeValue>()
            .Where(value => scoped.Classes.TrueForAll(name => value.Words.Any(word => word.Text == name)))
            .Select(value => value.Tag)
            .FirstOrDefault(tag => tag.Kind == TagKind.Component || _isolation.IsTagHelper(document, tag));

    private bool MayBeAddedByCode(string name) =>
        _mayBeAdded.GetOrAdd(name, _ =>
            project.Frameworks.Of(name).Any(each => each.Framework.IsAlwaysOn)
            || project.Styles.IsVendors(name)
            || WithScripts.Exists(document => document.ScriptsMention(name))
        );

    private List<Element> ElementsOf(Document document)
    {
        var values = document
            .Values.OfType<AttributeValue>()
            .Where(value => value.IsOfElement)
            .ToLookup(value => value.Tag);
        List<Element> elements = [];
        foreach (var tag in document.Tags)
        {
            var isScopedByHand = _isolation.IsScopedByHand(document, tag);
            if (tag.Kind == TagKind.Component && isScopedByHand)
            {
                elements.Add(new Element(null, null, null));
            }
            else if (tag.Kind != TagKind.Component && (isScopedByHand || !_isolation.IsTagHelper(document, tag)))
            {
                var words = values[tag].SelectMany(value => value.Words).ToList();
                var isBound =
                    tag.HasSplat
                    || tag.Attributes.Exists(attribute =>
                        attribute.Name.Length > "class".Length && attribute.Name.ContainsIgnoreCase("class")
                    );
                var id = tag.Find("id");
                elements.Add(
                    new Element(
                        tag.Name.Contains("@") ? null : tag.Name,
                        tag.HasSplat || id?.Code.Count > 0 ? null : id?.Value.In(document.Text) ?? "",
                        isBound || words.Exists(word => !word.IsWhole) ? null : [.. words.Select(word => word.Text)]
                    )
                );
            }
        }

        return elements;
    }

    /// <summary>An element that has the scope attribute. Null stands for what Razor decides at run time.</summary>
    private sealed record Element(string? Name, string? Id, HashSet<string>? Classes);
}
