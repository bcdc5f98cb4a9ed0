using BemGen.Edits;
using BemGen.Tool.Writing;
using Spectre.Console;

namespace BemGen.Tool.Commands;

internal sealed class RenameCommand(Terminal terminal, bool isDryRun)
{
    private const int MaxListed = 50;

    public int Run(string old, string @new, string path, CancellationToken cancellation)
    {
        var target = Target.Read(path, terminal, keepsPlaces: true, cancellation);
        var plan = Renaming.Plan(
            [.. target.Projects.Select(project => project.Open)],
            old.TrimStart('.'),
            @new.TrimStart('.'),
            target.Guard,
            cancellation
        );
        if (plan.Refusals.Count > 0)
        {
            List(terminal.Output, plan.Refusals);
            terminal.Summary($"'{old}' cannot be renamed whole, so no file was changed.", Color.Red);
            return ExitCodes.Failed;
        }

        if (!target.Apply(plan.Changes, isDryRun, terminal, cancellation))
        {
            return ExitCodes.Failed;
        }

        // A diff is piped on, so nothing else goes with it.
        var notes = isDryRun ? terminal.Error : terminal.Output;
        List(
            notes,
            plan.LookAlikes.Select(remark =>
                isDryRun ? remark : remark with { Path = plan.Changes.FinalPath(remark.Path) }
            )
        );
        foreach (var warning in plan.Warnings)
        {
            notes.WriteLine($"Warning: {warning}");
        }

        if (isDryRun)
        {
            notes.WriteLine($"Would rename {Extent(plan)}");
        }
        else
        {
            terminal.Summary($"Renamed {Extent(plan)}", Color.Green);
        }

        return ExitCodes.Done;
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

    private void List(TextWriter writer, IEnumerable<Remark> remarks)
    {
        var ordered = remarks
            .OrderBy(remark => remark.Path, StringComparer.Ordinal)
            .ThenBy(remark => remark.Place?.Line)
            .ThenBy(remark => remark.Place?.Column)
            .ToList();
        foreach (var remark in ordered.Take(MaxListed))
        {
            writer.WriteLine(terminal.Display(remark));
        }
        if (ordered.Count > MaxListed)
        {
            writer.WriteLine(FormattableString.Invariant($"And {ordered.Count - MaxListed:N0} more."));
        }
    }
}
