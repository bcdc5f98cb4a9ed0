using BemGen.Edits;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Writing;

/// <summary>Plans a renaming for the command and the editor alike, with what only the disk can refuse.</summary>
internal static class Renaming
{
    /// <exception cref="UserError">The names are wrong.</exception>
    public static RenamePlan Plan(
        IReadOnlyList<OpenProject> projects,
        string old,
        string @new,
        WriteGuard guard,
        CancellationToken cancellation
    )
    {
        if (old.Length == 0 || Renamer.Find(projects, old, @new) is not { } change)
        {
            var known = projects.SelectMany(project => project.Styles.Typed.All, (_, each) => each.Name);
            throw new UserError(
                $"'{old}' is no block, element or modifier here. {Spelling.Suggest(old, known, "Give it as its class is written.")}"
            );
        }

        if ((old == @new ? "The new name is the old one." : change.Fault) is { } fault)
        {
            throw new UserError(fault);
        }

        var plan = Renamer.Plan(projects, change, cancellation);
        var files = plan
            .Changes.Files.Where(file => File.Exists(file.Path))
            .Select(file => (file.Path, Refusal: guard.Refusal(file.Path)));
        var moves = plan.Changes.Moves.Select(move => (Path: move.From, Refusal: guard.MoveRefusal(move.From)));
        foreach (var (path, refusal) in files.Concat(moves))
        {
            plan.Refusals.UnionWith(refusal is null ? [] : [new Remark(path, null, refusal)]);
        }

        // The compiler misreads such a file too, so nothing was found in it.
        foreach (
            var path in projects
                .SelectMany(project => project.Documents)
                .Where(document => document.Text.Contains('\0'))
                .Select(document => document.Path)
        )
        {
            plan.Refusals.UnionWith(
                Disk.Read(path)?.Text.Contains(change.Word.Old) == true && guard.Refusal(path) is { } refusal
                    ? [new Remark(path, null, refusal)]
                    : []
            );
        }

        return plan;
    }
}
