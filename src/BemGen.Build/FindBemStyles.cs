using BemGen.Inputs;
using Microsoft.Build.Framework;

namespace BemGen.Build;

/// <summary>
/// Lists the stylesheets that the project's folder has now, late in the build.
/// A glob in a target would not do: there MSBuild lists all that is excluded too, and so walks node_modules.
/// </summary>
public sealed class FindBemStyles : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectDirectory { get; set; } = "";

    /// <summary>Globs with semicolons between them, as text, so that MSBuild does not expand them.</summary>
    public string Excludes { get; set; } = "";

    /// <summary>By their path from the project. <c>IsDefault</c> is true on those that are inputs by default.</summary>
    [Output]
    public ITaskItem[] Styles { get; private set; } = [];

    public override bool Execute()
    {
        List<string> patterns = [.. Excludes.Split(';').Select(glob => glob.Trim()).Where(glob => glob.Length > 0).Select(Pattern)];
        bool IsExcluded(string path) => patterns.Exists(pattern => Wildcard.IsMatch(pattern, "/" + path));

        List<ITaskItem> found = [];
        var pending = new Stack<string>([""]);
        while (pending.Count > 0)
        {
            var folder = pending.Pop();
            foreach (var entry in Entries(Path.Combine(ProjectDirectory, folder)))
            {
                var path = folder + entry.Name;
                if (entry is not DirectoryInfo)
                {
                    found.AddRange(Dialects.Of(path) is null || IsExcluded(path) ? [] : [Item(path)]);
                }
                else if ((entry.Attributes & FileAttributes.ReparsePoint) == 0 && !IsExcluded(path + "/"))
                {
                    pending.Push(path + "/");
                }
            }
        }

        Styles = [.. found];
        return true;
    }

    private static FileSystemInfo[] Entries(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // As a glob does.
            return [];
        }
    }

    private Microsoft.Build.Utilities.TaskItem Item(string path)
    {
        var item = TaskItems.Literal(path.Replace('/', Path.DirectorySeparatorChar));
        var isDefault = ProjectPath.IsOwn(ProjectDirectory, $"{ProjectDirectory}/{path}") && !path.EndsWith(".min.css", StringComparison.OrdinalIgnoreCase);
        item.SetMetadata("IsDefault", isDefault ? "true" : "false");
        return item;
    }

    // A star of Wildcard crosses folders, so it can stand for both kinds.
    private string Pattern(string glob)
    {
        var (path, project) = (ProjectPath.Normalize(glob), ProjectPath.Normalize(ProjectDirectory));
        return (ProjectPath.IsInside(project, path) ? path[project.Length..] : "/" + path).Replace("/**/", "*/");
    }
}
