using BemGen.Edits;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class RenameCommand(Terminal terminal, bool isDryRun)
{
    public int Run(string old, string @new, string path, CancellationToken cancellation)
    {
        using var target = Target.Read(path, terminal, keepsOccurrences: true, cancellation);
        var writing = new WritingCommand(terminal, $"rename {old} {@new}", isDryRun);
        if (writing.FinishPending(target) is { } code)
        {
            return code;
        }

        var projects = target
            .WithRelated(project => project.Mentions(Renaming.AsClass(old)), cancellation)
            .ConvertAll(project => project.Open);
        var plan = Renaming.Plan(projects, target.Repository, old, @new, target.Guard, cancellation);
        if (plan.Refusals.Count > 0)
        {
            Lines(plan.Refusals).ToList().ForEach(terminal.Print);
            terminal.Summary($"'{old}' cannot be renamed whole, so no file was changed.", Color.Red);
            return ExitCodes.Failed;
        }

        return writing.Apply(plan.Changes, Report(plan, old), target, cancellation);
    }

    private static string Extent(RenamePlan plan)
    {
        var (files, moves) = (plan.Changes.Files.ToList(), plan.Changes.Moves.Count());
        var moved = moves == 0 ? "" : $", and {Terminal.Count(moves, "file or folder", "files and folders")}";
        var left =
            plan.LookAlikes.Count == 0
                ? ""
                : $" Left {Terminal.Count(plan.LookAlikes.Count, "look-alike")}, listed above.";
        return $"{Terminal.Count(files.Sum(file => file.Edits.Count()), "place")} in {Terminal.Count(files.Count, "file")}{moved}.{left}";
    }

    private List<string> Report(RenamePlan plan, string old)
    {
        string Now(string path) => isDryRun ? path : plan.Changes.FinalPath(path);

        List<string> report =
        [
            .. Lines(plan.LookAlikes.Concat(plan.Notices).Select(remark => remark with { Path = Now(remark.Path) })),
        ];
        if (plan.ProseByFile.Count > 0)
        {
            var files = string.Join(", ", plan.ProseByFile.Keys.Select(Now).Select(terminal.Display));
            report.Add(
                $"'{old}' was left {Terminal.Count(plan.ProseByFile.Values.Sum(), "time")} as a word in prose: {files}"
            );
        }

        return
        [
            .. report,
            .. plan.Warnings.Select(warning => $"Warning: {warning}"),
            $"{(isDryRun ? "Would rename" : "Renamed")} {Extent(plan)}",
        ];
    }

    private IEnumerable<string> Lines(IEnumerable<Remark> remarks) =>
        remarks
            .OrderBy(remark => remark.Path, StringComparer.Ordinal)
            .ThenBy(remark => remark.LineColumn?.Line)
            .ThenBy(remark => remark.LineColumn?.Column)
            .Select(terminal.Display);
}
