using System.Text.Json;
using System.Text.Json.Nodes;
using BemGen.Checks;
using BemGen.Inputs;

namespace BemGen.Tool.Output;

/// <summary>
/// Reports as SARIF 2.1, with paths from the current folder, which code scanning takes for the repository's root.
/// </summary>
internal static class Sarif
{
    private const string RootId = "%SRCROOT%";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <param name="reports">In the order of their files and lines.</param>
    /// <param name="folder">Paths are given from here.</param>
    /// <param name="repository">Fingerprints are made from here, so that they do not depend on where the command runs.</param>
    public static string Of(List<PlacedReport> reports, string folder, string repository)
    {
        var fingerprints = Fingerprints(reports, repository);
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
                [RootId] = new { uri = ProjectPath.ToUrl(folder).TrimEnd('/') + "/" },
            },
            columnKind = "utf16CodeUnits",
            results = reports.Select(report => new
            {
                ruleId = report.Rule.Id,
                ruleIndex = rules.IndexOf(report.Rule),
                level = LevelOf(report.Severity),
                message = new { text = report.Message },
                locations = new[] { new { physicalLocation = Location(report, folder) } },
                partialFingerprints = new Dictionary<string, string>
                {
                    ["primaryLocationLineHash"] = fingerprints[report],
                },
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

    // From the file, the id and the class, and a number among equals. A line that moves keeps its fingerprint.
    private static Dictionary<PlacedReport, string> Fingerprints(List<PlacedReport> reports, string repository) =>
        reports
            .Distinct()
            .GroupBy(report => $"{ProjectPath.Display(repository, report.Path)}\n{report.Rule.Id}\n{report.Class}")
            .SelectMany(same =>
                same.Select(
                    (report, index) =>
                        (report, Hash: FormattableString.Invariant($"{StableHash.Long(same.Key):x16}:{index + 1}"))
                )
            )
            .ToDictionary(each => each.report, each => each.Hash);

    private static object Describe(Rule rule) =>
        new
        {
            id = rule.Id,
            shortDescription = new { text = rule.Title },
            fullDescription = new { text = Manual.SectionOf(rule.Id)?.Split("\n\n")[1].Replace('\n', ' ') },
            help = new { text = Manual.SectionOf(rule.Id), markdown = "## " + Manual.SectionOf(rule.Id) },
            defaultConfiguration = new { level = LevelOf(rule.Severity) },
        };

    private static JsonObject Location(PlacedReport report, string folder)
    {
        var artifact = ProjectPath.Relative(folder, report.Path) is { } relative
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
