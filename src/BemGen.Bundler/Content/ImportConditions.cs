using BemGen.Css;

namespace BemGen.Bundler.Content;

internal static class ImportConditions
{
    /// <summary>
    /// The at-rules that do for an inlined file what <c>layer(a) supports(b) print</c> did for its import, outermost
    /// first.
    /// </summary>
    public static List<string> AsRules(string conditions)
    {
        var layer = Take(ref conditions, "layer");
        var supports = Take(ref conditions, "supports");
        List<string?> rules =
        [
            conditions.Length == 0 ? null : $"@media {conditions}",
            supports is null ? null : $"@supports ({supports})",
            layer is null ? null : $"@layer {layer}".Trim(),
        ];
        return [.. rules.OfType<string>()];
    }

    private static string? Take(ref string conditions, string function)
    {
        var end = CssText.SkipName(conditions, 0, conditions.Length);
        if (!CssText.Matches(conditions, 0, end, function))
        {
            return null;
        }

        for (var depth = 0; end < conditions.Length && (depth > 0 || conditions[end] == '('); end++)
        {
            depth +=
                conditions[end] == '(' ? 1
                : conditions[end] == ')' ? -1
                : 0;
        }

        var argument = end > function.Length + 1 ? conditions[(function.Length + 1)..(end - 1)] : "";
        conditions = conditions[end..].Trim();
        return argument;
    }
}
