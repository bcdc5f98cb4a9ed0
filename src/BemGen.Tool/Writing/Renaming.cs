using BemGen.Checks;
using BemGen.Css;
using BemGen.Edits;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Writing;

/// <summary>The names as the user gave them. See <see cref="NameChange"/> for the rest.</summary>
internal sealed record RenameRequest(string Old, string New, bool IsOfUsesOnly = false, bool IsResumed = false);

/// <summary>Plans a renaming for the command and the editor alike, with what only the disk can refuse.</summary>
internal static class Renaming
{
    /// <exception cref="UserError">The names are wrong.</exception>
    public static RenamePlan Plan(
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        RenameRequest request,
        WriteGuard guard,
        CancellationToken cancellation
    )
    {
        var (old, @new) = (AsClass(request.Old), AsClass(request.New));
        if (PropertyRename.IsProperty(old))
        {
            return PlanProperty(projects, repository, request, guard, cancellation);
        }

        var change =
            old.Length == 0
                ? null
                : Renamer.Find(projects, old, @new)
                    ?? (request.IsOfUsesOnly ? Renamer.FindWritten(projects, old, @new) : null)
                    ?? Renamer.FindBeside(projects, repository, old, @new, cancellation);
        var isKnown = change is not null;
        change ??= (
            request.IsOfUsesOnly && old.Length > 0 && @new.Length > 0
                ? Renamer.FindByNewName(projects, old, @new)
                : null
        ) ?? throw Unknown(projects, old);

        if ((old == @new ? "The new name is the old one." : change.Fault) is { } fault)
        {
            throw new UserError(fault);
        }

        change = change with
        {
            IsOfUsesOnly = request.IsOfUsesOnly,
            MayBeWritten = request.IsOfUsesOnly || request.IsResumed,
        };
        var plan = Renamer.Plan(projects, repository, change, cancellation);
        if (!isKnown && plan.Changes.IsEmpty && plan.Refusals.Count == 0)
        {
            throw Unknown(projects, old);
        }

        RefuseUnwritable(plan, projects, change.Old, guard);
        foreach (var project in projects.Where(_ => !change.IsOfUsesOnly))
        {
            KeepBaselineInStep(project, change, plan);
        }

        return plan;
    }

    /// <summary>A name may be given as a selector has it, with its dot and its escapes.</summary>
    public static string AsClass(string typed) =>
        CssText.Unescape(typed, typed.StartsWithOrdinal(".") ? 1 : 0, typed.Length);

    private static UserError Unknown(IReadOnlyList<OpenProject> projects, string old)
    {
        var known = projects.SelectMany(project => project.Styles.Typed.All, (_, each) => each.Name);
        return new UserError(
            $"'{old}' is no block, element or modifier here. {Spelling.Suggest(old, known, "Give it as its class is written.")}"
        );
    }

    private static RenamePlan PlanProperty(
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        RenameRequest request,
        WriteGuard guard,
        CancellationToken cancellation
    )
    {
        var (old, @new) = (request.Old, request.New);
        if (old == @new || !PropertyRename.IsProperty(@new) || !@new.All(CssText.IsNameChar))
        {
            throw new UserError(
                $"'{@new}' is no new name for a custom property. Start with two hyphens, and use letters, digits, hyphens and underscores."
            );
        }

        var plan = new PropertyRename(projects, old, @new, request.IsOfUsesOnly).Plan(repository, cancellation);
        if (plan.Changes.IsEmpty && plan.Refusals.Count + plan.KeptUses.Count == 0)
        {
            var known = projects.SelectMany(project => project.Facts.Names.Offered);
            throw new UserError(
                $"'{old}' is no custom property here. {Spelling.Suggest(old, known, "Give it with both hyphens, after --.")}"
            );
        }

        RefuseUnwritable(plan, projects, old, guard);
        return plan;
    }

    private static void RefuseUnwritable(
        RenamePlan plan,
        IReadOnlyList<OpenProject> projects,
        string old,
        WriteGuard guard
    )
    {
        // A file in UTF-16 with no mark is misread, so nothing was found in it.
        var misread = projects
            .SelectMany(project => project.Unread)
            .Select(file => file.Path)
            .Where(path => Disk.Read(path)?.Text.Contains(old) == true);
        var files = plan
            .Changes.Files.Select(file => file.Path)
            .Where(File.Exists)
            .Concat(misread)
            .Select(path => (Path: path, Refusal: guard.Refusal(path)));
        var moves = plan.Changes.Moves.Select(move => (Path: move.From, Refusal: guard.MoveRefusal(move.From)));
        foreach (var (path, refusal) in files.Concat(moves))
        {
            plan.Refusals.UnionWith(refusal is null ? [] : [new Remark(path, null, refusal)]);
        }
    }

    private static void KeepBaselineInStep(OpenProject project, NameChange change, RenamePlan plan)
    {
        var (folder, baseline) = (project.Items.Folder, project.Baseline);
        var path = $"{folder}/{Baseline.FileName}";
        if (baseline.Fault is { } fault)
        {
            plan.Notices.Add(new Remark(path, null, $"It was left as it is. {fault}"));
        }

        BaselineKey Renamed(BaselineKey key) =>
            key with
            {
                Class = change.Apply(key.Class),
                File =
                    key.File.Length == 0
                        ? ""
                        : ProjectPath.Display(folder, plan.Changes.FinalPath(ProjectPath.Combine(folder, key.File))),
            };

        if (baseline.Counts.Keys.Any(key => Renamed(key) != key) && Disk.ReadSource(path) is { } text)
        {
            var renamed = Baseline.FromEntries(baseline.Counts.Select(entry => (Renamed(entry.Key), entry.Value)));
            plan.Changes.Replace(path, text, renamed.WriteLike(text));
        }
    }
}
