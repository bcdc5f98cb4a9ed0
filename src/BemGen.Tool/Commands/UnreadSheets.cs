using BemGen.Inputs;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Commands;

/// <summary>Names the repository's stylesheets that no project reads, with the line that would add them.</summary>
internal static class UnreadSheets
{
    public static IEnumerable<string> Lines(Target target, Func<string, string> display)
    {
        var (repository, projects) = (target.Repository, target.AllRead);
        HashSet<string> projectFolders =
        [
            .. repository.Paths.Where(ProjectFinder.IsProject).Select(ProjectPath.Folder),
        ];
        var owner = target.Projects.MaxBy(project =>
            project.Open.Documents.Count(document => document.Kind.IsMarkup())
        );
        return from path in owner is null ? [] : repository.Paths
            let relative = ProjectPath.Relative(repository.Root, path) ?? path
            where Dialects.FromPath(path) is not null && Authorship.OfPath(relative) == Author.Project
            where
                !ProjectPath.Ancestors(path).Any(projectFolders.Contains)
                && projects.TrueForAll(project => project.Open.Styles.Find(path) is null)
            group path by (Folder: TopFolder(path, projectFolders), Extension: Path.GetExtension(path)) into same
            let files = same.Count() == 1 ? same.First() : $"{same.Key.Folder}/**/*{same.Key.Extension}"
            let include = ProjectPath.Relative(owner?.Open.Items.Folder ?? "", files)
            select $"No project reads {display(files)}. If its pages load that, add to {owner?.Evaluated.Name}: <BemStyles Include=\"{include}\" Lint=\"true\" />";
    }

    // The highest folder that holds no project.
    private static string TopFolder(string path, HashSet<string> projectFolders) =>
        ProjectPath
            .Ancestors(path)
            .TakeWhile(folder => !projectFolders.Any(project => ProjectPath.IsInside(folder, project)))
            .LastOrDefault()
        ?? ProjectPath.Folder(path);
}
