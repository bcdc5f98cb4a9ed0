using BemGen.Edits;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

internal sealed class PruneCommand(Terminal terminal, bool isDryRun)
{
    private readonly List<string> _notes = [];

    public int Run(string path, string[] blocks, CancellationToken cancellation)
    {
        using var target = Target.Read(path, terminal, keepsOccurrences: false, cancellation);
        var writing = new WritingCommand(terminal, "prune", isDryRun);
        if (writing.FinishPending(target) is { } pending)
        {
            return pending;
        }

        target.RequireBlocks(blocks);
        var checks = target.StartChecks(cancellation);
        var unused = target.Projects.ToDictionary(project => project, checks.UnusedIn);
        _notes.AddRange(
            target.Repository.Unread.Select(file =>
                $"{terminal.Display(file.Key)} could not be searched, and may use these classes. {file.Value}"
            )
        );

        var pruning = new Pruning();
        foreach (var (project, classes) in unused)
        {
            // Another project that reads the same file may know a reason to keep a class.
            classes.RemoveWhere(name =>
                unused.Any(other =>
                    other.Key.Open.Styles.Own.Find(name) is { IsStyled: true } && !other.Value.Contains(name)
                )
            );
            classes.RemoveWhere(name =>
                blocks.Length > 0 && !blocks.Contains(project.Open.Styles.Own.Find(name)?.Parts.Block)
            );
            pruning.Add(project.Open, classes, file => CanWrite(file, target), cancellation);
        }

        return writing.Apply(pruning.Changes, Report(pruning, target, checks), target, cancellation);
    }

    private bool CanWrite(string file, Target target)
    {
        var refusal = target.Guard.Refusal(file);
        _notes.AddRange(refusal is null ? [] : [$"{terminal.Display(file)} was left. {refusal}"]);
        return refusal is null;
    }

    private List<string> Report(Pruning pruning, Target target, RepositoryChecks checks)
    {
        List<string> report =
        [
            .. pruning.Removed.Select(name => "." + name),
            .. pruning.Left.Select(terminal.Display),
            .. _notes,
        ];
        if (
            target.Projects.Exists(project =>
                project.Open.Styles.Own.All.Any() && checks.MayLoadUnseenLibraries(project)
            )
        )
        {
            report.Add(
                "Some libraries cannot be seen, so rules that may restyle them were left. 'bemgen check' names those libraries."
            );
        }

        if (!pruning.Changes.IsEmpty)
        {
            report.Add(
                "BemGen cannot see content in a database or a CMS. Name its classes in BemKeep. Rebuild any compiled CSS."
            );
        }

        var bytes = Terminal.Count((int)pruning.BytesSaved, "byte");
        return
        [
            .. report,
            $"{(isDryRun ? "Would prune" : "Pruned")} {Terminal.Count(pruning.Removed.Count, "class", "classes")} and {bytes} from {Terminal.Count(pruning.Changes.Files.Count(), "file")}.",
        ];
    }
}
