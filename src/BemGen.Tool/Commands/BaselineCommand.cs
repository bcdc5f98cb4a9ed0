using System.Text;
using BemGen.Checks;
using BemGen.Edits;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

internal sealed class BaselineCommand(Terminal terminal, bool isStrict)
{
    /// <summary>Today's warnings of this command and of the build, which sees less and so may warn of more.</summary>
    public static Baseline Current(WorkspaceProject project, RepositoryChecks checks, CancellationToken cancellation)
    {
        var withUnused = DiagnosticKinds
            .FoundIn(Stages.WholeProject)
            .Any(kind => project.Evaluated.Severities.Of(kind, null) >= Severity.Warning);
        IEnumerable<(BaselineKey, int)> Entries(IEnumerable<Finding> findings) =>
            project
                .Reports(findings, Severity.Warning, usesBaseline: false)
                .Where(report =>
                    report.Finding.Kind.Severity != Severity.Error
                    && report.Finding.Kind != DiagnosticKinds.AwkwardSetting
                )
                .GroupBy(report => Baseline.KeyOf(report.Finding, project.Open.Items.Folder))
                .Select(same => (same.Key, DiagnosticKinds.IsOfStrictMode(same.Key.Id) ? 1 : same.Count()));

        return Baseline.FromEntries(
            Entries(checks.Check(project.Open, withUnused))
                .Concat(Entries(project.Open.AsBuilt().Checks.CheckAll(withUnused, cancellation)))
        );
    }

    public int Run(string path, CancellationToken cancellation)
    {
        using var writing = new WritingCommand(terminal, "baseline", isDryRun: false);
        using var target = writing.Read(path, new ReadOptions { IsStrict = isStrict }, cancellation);

        var checks = target.StartChecks(cancellation);
        var (total, code) = (0, ExitCodes.Done);
        var changes = new Changes();
        List<string> report = [];

        // Projects in one folder share one file.
        foreach (var projects in target.Projects.GroupBy(project => $"{project.Open.Items.Folder}/{Baseline.FileName}"))
        {
            var file = projects.Key;
            if ((projects.First().Open.Baseline.Fault ?? target.Guard.Refusal(file)) is { } fault)
            {
                terminal.Note($"bemgen: {terminal.Display(file)} was left as it is. {fault}");
                code = ExitCodes.WrongCall;
                continue;
            }

            var baseline = Baseline.FromEntries(
                projects
                    .SelectMany(project => Current(project, checks, cancellation).Counts)
                    .Select(entry => (entry.Key, entry.Value))
            );
            if (baseline.Counts.Count > 0 || File.Exists(file))
            {
                Record(file, baseline, changes);
                report.Add($"{terminal.Display(file)}: {Terminal.Count(baseline.Counts.Values.Sum(), "warning")}");
                total += baseline.Counts.Values.Sum();
            }
        }

        report.Add($"Recorded {Terminal.Count(total, "warning")}. From now on only new ones show.");
        return Math.Max(code, writing.Apply(changes, report, target, cancellation));
    }

    // A file that exists is changed in place, so that it keeps its line ends and its mode.
    private static void Record(string file, Baseline baseline, Changes changes)
    {
        if (Disk.ReadSource(file) is { } earlier)
        {
            changes.Replace(file, earlier, baseline.WriteLike(earlier));
        }
        else
        {
            OutputFile.Write(file, Encoding.UTF8.GetBytes(baseline.Write()));
        }
    }
}
