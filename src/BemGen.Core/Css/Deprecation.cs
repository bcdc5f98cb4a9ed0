using System.Text.RegularExpressions;

namespace BemGen.Css;

/// <summary>Reads the reason after <c>@deprecated</c>.</summary>
internal static class Deprecation
{
    private const string Name = @"[`'""]?(?:\.|(?:var\()?(?=--))(?<name>[\w-]*\w)";

    private static readonly Regex AnyName = new($@"(?<![\w.-]){Name}", RegexOptions.CultureInvariant);

    private static readonly Regex Advice = new(
        @"(?:^|(?<!(?:not|n't|never)\s+)\b(?:use|prefer|try|(?:replaced?(?: it)?|superseded) (?:by|with)|(?:renamed|moved?|switch|migrate) to|in favou?r of|now)\s+(?:the\s+)?(?:\w+\s+)?(?<!\b(?:with|on|in|inside|beside|under)\s+))"
            + Name,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>
    /// The one class or custom property that a reason tells to take instead, as "Use .chip--flat." does. Null where it
    /// names several, or only mentions one.
    /// </summary>
    public static string? SuccessorIn(string reason, string deprecated)
    {
        List<string> NamesBy(Regex pattern) =>
            [.. pattern.Matches(reason).Cast<Match>().Select(match => match.Groups["name"].Value).Except([deprecated])];

        return NamesBy(AnyName) is [var only] && NamesBy(Advice).Contains(only) ? only : null;
    }
}
