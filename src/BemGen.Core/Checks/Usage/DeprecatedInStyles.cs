using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM109 outside class lists: a selector that overrides a library's deprecated class, and each use of a deprecated custom property.</summary>
internal sealed class DeprecatedInStyles(ProjectFacts facts, DeprecatedClasses deprecated)
{
    public IEnumerable<Finding> In(ProjectSheet sheet)
    {
        // The stylesheets that deprecate a property must go on reading it.
        var mentions = KnownNames
            .In(sheet)
            .Where(mention => !facts.Styles.Deprecations.ContainsKey(mention.Name) || IsLeftBehind(sheet, mention));
        return deprecated.IsEmpty
            ? []
            : InSelectors(sheet).Concat(InMentions(sheet.File.FullPath, sheet.Text, mentions));
    }

    public IEnumerable<Finding> In(Document document)
    {
        var mentions = KnownNames.In(document).Where(mention => !document.IsInComment(mention.Span.Start));
        return deprecated.IsEmpty
            ? []
            : InMentions(document.Path, document.Text, mentions)
                .Concat(facts.Host.IsCompiling ? [] : InMembers(document));
    }

    private static Finding WithFix(Finding finding, string? replacement) =>
        finding with
        {
            Replacement = replacement,
            Safety = FixSafety.Safe,
        };

    private bool IsLeftBehind(ProjectSheet sheet, NameMention mention) =>
        mention.Kind != MentionKind.Sets && !facts.Styles.Manifest.NeedsHost && !sheet.Text.Contains("@deprecated");

    private IEnumerable<Finding> InSelectors(ProjectSheet sheet) =>
        from place in sheet.Reportable()
        let cause = deprecated.DeprecatedOf(place.Name)
        where cause is not null && !facts.Styles.Deprecations.ContainsKey(cause)
        let successor = deprecated.SuccessorOf(cause) is { } moved ? moved + place.Name[cause.Length..] : null
        from span in PlacesOf(place, successor, sheet)
        let canFix = successor is not null
            && facts.Known.IsInLibrary(successor)
            && span.In(sheet.Text) == "." + place.Name
        select WithFix(
            deprecated.Report(sheet.File.FullPath, span, place.Name, cause),
            canFix ? "." + successor : null
        );

    // A rule that has the successor too serves both versions on purpose.
    private static IEnumerable<TextSpan> PlacesOf(ClassOccurrence first, string? successor, ProjectSheet sheet)
    {
        var rules = sheet
            .Rules.Where(rule => !rule.IsIgnored)
            .Select(rule => (rule.Span, Classes: ClassesIn(sheet.Text, rule.Span)))
            .Where(rule => rule.Classes.Exists(place => place.Name == first.Name))
            .DistinctByKey(rule => rule.Span)
            .ToList();
        return rules is []
            ? [first.Span]
            : rules
                .Where(rule => !rule.Classes.Exists(place => place.Name == successor))
                .SelectMany(rule => rule.Classes)
                .Where(place => place.Name == first.Name)
                .Select(place => place.Span);
    }

    private static List<ClassOccurrence> ClassesIn(string text, TextSpan selectors) =>
        [
            .. from run in selectors.In(text).Runs(CssText.IsNameChar)
            let start = selectors.Start + run.Start
            where text.At(start - 1) == '.'
            select new ClassOccurrence(text.Substring(start, run.Length), new TextSpan(start - 1, run.Length + 1)),
        ];

    private IEnumerable<Finding> InMentions(string path, string text, IEnumerable<NameMention> mentions) =>
        from mention in mentions
        where mention.IsProperty && deprecated.ReasonOf(mention.Name) is not null
        let successor = SuccessorOf(mention.Name)
        let block = text[
            text.SkipBackWhile(mention.Span.Start, c => c is not ('{' or '}' or '"'))..text.SkipWhile(
                mention.Span.End,
                c => c is not ('}' or '"')
            )
        ]
        let servesBoth = block.Runs(CssText.IsNameChar).Any(word => word.In(block) == successor)
        where !servesBoth || mention.Kind == MentionKind.Reads
        select WithFix(deprecated.Report(path, mention.Span, mention.Name, mention.Name), successor);

    // The compiler warns of these too, but knows no fix.
    private IEnumerable<Finding> InMembers(Document document) =>
        from owner in facts
            .Host.Libraries.Select(library =>
                (library.Catalogs, library.Deprecations, MemberOf: (Func<string, string>)library.MemberOf)
            )
            .Append((facts.Styles.CatalogSet, facts.Styles.Deprecations, OwnMemberOf))
        from property in owner.Deprecations.Keys.Where(name => name.StartsWithOrdinal("--"))
        let successor = SuccessorOf(property)
        where successor is not null && document.Text.Contains(owner.MemberOf(property))
        from catalog in owner.Catalogs?.Names ?? []
        from span in SideMembers.In(document, facts.SharedImports, catalog + SideCatalog.PropertiesSuffix)
        where span.In(document.Text) == owner.MemberOf(property)
        select WithFix(deprecated.Report(document.Path, span, property, property), owner.MemberOf(successor));

    private string OwnMemberOf(string property) =>
        facts.Styles.PropertyMembers.FirstOrDefault(member => member.Class == property)?.Name
        ?? Identifiers.Plain(property);

    private string? SuccessorOf(string property) =>
        Deprecation.SuccessorIn(deprecated.ReasonOf(property) ?? "", property) is ['-', '-', ..] successor
        && deprecated.ReasonOf(successor) is null
            ? successor
            : null;
}
