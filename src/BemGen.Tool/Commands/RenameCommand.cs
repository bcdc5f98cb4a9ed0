using BemGen.Edits;
using BemGen.Tool.Output;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class RenameCommand(Terminal terminal, bool isDryRun, bool isForced, bool printsJson)
{
    public int Run(RenameRequest request, string path, CancellationToken cancellation)
    {
        var options = (request.IsOfUsesOnly ? " --uses-only" : "") + (isForced ? " --force" : "");
        var names = $"{request.Old} {request.New}";
        var command = PropertyRename.IsProperty(request.Old)
            ? $"rename{options} -- {names}"
            : $"rename {names}{options}";
        using var writing = new WritingCommand(terminal, command, isDryRun);
        using var target = writing.Read(path, new ReadOptions { KeepsOccurrences = true }, cancellation);
        var plan = Plan(request with { IsResumed = writing.IsResumed }, target, cancellation);
        if (plan.Refusals.Count > 0 || (plan.KeptUses.Count > 0 && !isForced))
        {
            PrintRefusal(plan, request.Old);
            return ExitCodes.Failed;
        }

        var mustAsk = plan.IsUnsure && !isForced && !isDryRun && !printsJson;
        if (mustAsk && !terminal.Confirm($"{string.Join(' ', plan.Warnings)} Rename it?"))
        {
            terminal.Summary("No file was changed.", Color.Yellow);
            return ExitCodes.Failed;
        }

        writing.AsJson = printsJson ? diff => Json(plan, isRenamed: true, diff) : null;
        return writing.Apply(plan.Changes, Report(plan, request.Old), target, cancellation);
    }

    public static RenamePlan Plan(RenameRequest request, Target target, CancellationToken cancellation)
    {
        var projects = target
            .WithRelated(project => project.Mentions(Renaming.AsClass(request.Old)), cancellation)
            .ConvertAll(project => project.Open);
        return Renaming.Plan(projects, target.Repository, request, target.Guard, cancellation);
    }

    private void PrintRefusal(RenamePlan plan, string old)
    {
        if (printsJson)
        {
            terminal.Output.WriteLine(Json(plan, isRenamed: false, diff: null));
            return;
        }

        Lines(plan.Refusals.Concat(plan.KeptUses)).ToList().ForEach(terminal.Print);
        var wayOn = plan.Refusals.Count == 0 ? " --force renames the rest." : "";
        terminal.Summary($"'{old}' cannot be renamed whole, so no file was changed.{wayOn}", Color.Red);
    }

    private string Json(RenamePlan plan, bool isRenamed, string? diff)
    {
        IEnumerable<object> Data(IEnumerable<Remark> remarks) => InOrder(remarks).Select(terminal.AsData);

        var changes = isRenamed ? plan.Changes : new Changes();
        return Formats.Serialize(
            new
            {
                renamed = isRenamed,
                files = changes.Files.Select(file => new
                {
                    file = terminal.Display(file.Path),
                    places = file.Edits.Count(),
                }),
                moves = changes.Moves.Select(move => new
                {
                    from = terminal.Display(move.From),
                    to = terminal.Display(move.To),
                }),
                refusals = Data(plan.Refusals),
                keptUses = Data(plan.KeptUses),
                likelyUses = Data(plan.LikelyUses),
                lookAlikes = Data(plan.LookAlikes),
                notices = Data(plan.Notices),
                warnings = plan.Warnings,
                diff,
            }
        );
    }

    public static string Extent(Changes changes)
    {
        var (files, moves) = (changes.Files.ToList(), changes.Moves.Count());
        var moved = moves == 0 ? "" : $", and {Terminal.Count(moves, "file or folder", "files and folders")}";
        return $"{Terminal.Count(files.Sum(file => file.Edits.Count()), "place")} in {Terminal.Count(files.Count, "file")}{moved}";
    }

    private static string Left(RenamePlan plan)
    {
        (int Count, string Noun)[] kinds =
        [
            (plan.KeptUses.Count, "use"),
            (plan.LikelyUses.Count, "likely use"),
            (plan.LookAlikes.Count, "look-alike"),
        ];
        var counts = kinds.Where(kind => kind.Count > 0).Select(kind => Terminal.Count(kind.Count, kind.Noun)).ToList();
        return counts.Count == 0 ? "" : $" Left {string.Join(" and ", counts)}, listed above.";
    }

    private List<string> Report(RenamePlan plan, string old)
    {
        string Now(string path) => isDryRun ? path : plan.Changes.FinalPath(path);

        HashSet<Remark>[] surestFirst = [plan.KeptUses, plan.LikelyUses, plan.LookAlikes, plan.Notices];
        List<string> report =
        [
            .. surestFirst.SelectMany(remarks =>
                Lines(remarks.Select(remark => remark with { Path = Now(remark.Path) }))
            ),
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
            $"{(isDryRun ? "Would rename" : "Renamed")} {Extent(plan.Changes)}.{Left(plan)}",
        ];
    }

    private IEnumerable<string> Lines(IEnumerable<Remark> remarks) => InOrder(remarks).Select(terminal.Display);

    private static IEnumerable<Remark> InOrder(IEnumerable<Remark> remarks) =>
        remarks
            .OrderBy(remark => remark.Path, StringComparer.Ordinal)
            .ThenBy(remark => remark.LineColumn?.Line)
            .ThenBy(remark => remark.LineColumn?.Column);
}
