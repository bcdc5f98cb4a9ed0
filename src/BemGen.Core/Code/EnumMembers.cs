using System.Text.RegularExpressions;

namespace BemGen.Code;

/// <summary>Finds the members of enums in C# or TypeScript. Code often writes such a name as a class.</summary>
internal static class EnumMembers
{
    private static readonly Regex Declaration = new(
        @"\benum\s+\w+[^{};""]{0,80}\{(?<body>[^{}]*)",
        RegexOptions.CultureInvariant
    );

    // The name that starts an entry, after any comments and attributes.
    private static readonly Regex Member = new(
        @"(?:\G|,|\n)(?>\s*(?:\[[^\]\n]*\]\s*)*)(?<name>[A-Za-z_]\w*)(?=\s*(?:[,=/]|$))",
        RegexOptions.CultureInvariant | RegexOptions.Multiline
    );

    public static IEnumerable<TextSpan> In(string text) =>
        from declaration in text.Contains("enum ") ? Declaration.Matches(text).Cast<Match>() : []
        let body = declaration.Groups["body"]
        from member in Member.Matches(body.Value).Cast<Match>()
        let name = member.Groups["name"]
        select new TextSpan(body.Index + name.Index, name.Length);
}
