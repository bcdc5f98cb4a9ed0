using System.Text.Json;
using BemGen.Checks;

namespace BemGen.Tool.Output;

/// <summary>The forms in which <c>check</c> gives its reports, but for SARIF.</summary>
internal static class Formats
{
    private const int MostClasses = 20;
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static string Json(List<LocatedReport> reports, List<string> unseen, Func<string, string> display)
    {
        var findings = reports.Select(report => new
        {
            id = report.Kind.Id,
            severity = report.SeverityWord,
            file = display(report.Path),
            line = report.Range?.Start.Line + 1,
            column = report.Range?.Start.Column + 1,
            endLine = report.Range?.End.Line + 1,
            endColumn = report.Range?.End.Column + 1,
            @class = report.Class,
            message = report.Message,
        });
        return Serialize(new { findings, unseen });
    }

    public static string Serialize(object result) => JsonSerializer.Serialize(result, Indented);

    /// <summary>A workflow command, which GitHub Actions shows on the line of a pull request.</summary>
    public static string GitHub(LocatedReport report, string file)
    {
        static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");
        static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");

        var place = report.Range is var (start, end)
            ? FormattableString.Invariant(
                $",line={start.Line + 1},col={start.Column + 1},endLine={end.Line + 1},endColumn={end.Column + 1}"
            )
            : "";
        var level = report.Severity == Severity.Info ? "notice" : report.SeverityWord;
        return $"::{level} file={Property(file)}{place},title={report.Kind.Id}::{Data(report.Message)}";
    }

    public static IEnumerable<string> Statistics(List<LocatedReport> reports)
    {
        static IEnumerable<string> Counts(IEnumerable<string> labels) =>
            labels
                .GroupBy(label => label)
                .OrderByDescending(same => same.Count())
                .ThenBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => FormattableString.Invariant($"{same.Count(), 6:N0}  {same.Key}"));

        var classes = Counts(
                reports.Where(report => report.Class is not null).Select(report => $"{report.Kind.Id}  {report.Class}")
            )
            .ToList();
        string[] rest = classes.Count > MostClasses ? [$"and {classes.Count - MostClasses} more"] : [];
        return reports.Count == 0
            ? []
            :
            [
                "By id:",
                .. Counts(reports.Select(report => $"{report.Kind.Id}  {report.Kind.Title}")),
                "By class:",
                .. classes.Take(MostClasses),
                .. rest,
            ];
    }
}
