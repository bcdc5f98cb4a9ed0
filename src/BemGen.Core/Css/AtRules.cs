namespace BemGen.Css;

/// <summary>
/// The few at-rules that differ from the rest, whose prelude has no class and whose block holds rules.
/// </summary>
internal static class AtRules
{
    private static readonly string[] Groups = ["@media", "@supports", "@container", "@layer", "@starting-style"];
    private static readonly string[] Statements = ["@import", "@charset", "@namespace"];

    /// <summary>Whether its block holds what the block around it holds.</summary>
    public static bool IsGroup(string text, int start, int end) => IsOneOf(Groups, text, start, end);

    public static bool TakesNoBlock(string text, int start, int end) => IsOneOf(Statements, text, start, end);

    public static bool ContainsNoRules(string text, int start, int end)
    {
        var nameEnd = CssText.SkipName(text, start + 1, end);
        return CssText.EndsWith(text, start, nameEnd, "keyframes")
            || CssText.Matches(text, start, nameEnd, "@font-feature-values");
    }

    /// <summary>The classes that Tailwind makes from <c>@utility</c>, or null for any other rule.</summary>
    public static ClassPattern? Utility(string text, int start, int end)
    {
        var nameEnd = CssText.SkipName(text, start + 1, end);
        return CssText.Matches(text, start, nameEnd, "@utility")
            ? new ClassPattern(PatternKind.Matched, text[nameEnd..end].Trim())
            : null;
    }

    /// <summary>What an <c>@import</c> loads, or null for any other rule.</summary>
    public static string? ImportedUrl(string text, int start, int end)
    {
        var nameEnd = CssText.SkipName(text, start + 1, end);
        return CssText.Matches(text, start, nameEnd, "@import")
            ? Prelude.TakeUrl(text, Prelude.Trim(text, nameEnd, end)).Url
            : null;
    }

    /// <summary>Where the prelude's selectors start, or null where it has none.</summary>
    public static int? SelectorStart(string text, int start, int end)
    {
        var nameEnd = CssText.SkipName(text, start + 1, end);
        return
            CssText.Matches(text, start, nameEnd, "@scope")
            || CssText.Matches(text, start, nameEnd, "@nest")
            || CssText.Matches(text, start, nameEnd, "@custom-selector")
            ? nameEnd
            : null;
    }

    private static bool IsOneOf(string[] names, string text, int start, int end)
    {
        var nameEnd = CssText.SkipName(text, start + 1, end);
        foreach (var name in names)
        {
            if (CssText.Matches(text, start, nameEnd, name))
            {
                return true;
            }
        }

        return false;
    }
}
