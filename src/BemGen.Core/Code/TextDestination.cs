using System.Text.RegularExpressions;

namespace BemGen.Code;

/// <summary>Tells text that plainly reaches no class: it goes into an id, a URL, a pattern or a log, or its file makes no markup.</summary>
internal static class TextDestination
{
    private const int Reach = 160;

    private static readonly string[] ProseAndInfrastructure =
    [
        ".md",
        ".rst",
        ".adoc",
        ".tf",
        ".tfvars",
        ".bicep",
        ".ps1",
        ".psm1",
        ".sh",
        ".cmd",
        ".bat",
        ".lock",
        "-lock.json",
        "Dockerfile",
        ".sln",
        ".props",
        ".targets",
    ];

    // These may hold a class as content, and build none.
    private static readonly string[] Data =
    [
        ".yml",
        ".yaml",
        ".toml",
        ".ini",
        ".config",
        ".txt",
        ".csv",
        ".log",
        ".feature",
    ];

    private static readonly Regex Target = new(
        """(?:(?:\b(?:id|for|htmlFor|href|src|url|uri|path|route|pattern|testid|controls|labelledby|describedby)|[a-z](?:Id|Url|Uri|Path|Route|Pattern)|\b(?:Id|Url)|\sname(?==))["']?\s*(?:[:=]|\+=|(?<=["']),)(?![=>])[^;=,:<>\n]*"""
            + """|(?:\bLog[A-Z]\w*|\b[Ll]og(?:ger)?\.\w+|console\.\w+|Exception|\bError|getElementById|\bRegex|\bRegExp|Redirect\w*|AddRewrite|NavigateTo|\bfetch)\s*\([^;()<>\n]*)\z""",
        RegexOptions.RightToLeft | RegexOptions.CultureInvariant
    );

    public static bool IsProseOrInfrastructure(string path) =>
        Array.Exists(ProseAndInfrastructure, path.EndsWithIgnoreCase);

    public static bool MayMakeMarkup(string path) =>
        !IsProseOrInfrastructure(path) && !Array.Exists(Data, path.EndsWithIgnoreCase);

    /// <summary>For a piece of a name that code completes.</summary>
    public static bool IsElsewhere(string text, TextSpan piece)
    {
        var before = text[Math.Max(piece.Start - Reach, 0)..piece.Start];
        var isInUrlOrId = before is [.., '/' or '#' or '^'];
        return isInUrlOrId
            || (Target.Match(before) is { Success: true } target && !target.Value.ContainsIgnoreCase("class"));
    }
}
