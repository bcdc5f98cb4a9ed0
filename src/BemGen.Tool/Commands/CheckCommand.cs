using BemGen.Checks;
using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Search;
using BemGen.Tool.Output;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class CheckCommand(Terminal terminal, CheckOptions options)
{
    private ReadOptions Reading =>
        new() { IsExcluded = options.Exclusion(terminal.Folder), IsStrict = options.IsStrict };

    public int Run(string path, CancellationToken cancellation)
    {
        using var source = new ReportSource(options, terminal.Folder, path, cancellation);
        if (
            options.Fixes
            && Fix(path, source, cancellation) is var code
            && (code != ExitCodes.Done || options.IsDryRun)
        )
        {
            return code;
        }

        using var target = Target.Read(path, terminal, Reading, cancellation);
        if (target.Projects.Count == 0 && !target.IsWhole)
        {
            return ExitCodes.WrongCall;
        }

        var checks = source.StartChecks(target);
        var shown = LocatedReport.Sort(source.Reports(target, checks, options.Lowest));
        var unseen = new UnseenReport(target, terminal.Display, options.IsVerbose);
        var missing = unseen.Lines();
        Print(shown, missing, target);
        List<string> notes =
        [
            .. options.IsVerbose ? unseen.Stylesheets().Concat(UnreadSheets.Lines(target, terminal.Display)) : [],
            .. missing,
            .. missing.Count > 0 || options.IsVerbose ? unseen.ShareInSight() : [],
            .. unseen.Hints(),
            .. options.Since is null ? BaselineNotes(target, checks, cancellation) : [],
        ];
        notes.AddRange(
            File.Exists(Journal.PathIn(target.Repository.Root))
                ? ["A command was stopped halfway and is pending. Run it again, or run 'bemgen abandon'."]
                : []
        );
        notes.ForEach(terminal.Note);
        if (options.Format is OutputFormat.Text or OutputFormat.GitHub)
        {
            PrintCount(shown, target.Projects.Count);
        }

        var fails =
            shown.Exists(report => report.Severity >= Severity.Warning) || (options.FailsOnUnseen && missing.Count > 0);
        return target.ExitCode(fails ? ExitCodes.Failed : ExitCodes.Done);
    }

    private int Fix(string path, ReportSource source, CancellationToken cancellation)
    {
        // Standard output is kept for the check that follows, or for the diff.
        var notes = options.IsDryRun ? terminal : new Terminal(terminal.Error, terminal.Error, terminal.Folder);
        using var writing = new WritingCommand(notes, "check --fix", options.IsDryRun);
        var silent = new Terminal(TextWriter.Null, TextWriter.Null, terminal.Folder);
        using var target = writing.Read(path, Reading, cancellation, silent);

        var changes = new Changes();
        List<string> left = [];
        var checks = source.StartChecks(target);
        var fixable = source
            .Reports(target, checks, Severity.Info)
            .Where(report => checks.IsFixSafe(report.Finding) && IsAlsoTrueInBuild(report, cancellation));
        foreach (var (finding, _, project) in fixable)
        {
            if (
                finding is not { Path: { } file, Replacement: { } replacement }
                || project.Open.TextOf(file) is not { } text
            )
            {
                continue;
            }

            if (target.Guard.Refusal(file) is { } refusal)
            {
                left.Add($"{terminal.Display(file)} was left. {refusal}");
                continue;
            }

            changes.Edit(file, text, finding.ReplacedSpan, replacement);
        }

        var extent =
            $"{Terminal.Count(changes.Files.Sum(file => file.Edits.Count()), "place")} in {Terminal.Count(changes.Files.Count(), "file")}";
        var code = writing.Apply(
            changes,
            [.. left.Distinct(), $"{(options.IsDryRun ? "Would fix" : "Fixed")} {extent}."],
            target,
            cancellation
        );
        return code == ExitCodes.WrongCall && !options.IsDryRun ? ExitCodes.Done : code;
    }

    // The build sees less than this command, and may still need a bem-ignore.
    private static bool IsAlsoTrueInBuild(Report report, CancellationToken cancellation)
    {
        if (
            report.Finding.Kind != DiagnosticKinds.StaleIgnore
            || report.Project.Open.FindDocument(report.Path) is not { } document
        )
        {
            return true;
        }

        return report.Project.Open.AsBuilt().Checks.Check(document, cancellation).Contains(report.Finding);
    }

    private IEnumerable<string> BaselineNotes(Target target, RepositoryChecks checks, CancellationToken cancellation)
    {
        foreach (
            var project in target.Projects.Where(project =>
                options.UsesBaseline && project.Open.Baseline.Counts.Count > 0
            )
        )
        {
            var needed = BaselineCommand.Current(project, checks, cancellation).Counts;
            var spare = project.Open.Baseline.Counts.Count(entry =>
                needed.GetValueOrDefault(entry.Key) < entry.Value
                && (project.Open.Manifest.IsStrict || !DiagnosticKinds.IsOfStrictMode(entry.Key.Id))
            );
            if (spare > 0)
            {
                var file = terminal.Display($"{project.Open.Items.Folder}/{Baseline.FileName}");
                yield return $"{file}: {Terminal.Count(spare, "entry is", "entries are")} no longer needed. Run 'bemgen baseline' to drop {(spare == 1 ? "it" : "them")}.";
            }
        }
    }

    private void Print(List<LocatedReport> reports, List<string> unseen, Target target)
    {
        // GitHub finds a file by its path from the top of the work tree.
        var top = Repositories.WorkTreeOf(target.Repository.Root) ?? terminal.Folder;
        if (options.Format is OutputFormat.Sarif or OutputFormat.Json)
        {
            terminal.Output.WriteLine(
                options.Format == OutputFormat.Json
                    ? Formats.Json(reports, unseen, terminal.Display)
                    : Sarif.Write(reports, top, target.Repository.Root)
            );
            return;
        }

        var lines = options switch
        {
            { ShowsStatistics: true } => Formats.Statistics(reports),
            { Format: OutputFormat.GitHub } => reports.Select(report =>
                Formats.GitHub(report, ProjectPath.Relative(top, report.Path) ?? report.Path)
            ),
            _ => reports.Select(report =>
                $"{terminal.Display(report.Path, report.Range?.Start)}: {report.SeverityWord} {report.Kind.Id}: {report.Message}"
            ),
        };
        lines.ToList().ForEach(terminal.Print);
    }

    private void PrintCount(List<LocatedReport> reports, int projects)
    {
        int Count(Severity severity) => reports.Count(report => report.Severity == severity);

        var (errors, warnings) = (Count(Severity.Error), Count(Severity.Warning));
        var infos = options.Lowest == Severity.Info ? $", {Terminal.Count(Count(Severity.Info), "info")}" : "";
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
