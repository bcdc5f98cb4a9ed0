using BemGen.Checks;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// The reasons outside the edited text why a class cannot get another name, or why the user should look twice.
/// </summary>
internal sealed class RenameObstacles(
    IReadOnlyList<OpenProject> projects,
    NameChange change,
    IReadOnlyCollection<string> affected,
    RenamePlan plan
)
{
    private const int MostListed = 3;

    public void RefuseVendors(ProjectSheet sheet)
    {
        if (sheet.Classes.FirstOrDefault(found => change.Covers(found.Name)) is { } found)
        {
            plan.Refuse(
                sheet.File.FullPath,
                sheet.Text,
                found.Span,
                $"'{found.Name}' comes from this stylesheet, which is not the project's own. "
                    + "Put a class of your own beside it, and move your rules to that."
            );
        }
    }

    public void RefuseTaken(ProjectSheet sheet)
    {
        var newNames = new HashSet<string>(affected.Select(change.Apply));
        if (
            sheet.Classes.FirstOrDefault(found => newNames.Contains(found.Name) && !change.Covers(found.Name)) is
            { } found
        )
        {
            plan.Refuse(
                sheet.File.FullPath,
                sheet.Text,
                found.Span,
                $"'{found.Name}' exists already, in this rule. Choose another name."
            );
        }
    }

    public void Check(OpenProject project)
    {
        foreach (var (framework, _) in project.Facts.Frameworks.Of(change.New).Take(1))
        {
            var message = $"'{change.New}' is set by {framework.Name} at run time. Choose another name.";
            plan.Refusals.Add(new Remark(project.Items.Folder, null, message));
        }

        RefuseForeign(project);
        var isTaken =
            project.Facts.Known.HasOtherRule(change.New)
            || project.Libraries.Any(library => library.Classes.Find(change.New) is { IsStyled: true });
        if (plan.Refusals.Count == 0 && isTaken)
        {
            plan.Refusals.Add(
                new Remark(
                    project.Items.Folder,
                    null,
                    $"'{change.New}' exists already in this project. Choose another name."
                )
            );
        }
    }

    /// <summary>Gives one warning for all of <paramref name="checkedProjects"/>.</summary>
    public void WarnOfUnseen(List<OpenProject> checkedProjects, CancellationToken cancellation)
    {
        var restyled = checkedProjects
            .SelectMany(project => affected.Select(project.Facts.Owners.WhyOfUnseenStyles))
            .OfType<Reason>();
        var mayBeAnothers = checkedProjects.Exists(project => MayBeAnothers(project, cancellation));
        var unseen = checkedProjects
            .Where(_ => mayBeAnothers)
            .SelectMany(
                project => project.Facts.Gaps.All.Where(gap => gap.IsSure && gap.MayHold(change.Old)),
                (_, gap) => gap.Name
            )
            .Distinct()
            .ToList();
        var more = unseen.Count > MostListed ? ", and more that 'bemgen check --verbose' lists" : "";
        var evidence = restyled.FirstOrDefault()?.Text
            ?? (unseen.Count > 0 ? string.Join(", ", unseen.Take(MostListed)) + more : null);
        if (evidence is not null)
        {
            plan.Warnings.Add($"A stylesheet that cannot be seen may have '{change.Old}' too: {evidence}.");
        }
    }

    private bool MayBeAnothers(OpenProject project, CancellationToken cancellation) =>
        project.Styles.Own.Find(change.Old) is not null
        && !affected.Any(name =>
            project.Styles.Own.Find(name) is { IsStyled: true }
            && project.Facts.Standings(cancellation).WhySurelyOwn(name) is not null
        )
        && !project.Facts.Owners.HasOwnPrefix(change.Old);

    private void RefuseForeign(OpenProject project)
    {
        var compiled = project
            .Libraries.Where(library => !projects.Any(other => other.Items.Folder == library.Folder))
            .SelectMany(library => library.Classes.All, (_, known) => known.Name);
        if (compiled.FirstOrDefault(change.Covers) is { } name)
        {
            plan.Refusals.Add(
                new Remark(
                    project.Items.Folder,
                    null,
                    $"'{name}' comes from a compiled library. Rename it in the library's own source."
                )
            );
        }

        var block = change.Convention.Split(change.Old).Block;
        if (project.Manifest.NamesForeign(block))
        {
            plan.Refusals.Add(
                new Remark(
                    project.Items.Folder,
                    null,
                    $"BemForeign says that '{block}' comes from elsewhere. Take it out of that setting if it is yours."
                )
            );
        }

        var packages = project.Facts.Gaps.Own.Where(gap =>
            gap.Kind == GapKind.Import && (!gap.Name.StartsWithOrdinal(".") || gap.Name.Contains("node_modules"))
        );
        foreach (var (_, url, from, _) in packages.Where(gap => gap.IsHomeOf(block)).Take(1))
        {
            plan.Refusals.Add(
                new Remark(
                    from,
                    null,
                    $"'{block}' seems to come from '{url}', which was not found. Install it, and run this again."
                )
            );
        }
    }
}
