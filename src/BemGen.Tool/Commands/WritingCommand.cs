using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;
using Spectre.Console;

namespace BemGen.Tool.Commands;

/// <summary>
/// What all commands that change source share: the dry run, safe writing one at a time, and starting again after a kill.
/// </summary>
/// <param name="terminal">Gets the diff or the report.</param>
/// <param name="command">The command with its arguments, as the user would type it again.</param>
/// <param name="isDryRun">Print a diff, and change nothing.</param>
internal sealed class WritingCommand(Terminal terminal, string command, bool isDryRun) : IDisposable
{
    /// <summary>The command that only takes back what a killed one did.</summary>
    public const string Abandon = "abandon";

    private WriteLock? _lock;

    /// <summary>Whether a killed run of this command was taken back first.</summary>
    public bool IsResumed { get; private set; }

    /// <summary>If set, its JSON is printed in place of the report. It is given the diff of a dry run.</summary>
    public Func<string?, string>? AsJson { get; set; }

    /// <summary>Reads the projects once no other command is writing, and a killed run is taken back.</summary>
    /// <exception cref="UserError">Another command is pending.</exception>
    public Target Read(string path, ReadOptions options, CancellationToken cancellation, Terminal? reader = null) =>
        Target.Read(
            path,
            reader ?? terminal,
            options with
            {
                BeforeReading = (root, guard) => Prepare(root, guard, cancellation),
            },
            cancellation
        );

    public void Prepare(string root, WriteGuard guard, CancellationToken cancellation)
    {
        _lock = new WriteLock(
            root,
            () => terminal.Note("bemgen: another command is writing to this repository. Waiting for it."),
            cancellation
        );
        if (Journal.Read(root) is not { } journal)
        {
            return;
        }

        if (journal.IsOvertaken(root))
        {
            terminal.Note(
                $"'bemgen {journal.Command}' was stopped halfway, and its files were committed since. They stay as they are."
            );
            if (!isDryRun)
            {
                File.Delete(Journal.PathIn(root));
            }

            return;
        }

        if (isDryRun || (command != journal.Command && command != Abandon))
        {
            throw new UserError(journal.Describe()) { ExitCode = ExitCodes.Failed };
        }

        var writer = new ChangeWriter(root);
        writer.PutBack(journal, guard);
        IsResumed = true;
        terminal.Note($"Took back what 'bemgen {journal.Command}' had done before it was stopped.");
        writer.Skipped.ForEach(path =>
            terminal.Note($"{terminal.Display(path)} was edited in the meantime, and stays as it is now.")
        );
    }

    public void Dispose() => _lock?.Dispose();

    /// <summary>
    /// Makes all changes or prints their diff, and then prints the report, whose last line is its summary.
    /// </summary>
    public int Apply(Changes changes, List<string> report, Target target, CancellationToken cancellation)
    {
        if (isDryRun)
        {
            var diff = DiffOf(changes, target);
            terminal.Output.Write(AsJson is null ? diff : AsJson(diff) + terminal.Output.NewLine);

            // A diff is piped on, so nothing else goes with it.
            (AsJson is null ? report : []).ForEach(terminal.Note);
            return target.ExitCode(ExitCodes.Done);
        }

        var writer = new ChangeWriter(target.Repository.Root);
        try
        {
            if (!changes.IsEmpty)
            {
                writer.Write(changes, command, cancellation);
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
        if (AsJson is not null)
        {
            terminal.Output.WriteLine(AsJson(null));
            return;
        }

        report.SkipLast(1).ToList().ForEach(terminal.Print);
        report.TakeLast(1).ToList().ForEach(line => terminal.Summary(line, Color.Green));
    }

    // git reads a patch's paths from the top of the work tree, and skips those outside the folder that it runs in.
    private string DiffOf(Changes changes, Target target)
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

        if (root != terminal.Folder && !changes.IsEmpty)
        {
            terminal.Note($"The diff's paths start at {terminal.Display(root)}. Apply it there.");
        }

        return UnifiedDiff.Write(changes, root);
    }
}
