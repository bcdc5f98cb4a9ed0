using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;

namespace BemGen.Tool.Commands;

/// <summary>The projects that a command was given, read.</summary>
internal sealed record Target(string Root, List<WorkspaceProject> Projects)
{
    public WriteGuard Guard { get; } = new(Projects.Select(project => project.Open.Items.Folder).Append(Root));

    public static Target Read(string path, Terminal terminal, bool keepsPlaces, CancellationToken cancellation)
    {
        var found = ProjectFinder.Find(ProjectPath.Combine(terminal.Folder, path), shownAs: path);
        var workspace = new Workspace(keepsPlaces);
        var projects = terminal.Each(found.Files, file => workspace.Load(file, cancellation));
        foreach (
            var project in projects.Where(project =>
                project.Evaluated.LacksPackages && project.Open.Documents.Any(document => document.Kind.IsRazor())
            )
        )
        {
            terminal.Error.WriteLine(
                $"{project.Evaluated.Name} is not restored, so the stylesheets of its packages were not seen. "
                    + "Run 'dotnet restore' to check against those too."
            );
        }

        return new Target(found.Root, projects);
    }

    /// <summary>
    /// Prints the changes as a diff, or makes all of them. False, with the cause, where it made none.
    /// </summary>
    public static bool Apply(Changes changes, bool isDryRun, Terminal terminal, CancellationToken cancellation)
    {
        if (isDryRun)
        {
            terminal.Output.Write(UnifiedDiff.Of(changes, terminal.Display));
            return true;
        }

        try
        {
            new ChangeWriter().Write(changes, cancellation);
            return true;
        }
        catch (WriteFailure failure)
        {
            terminal.Error.WriteLine(
                $"bemgen: no file was changed, because {terminal.Display(failure.Path)} cannot be written. {failure.Message}"
            );
            return false;
        }
    }
}
