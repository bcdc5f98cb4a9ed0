using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>
/// Finds the projects that reference another, by the text of their files. Evaluating them all would be slow.
/// </summary>
internal sealed class ProjectUsers(string root)
{
    private List<(string File, string Text)> Projects =>
        field ??= ProjectFinder.Below(root).ConvertAll(file => (file, Disk.Read(file)?.Text ?? ""));

    /// <summary>Those that may reference it, directly or through others.</summary>
    public List<string> Find(string project)
    {
        List<string> reached = [project];
        for (var i = 0; i < reached.Count; i++)
        {
            var name = ProjectPath.FileName(reached[i]);
            reached.AddRange([
                .. Projects
                    .Where(other => other.Text.ContainsIgnoreCase(name))
                    .Select(other => other.File)
                    .Except(reached),
            ]);
        }

        return reached[1..];
    }
}
