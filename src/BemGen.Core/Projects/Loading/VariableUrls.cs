using System.Text.RegularExpressions;

namespace BemGen.Projects;

/// <summary>
/// Less may put a variable in an import's URL. Its value is known only later, so every plain value that it is given is
/// tried.
/// </summary>
internal static class VariableUrls
{
    private const int MaxUrls = 16;

    public static bool HasVariable(string url) => url.Contains("@{");

    public static List<string> Expand(string url, IReadOnlyList<string> sources)
    {
        List<string> urls = [url];
        foreach (
            var name in Regex
                .Matches(url, @"@\{([\w-]+)\}")
                .Cast<Match>()
                .Select(match => match.Groups[1].Value)
                .Distinct()
        )
        {
            var definition = new Regex($@"@{name} *: *~?[""']?([\w./~@-]+)[""']? *;");
            var values = sources
                .SelectMany(text => definition.Matches(text).Cast<Match>())
                .Select(match => match.Groups[1].Value)
                .Distinct()
                .ToList();
            urls =
            [
                .. urls.SelectMany(_ => values, (each, value) => each.Replace($"@{{{name}}}", value)).Take(MaxUrls),
            ];
        }

        return urls;
    }
}
