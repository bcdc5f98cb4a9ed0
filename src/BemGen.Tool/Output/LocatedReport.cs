using BemGen.Checks;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Output;

/// <summary>A report with its lines worked out. <paramref name="Range"/> is null for a project as a whole.</summary>
internal sealed record LocatedReport(
    DiagnosticKind Kind,
    Severity Severity,
    string Message,
    string Path,
    (LineColumn Start, LineColumn End)? Range
)
{
    public string? Class { get; init; }

    public string SeverityWord => Severity.ToString().ToLowerInvariant();

    /// <summary>In the order of their files and lines. A file that two projects share is reported once.</summary>
    public static List<LocatedReport> Sort(IEnumerable<Report> reports) =>
        [
            .. reports
                .GroupBy(report => report.Path)
                .OrderBy(file => file.Key, StringComparer.Ordinal)
                .SelectMany(InFile),
        ];

    private static IEnumerable<LocatedReport> InFile(IGrouping<string, Report> reports)
    {
        var today = new LineMap(reports.First().Project.Open.TextOf(reports.Key) ?? "");
        foreach (
            var report in reports
                .DistinctBy(report => (report.Finding.Span, report.Finding.Message))
                .OrderBy(report => report.Finding.Span.Start)
        )
        {
            var (finding, severity, _) = report;
            var lines = report.Text is null ? today : new LineMap(report.Text);
            var range = finding.Path is null
                ? default((LineColumn, LineColumn)?)
                : (lines.LineColumnAt(finding.Span.Start), lines.LineColumnAt(finding.Span.End));
            yield return new LocatedReport(finding.Kind, severity, finding.Message, reports.Key, range)
            {
                Class = finding.Class,
            };
        }
    }
}
