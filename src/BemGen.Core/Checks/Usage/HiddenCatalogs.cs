using System.Text.RegularExpressions;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM108: a Razor <c>@using</c> of a library whose catalog has the name of the project's own.</summary>
internal static class HiddenCatalogs
{
    private static readonly Regex Using = new(
        @"^[ \t]*@using[ \t]+(?:global::)?([\w.]+)[ \t;]*\r?$",
        RegexOptions.Multiline | RegexOptions.CultureInvariant
    );

    public static IEnumerable<Finding> In(Document document, ProjectFacts facts) =>
        from match in document.Kind.IsRazor() && facts.Host.Libraries.Count > 0
            ? Using.Matches(document.Text).Cast<Match>()
            : []
        let name = match.Groups[1]
        from catalogs in facts.Host.Libraries.Select(library => library.Catalogs).OfType<CatalogSet>()
        where
            catalogs.Namespace == name.Value
            && name.Value != facts.Styles.Manifest.Namespace
            && !document.IsInComment(name.Index)
        from catalog in catalogs.Names
        where facts.Styles.TypedFacts.Any(fact => fact.File.Settings.Catalog == catalog)
        select new Finding(
            DiagnosticKinds.MisusedBuilder,
            document.Path,
            new TextSpan(name.Index, name.Length),
            $"This makes '{catalog}' mean the catalog of {name.Value} in Razor, while in C# it means this project's own. "
                + $"Give one of them another name with BemCatalog, or write '@using Ui = {name.Value}.{catalog}'."
        );
}
