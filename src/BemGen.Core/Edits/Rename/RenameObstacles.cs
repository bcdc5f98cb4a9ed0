using BemGen.Checks;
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
        var documents = projects.SelectMany(each => each.Documents);
        foreach (var name in affected.Append(change.New))
        {
            if (FrameworkClasses.Find(name) is { } framework && framework.IsUsedBy(documents))
            {
                var wayOut =
                    name == change.New ? "Choose another name."
                    : name == "active" ? "Give each NavLink an ActiveClass, and rename by hand."
                    : "Keep this name.";
                plan.Refusals.Add(
                    new Remark(
                        projects[0].Items.Folder,
                        null,
                        $"'{name}' is set by {framework.SetBy} at run time. {wayOut}"
                    )
                );
            }
        }

        RefuseForeign(project);
        var isTaken =
            project.Checks.Known.HasOtherRule(change.New)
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
    public void WarnOfUnseen(List<OpenProject> checkedProjects)
    {
        var unseen = checkedProjects.SelectMany(UnseenIn).Distinct().ToList();
        var more = unseen.Count > MostListed ? ", and more that 'bemgen check --verbose' lists" : "";
        var evidence =
            unseen.Count > 0 ? string.Join(", ", unseen.Take(MostListed)) + more
            : checkedProjects.Exists(project => affected.Any(project.Checks.IsOfUnseenStyles))
                ? "the markup has others of its family with no rule"
            : null;
        if (evidence is not null)
        {
            plan.Warnings.Add($"A stylesheet that cannot be seen may have '{change.Old}' too: {evidence}.");
        }
    }

    private static IEnumerable<string> UnseenIn(OpenProject project) =>
        [.. project.Styles.Unseen.Missing, .. project.Styles.Unseen.Remote, .. project.Checks.Markup.MissingLinks];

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

        var packages = project.Styles.Unseen.MissingImports.Where(import =>
            !import.Url.StartsWithOrdinal(".") || import.Url.Contains("node_modules")
        );
        foreach (var (from, url) in packages.Where(import => UnseenStyles.Names([import.Url], block)).Take(1))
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
