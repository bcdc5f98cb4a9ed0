using BemGen.Checks;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM012: a rule that the browser drops.</summary>
internal static class DeadRules
{
    public static IEnumerable<Finding> In(ProjectSheet sheet, InputManifest manifest)
    {
        // A half-typed file already gets BEM003, and one finding is enough.
        if (sheet.IsPartlyUnread)
        {
            return [];
        }

        var isServedAsItIs = IsServedAsItIs(sheet, manifest);
        var spoilt =
            from problem in sheet.Problems
            where
                isServedAsItIs
                && (
                    problem.Kind == ProblemKind.DroppedRule
                    || (problem.Kind == ProblemKind.StrayEnd && sheet.Owner is not null)
                )
            select (problem.Span, Message: problem.Detail + ".");
        var unknown =
            !ScopeRewriter.MayHaveLeftover(sheet.Text) ? []
            : sheet.Owner is not null ? Leftovers(sheet)
            : isServedAsItIs && IsInWebRoot(sheet) ? DeepInGlobalCss(sheet)
            : [];
        return spoilt
            .Concat(unknown)
            .Select(each => new Finding(DiagnosticKinds.DroppedRule, sheet.File.FullPath, each.Span, each.Message));
    }

    private static bool IsInWebRoot(ProjectSheet sheet) => sheet.File.DisplayPath.StartsWithOrdinal("wwwroot/");

    // A bundler may mend what a browser would drop, or give it a meaning.
    private static bool IsServedAsItIs(ProjectSheet sheet, InputManifest manifest) =>
        sheet.File.FullPath.EndsWithIgnoreCase(".css")
        && (
            sheet.Owner is not null
            || IsInWebRoot(sheet)
            || !manifest.OutsideCode.Any(code => code.Kind is OutsideKind.NpmPackage)
        );

    private static string Dropped(string selector) => $"The browser drops the rule '{RuleDoc.Quote(selector)}'";

    private static IEnumerable<(TextSpan Span, string Message)> Leftovers(ProjectSheet sheet) =>
        sheet
            .Served.Where(selector =>
                selector
                    is { IsIgnored: false, HasStyles: true, Leftover: not null, Parent: null or { IsDropped: false } }
            )
            .Where(selector => ScopeRewriter.LeftoverIn(selector.Text) is not null)
            .DistinctByKey(selector => selector.Span)
            .Select(selector => (selector.Span, $"{Dropped(selector.Flat)}: {Cause(selector)}"));

    private static string Cause(ServedSelector selector)
    {
        var piece = ScopeRewriter.LeftoverIn(selector.Text) ?? "";
        var deep = ScopeRewriter.FindDeep(selector.Flat);
        return !piece.Equals(ScopeRewriter.Deep, StringComparison.OrdinalIgnoreCase)
                ? $"CSS isolation does not know '{(piece[^1] == '(' ? piece + ")" : piece)}'. Write ::deep, with a space on each side."
            : selector.IsPassedOver
                ? "the SDK does not rewrite ::deep in the first nested rule. Write the rule at the top level."
            : deep >= 0 && selector.Parent is null ? "the SDK rewrites only one ::deep in a selector. Keep the first."
            : "the SDK rewrites ::deep only in lower case, with a space before it and no parentheses.";
    }

    private static IEnumerable<(TextSpan Span, string Message)> DeepInGlobalCss(ProjectSheet sheet) =>
        sheet
            .Rules.Where(rule =>
                !rule.IsIgnored && ScopeRewriter.LeftoverIn(rule.Span.In(sheet.Text)) == ScopeRewriter.Deep
            )
            .Select(rule =>
                (
                    rule.Span,
                    $"{Dropped(rule.Span.In(sheet.Text))}: ::deep works only in a scoped stylesheet. Take it out."
                )
            );
}
