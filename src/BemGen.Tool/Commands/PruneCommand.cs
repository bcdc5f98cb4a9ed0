using BemGen.Edits;

namespace BemGen.Tool.Commands;

internal sealed class PruneCommand(Terminal terminal, PruneChoice choice, bool isDryRun, bool printsJson)
{
    public int Run(string path, CancellationToken cancellation)
    {
        var command = $"prune{CommandLine.BlockOptions(choice.Blocks)}{(choice.TakesUnsure ? " --unsure" : "")}";
        using var writing = new WritingCommand(terminal, command, isDryRun);
        using var target = writing.Read(path, new ReadOptions(), cancellation);
        target.RequireBlocks([.. choice.Blocks]);

        var facts = target.Facts([], cancellation);
        var projects = target.Projects.ConvertAll(project => project.Open);
        var pruning = new Pruning(target.Guard.Refusal, facts.MayNameProperty);
        var report = new PruneReport(terminal, projects);
        foreach (var project in projects)
        {
            var idle = choice.IdleIn(project, facts).ToLookup(choice.Takes);
            var kept = pruning.Add(project, idle[true].Select(each => each.Name), cancellation);
            report.Add(idle[true], kept, unsure: idle[false]);
        }

        report.Keyframes = OrphanedKeyframes.Take(pruning.Changes, projects, target.Repository, cancellation);
        UnreadSheets.Lines(target, terminal.Display).ToList().ForEach(terminal.Note);
        writing.AsJson = printsJson ? diff => report.Json(pruning, diff) : null;
        return writing.Apply(pruning.Changes, report.Lines(pruning, isDryRun), target, cancellation);
    }
}
