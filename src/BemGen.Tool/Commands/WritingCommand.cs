using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;
using Spectre.Console;

namespace BemGen.Tool.Commands;

/// <summary>
/// What all commands that change source share: the dry run, safe writing, and finishing after a kill.
/// </summary>
/// <param name="terminal">Gets the diff or the report.</param>
/// <param name="command">The command with its arguments, as the user would type it again.</param>
/// <param name="isDryRun">Print a diff, and change nothing.</param>
internal sealed class WritingCommand(Terminal terminal, string command, bool isDryRun)
{
    /// <summary>The exit code where an earlier command was killed, and null where none was.</summary>
    public int? FinishPending(Target target)
    {
        if (Journal.Read(target.Repository.Root) is not { } journal)
        {
            return null;
        }

        if (journal.Command != command || isDryRun)
        {
            terminal.Note(
                $"bemgen: 'bemgen {journal.Command}' was stopped halfway and is pending. Run it again to finish it."
            );
            return ExitCodes.Failed;
        }

        var writer = new ChangeWriter(target.Repository.Root);
        writer.Finish(journal, target.Guard);
        terminal.Print("Finished the run that was stopped halfway.");
        Print(journal.Report);
        writer.Skipped.ForEach(path =>
            terminal.Note(
                $"{terminal.Display(path)} was edited in the meantime and was left. Make its changes by hand."
            )
        );
        return writer.Skipped.Count == 0 ? ExitCodes.Done : ExitCodes.Failed;
    }

    /// <summary>
    /// Makes all changes or prints their diff, and then prints the report, whose last line is its summary.
    /// </summary>
    public int Apply(Changes changes, List<string> report, Target target, CancellationToken cancellation)
    {
        if (isDryRun)
        {
            PrintDiff(changes, target);

            // A diff is piped on, so nothing else goes with it.
            report.ForEach(terminal.Note);
            return target.ExitCode(ExitCodes.Done);
        }

        var writer = new ChangeWriter(target.Repository.Root);
        try
        {
            if (!changes.IsEmpty)
            {
                writer.Write(changes, command, report, cancellation);
            }

            Print(report);
            return target.ExitCode(ExitCodes.Done);
        }
        catch (WriteFailure failure)
        {
            var outcome = writer.Skipped.Count == 0 ? "no file was changed" : "the changes were taken back";
            terminal.Note(
                $"bemgen: {outcome}, because {terminal.Display(failure.Path)} cannot be written. {failure.Message}"
            );
            return ExitCodes.Failed;
        }
        finally
        {
            writer.Skipped.ForEach(path =>
                terminal.Note(
                    $"{terminal.Display(path)} was saved by someone else after BemGen changed it, so it was not put back."
                )
            );
        }
    }

    private void Print(List<string> report)
    {
        report.SkipLast(1).ToList().ForEach(terminal.Print);
        report.TakeLast(1).ToList().ForEach(line => terminal.Summary(line, Color.Green));
    }

    // git reads a patch's paths from the top of the work tree, and skips those outside the folder that it runs in.
    private void PrintDiff(Changes changes, Target target)
    {
        foreach (var path in changes.Files.Select(file => file.Path).Where(path => !UnifiedDiff.CanHold(path)).ToList())
        {
            terminal.Note($"{terminal.Display(path)} would change too. It is not UTF-8, so the diff lacks it.");
            changes.Drop(path);
        }

        var isAllHere = changes
            .Files.Select(file => file.Path)
            .Concat(changes.Moves.Select(move => move.From))
            .All(path => ProjectPath.IsInside(terminal.Folder, path));
        var root = Repositories.WorkTreeOf(target.Repository.Root)
            ?? (isAllHere ? terminal.Folder : target.Repository.Root);
        terminal.Output.Write(UnifiedDiff.Write(changes, root));
        if (root != terminal.Folder && !changes.IsEmpty)
        {
            terminal.Note($"The diff's paths start at {terminal.Display(root)}. Apply it there.");
        }
    }
}
