using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.Build.Framework;

namespace BemGen.Build;

/// <summary>Lists the stylesheets, scripts and pages that the project's folder has now, late in the build.</summary>
public sealed class FindBemStyles : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectDirectory { get; set; } = "";

    /// <summary>Globs with semicolons between them, as text, so that MSBuild does not expand them.</summary>
    public string Excludes { get; set; } = "";

    /// <summary>By their path from the project. <c>IsDefault</c> is true on those that are inputs by default.</summary>
    [Output]
    public ITaskItem[] Styles { get; private set; } = [];

    [Output]
    public ITaskItem[] Scripts { get; private set; } = [];

    [Output]
    public ITaskItem[] UnreadScripts { get; private set; } = [];

    /// <summary>The Razor files and each package.json.</summary>
    [Output]
    public ITaskItem[] BundlerHints { get; private set; } = [];

    /// <summary>Stylesheets whose names MSBuild or the compiler would misread, escaped as in a URL.</summary>
    [Output]
    public ITaskItem[] Unusable { get; private set; } = [];

    public override bool Execute()
    {
        var project = ProjectPath.Normalize(ProjectDirectory);
        var files = ProjectFiles.Find(project, Excludes);
        Styles = [.. files.Styles.Select(Style)];
        Scripts = [.. files.Scripts.Select(TaskItems.OfFile)];
        UnreadScripts = [.. files.UnreadScripts.Select(TaskItems.OfFile)];
        BundlerHints = [.. files.BundlerHints.Select(TaskItems.OfFile)];
        Unusable = [.. files.Unusable.Select(path => TaskItems.Literal(Uri.EscapeDataString(path)))];
        return true;
    }

    private static Microsoft.Build.Utilities.TaskItem Style(string path)
    {
        var item = TaskItems.OfFile(path);
        item.SetMetadata("IsDefault", Authorship.IsReadByDefault(path) ? "true" : "false");
        return item;
    }
}
