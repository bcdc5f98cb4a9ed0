using System.Text.Json;
using System.Text.Json.Nodes;
using BemGen.Checks;
using BemGen.Inputs;

namespace BemGen.Tool.Output;

/// <summary>
/// Reports as SARIF 2.1, with paths from a root that the log names.
/// </summary>
internal static class Sarif
{
    private const string RootId = "%SRCROOT%";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <param name="reports">In the order of their files and lines.</param>
    /// <param name="folder">Paths are given from here. Code scanning takes it for the top of the work tree.</param>
    /// <param name="repository">Fingerprints are made from here, so that they do not depend on where the command runs.</param>
    public static string Write(List<LocatedReport> reports, string folder, string repository)
    {
        var fingerprints = Fingerprints(reports, repository);
        var rules = reports
            .Select(report => report.Kind)
            .DistinctBy(kind => kind.Id)
            .OrderBy(kind => kind.Id, StringComparer.Ordinal)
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
                ruleId = report.Kind.Id,
                ruleIndex = rules.FindIndex(kind => kind.Id == report.Kind.Id),
                level = LevelOf(report.Severity),
                message = new { text = Plain(report.Message) },
                locations = new[] { new { physicalLocation = Location(report, folder) } },
                partialFingerprints = new Dictionary<string, string>
                {
                    // GitHub works out primaryLocationLineHash itself, and warns where a log has another value.
                    ["bemGenFinding/v1"] = fingerprints[report],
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
    private static Dictionary<LocatedReport, string> Fingerprints(List<LocatedReport> reports, string repository) =>
        reports
            .Distinct()
            .GroupBy(report => $"{ProjectPath.Display(repository, report.Path)}\n{report.Kind.Id}\n{report.Class}")
            .SelectMany(same =>
                same.Select(
                    (report, index) =>
                        (report, Hash: FormattableString.Invariant($"{StableHash.Long(same.Key):x16}:{index + 1}"))
                )
            )
            .ToDictionary(each => each.report, each => each.Hash);

    private static object Describe(DiagnosticKind kind) =>
        new
        {
            id = kind.Id,
            shortDescription = new { text = kind.Title },
            fullDescription = new { text = Plain(Manual.SectionOf(kind.Id)?.Split("\n\n")[1].Replace('\n', ' ')) },
            help = new { text = Plain(Manual.SectionOf(kind.Id)), markdown = "## " + Plain(Manual.SectionOf(kind.Id)) },
            defaultConfiguration = new { level = LevelOf(kind.Severity) },
        };

    private static JsonObject Location(LocatedReport report, string folder)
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

    // In a message of SARIF, a single brace starts a placeholder.
    private static string Plain(string? text) => (text ?? "").Replace("{", "{{").Replace("}", "}}");
}
