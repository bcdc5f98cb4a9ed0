using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Tool.History;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

/// <summary>Gives the reports that the options of <c>check</c> ask for: all of them, or those that a change added.</summary>
internal sealed class ReportSource(CheckOptions options, string folder, string path, CancellationToken cancellation)
    : IDisposable
{
    private readonly Func<string, bool> _isExcluded = options.Exclusion(folder);

    private readonly ChangeReports? _change = options.Since is { } reference
        ? new ChangeReports(
            BaseCommit.Find(DiskSpelling.Correct(ProjectPath.Combine(folder, path)), reference),
            options.IsStrict,
            cancellation
        )
        : null;

    public RepositoryChecks StartChecks(Target target) =>
        new(target.Facts([], cancellation), cancellation) { AddsStrictFindings = _change is not null };

    public IEnumerable<Report> Reports(Target target, RepositoryChecks checks, Severity lowest)
    {
        var reports = _change is null
            ? All(target, checks, lowest, options.UsesBaseline)
            : Added(_change, target, checks, lowest);
        return reports.Where(report =>
            report.Severity >= lowest && options.Shows(report.Finding.Kind) && !_isExcluded(report.Path)
        );
    }

    public void Dispose() => _change?.Dispose();

    private static (WorkspaceProject, BaselineKey) KeyOf(Report report) =>
        (report.Project, Baseline.KeyOf(report.Finding, report.Project.Open.Items.Folder));

    private bool NeedsUnused(WorkspaceProject project, Severity lowest) =>
        DiagnosticKinds
            .FoundIn(Stages.WholeProject)
            .Any(kind => options.Shows(kind) && project.Evaluated.Severities.Of(kind, null) >= lowest);

    private IEnumerable<Report> All(Target target, RepositoryChecks checks, Severity lowest, bool usesBaseline)
    {
        // The next project is checked on another core while this one's findings are looked up.
        target.Projects.ForEach(project => checks.Start(project.Open));
        return target.Projects.SelectMany(project =>
            project.Reports(checks.Check(project.Open, NeedsUnused(project, lowest)), lowest, usesBaseline)
        );
    }

    private IEnumerable<Report> Added(ChangeReports change, Target target, RepositoryChecks checks, Severity lowest)
    {
        if (!change.HasChange)
        {
            return [];
        }

        var today = All(target, checks, lowest, usesBaseline: false);
        change.Read(target.AllRead);
        var added = change.NewAmong(
            [.. today],
            target.Projects,
            target.Projects.Exists(project => NeedsUnused(project, lowest))
        );

        // A baseline counts findings and knows no lines, so it leaves room for a number of them.
        var room = All(target, checks, lowest, options.UsesBaseline).ToLookup(KeyOf);
        return added
            .GroupBy(KeyOf)
            .SelectMany(same =>
                same.First().Finding.Kind == DiagnosticKinds.LostRule ? same : same.Take(room[same.Key].Count())
            );
    }
}
