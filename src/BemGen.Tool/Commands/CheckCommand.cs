using BemGen.Checks;
using BemGen.Tool.Workspaces;
using Spectre.Console;

namespace BemGen.Tool.Commands;

/// <summary>A report with its place worked out.</summary>
internal sealed record PlacedReport(
    BemGen.Checks.Rule Rule,
    Severity Severity,
    string Message,
    string Path,
    (LinePlace Start, LinePlace End)? Range
);

internal sealed class CheckCommand(Terminal terminal, Severity lowest, bool isSarif)
{
    public int Run(string path, CancellationToken cancellation)
    {
        using var target = Target.Read(path, terminal, keepsPlaces: false, cancellation);
        var all = target.Projects.SelectMany(project => ReportsOf(project, cancellation)).Distinct().ToList();
        var shown = all.Where(report => report.Severity >= lowest)
            .OrderBy(report => report.Path, StringComparer.Ordinal)
            .ThenBy(report => report.Range?.Start.Line)
            .ThenBy(report => report.Range?.Start.Column)
            .ToList();
        new UnseenReport(target.Projects, terminal.Display, listsAll: false).Lines().ForEach(terminal.Note);
        if (isSarif)
        {
            terminal.Output.WriteLine(Sarif.Of(shown, terminal));
        }
        else
        {
            Print(shown, target.Projects.Count);
        }

        return shown.Exists(report => report.Severity >= Severity.Warning) ? ExitCodes.Failed : ExitCodes.Done;
    }

    private IEnumerable<PlacedReport> ReportsOf(WorkspaceProject project, CancellationToken cancellation)
    {
        var withUnused = project.Evaluated.Severities.Of(Rules.Unused, null) >= lowest;
        foreach (
            var reports in project
                .Reports(project.Open.Checks.All(withUnused, cancellation), Severity.Info)
                .GroupBy(report => report.Finding.Path)
        )
        {
            var lines = reports.Key is { } file ? new LineMap(project.Open.TextOf(file) ?? "") : null;
            foreach (var (finding, severity, _) in reports)
            {
                var range = lines is null
                    ? default((LinePlace, LinePlace)?)
                    : (lines.PlaceOf(finding.Span.Start), lines.PlaceOf(finding.Span.End));
                yield return new PlacedReport(
                    finding.Rule,
                    severity,
                    finding.Message,
                    reports.Key ?? project.Evaluated.File,
                    range
                );
            }
        }
    }

    private void Print(List<PlacedReport> reports, int projects)
    {
        foreach (var report in reports)
        {
            terminal.Output.WriteLine(
                $"{terminal.Display(report.Path, report.Range?.Start)}: "
                    + $"{report.Severity.ToString().ToLowerInvariant()} {report.Rule.Id}: {report.Message}"
            );
        }

        int Count(Severity severity) => reports.Count(report => report.Severity == severity);
        var (errors, warnings) = (Count(Severity.Error), Count(Severity.Warning));
        var infos = lowest == Severity.Info ? $", {Terminal.Count(Count(Severity.Info), "info")}" : "";
        var colour =
            errors > 0 ? Color.Red
            : warnings > 0 ? Color.Yellow
            : Color.Green;
        terminal.Summary(
            $"{Terminal.Count(errors, "error")}, {Terminal.Count(warnings, "warning")}{infos} in {Terminal.Count(projects, "project")}.",
            colour
        );
    }
}
