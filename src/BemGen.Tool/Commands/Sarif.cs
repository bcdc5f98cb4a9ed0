using System.Text.Json;
using System.Text.Json.Nodes;
using BemGen.Checks;
using BemGen.Inputs;

namespace BemGen.Tool.Commands;

/// <summary>
/// Reports as SARIF 2.1, with paths from the current folder, which code scanning takes for the repository's root.
/// </summary>
internal static class Sarif
{
    private const string RootId = "%SRCROOT%";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static string Of(List<PlacedReport> reports, Terminal terminal)
    {
        var rules = reports
            .Select(report => report.Rule)
            .Distinct()
            .OrderBy(rule => rule.Id, StringComparer.Ordinal)
            .ToList();
        var run = new
        {
            tool = new
            {
                driver = new
                {
                    name = "BemGen",
                    version = typeof(Sarif).Assembly.GetName().Version?.ToString(3),
                    rules = rules.Select(Describe),
                },
            },
            originalUriBaseIds = new Dictionary<string, object>
            {
                [RootId] = new { uri = ProjectPath.ToUrl(terminal.Folder).TrimEnd('/') + "/" },
            },
            columnKind = "utf16CodeUnits",
            results = reports.Select(report => new
            {
                ruleId = report.Rule.Id,
                ruleIndex = rules.IndexOf(report.Rule),
                level = LevelOf(report.Severity),
                message = new { text = report.Message },
                locations = new[] { new { physicalLocation = Location(report, terminal) } },
            }),
        };
        var log = new Dictionary<string, object>
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new[] { run },
        };
        return JsonSerializer.Serialize(log, Indented);
    }

    private static object Describe(Rule rule) =>
        new
        {
            id = rule.Id,
            shortDescription = new { text = rule.Title },
            defaultConfiguration = new { level = LevelOf(rule.Severity) },
        };

    private static JsonObject Location(PlacedReport report, Terminal terminal)
    {
        var artifact = ProjectPath.Relative(terminal.Folder, report.Path) is { } relative
            ? new JsonObject
            {
                ["uri"] = string.Join('/', relative.Split('/').Select(Uri.EscapeDataString)),
                ["uriBaseId"] = RootId,
            }
            : new JsonObject { ["uri"] = ProjectPath.ToUrl(report.Path) };
        var (start, end) = report.Range ?? default;
        var region = new JsonObject
        {
            ["startLine"] = start.Line + 1,
            ["startColumn"] = start.Column + 1,
            ["endLine"] = end.Line + 1,
            ["endColumn"] = end.Column + 1,
        };
        return new JsonObject { ["artifactLocation"] = artifact, ["region"] = region };
    }

    private static string LevelOf(Severity severity) =>
        severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };
}
