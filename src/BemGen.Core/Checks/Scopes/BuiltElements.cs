using System.Text.RegularExpressions;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM106 for an element that <c>RenderTreeBuilder</c> opens. Only Razor's markup gets the scope attribute.</summary>
internal static class BuiltElements
{
    // The call that opens the element stands a few lines above its attributes.
    private const int LookBack = 600;

    private static readonly Regex ClassOfElement = new(
        """\.OpenElement\([^;]*;(?:\s*\w+\.AddAttribute\([^;]*;)*\s*\w+\.AddAttribute\([^;,]*,\s*"class",[^;]*$""",
        RegexOptions.CultureInvariant
    );

    public static IEnumerable<Finding> In(Document document, ClassValue value, ProjectFacts facts)
    {
        if (!facts.Styles.HasScopedSheet || value is AttributeValue or not { Evidence: Evidence.Certain })
        {
            return [];
        }

        return from word in value.Words
            where word.IsWhole
            let sheet = OnlySheetOf(word.Text, document, facts)
            where
                sheet is not null
                && IsOnBuiltElement(document.Text, word.Span.Start)
                && !GlobalRules.MayExist(word.Text, facts)
            select new Finding(
                DiagnosticKinds.HandedToChild,
                document.Path,
                word.Span,
                $"'{word.Text}' is defined only in {sheet.File.DisplayPath}, whose styles do not reach an element that RenderTreeBuilder opens. "
                    + $"Write the element as markup, or the rule as '::deep .{word.Text}'."
            )
            {
                Class = word.Text,
            };
    }

    /// <summary>The scoped stylesheet of this component, where it has every rule of a class and each needs the scope.</summary>
    private static ProjectSheet? OnlySheetOf(string name, Document document, ProjectFacts facts)
    {
        var rules = facts.Styles.RulesOf(name).ToList();
        var owner = document.Path.EndsWithOrdinal(".cs") ? document.Path[..^".cs".Length] : document.Path;
        var needsScope =
            rules.Count > 0
            && rules.TrueForAll(rule =>
                rule.Sheet.Owner == owner && rule.Sheet.PlacesOf(rule.Class) == ScopePlaces.Scoped
            );

        // Code may write the scope by hand.
        return needsScope && facts.Host.CssScopeOf(owner) is null && !document.Text.Contains("\"b-")
            ? rules[0].Sheet
            : null;
    }

    private static bool IsOnBuiltElement(string text, int at) =>
        ClassOfElement.IsMatch(text[Math.Max(at - LookBack, 0)..at]);
}
