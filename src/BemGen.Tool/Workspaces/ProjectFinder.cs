using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.Build.Construction;

namespace BemGen.Tool.Workspaces;

/// <summary>The projects that a path stands for.</summary>
/// <param name="Root">The folder that was given, or that of the given file.</param>
/// <param name="Files">The project files.</param>
internal sealed record ProjectSet(string Root, IReadOnlyList<string> Files)
{
    /// <summary>What is wrong with the solution. Then all the projects below its folder stand for it.</summary>
    public string? Fault { get; init; }

    /// <summary>The projects that the solution lists, and that do not exist.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];
}

internal static class ProjectFinder
{
    /// <summary>
    /// A folder stands for its one solution, or else its projects, or else all the projects below it.
    /// </summary>
    public static ProjectSet Find(string full, string shownAs)
    {
        full = DiskSpelling.Correct(full);
        if (!Directory.Exists(full) && !File.Exists(full))
        {
            throw new UserError($"'{shownAs}' does not exist. Give a project, a solution or a folder.");
        }

        var folder = Directory.Exists(full) ? full : ProjectPath.Folder(full);
        Sdk.Load();
        var (listed, fault) = List(full, folder);
        var files = listed.Select(file => DiskSpelling.Correct(file, folder)).Distinct().ToLookup(File.Exists);
        return files[true].Any()
            ? new ProjectSet(folder, [.. files[true]]) { Fault = fault, Missing = [.. files[false]] }
            : throw new UserError(
                fault ?? $"'{shownAs}' holds no C# project. Give a project, a solution or a folder with one."
            );
    }

    /// <summary>Every project below a folder, whatever solutions say.</summary>
    public static List<string> Below(string folder) =>
        [.. FilesBelow(folder).Where(IsProject).Order(StringComparer.Ordinal)];

    /// <summary>Leaves out links, hidden folders, other work trees, and what builds and npm write.</summary>
    public static IEnumerable<string> FilesBelow(string folder)
    {
        var pending = new Stack<string>([folder]);
        while (pending.TryPop(out var current))
        {
            foreach (var entry in Disk.Entries(current))
            {
                if (entry is not DirectoryInfo)
                {
                    yield return $"{current}/{entry.Name}";
                }
                else if (
                    !SkippedFolders.Contains(entry.Name)
                    && entry.LinkTarget is null
                    && !Git.IsOtherWorkTree($"{current}/{entry.Name}")
                )
                {
                    pending.Push($"{current}/{entry.Name}");
                }
            }
        }
    }

    public static bool IsProject(string path) => path.EndsWithIgnoreCase(".csproj");

    public static bool IsSolution(string path) =>
        path.EndsWithIgnoreCase(".sln") || path.EndsWithIgnoreCase(".slnx") || path.EndsWithIgnoreCase(".slnf");

    private static (List<string> Files, string? Fault) List(string full, string folder)
    {
        try
        {
            return (full == folder ? InFolder(folder) : InFile(full), null);
        }
        catch (UserError e)
        {
            return (Below(folder), e.Message);
        }
    }

    private static List<string> InFolder(string folder)
    {
        var files = Disk.Entries(folder)
            .OfType<FileInfo>()
            .Select(file => $"{folder}/{file.Name}")
            .Order(StringComparer.Ordinal)
            .ToList();
        // A filter beside its solution is only one view of it.
        var solutions = files.FindAll(IsSolution);
        var whole = solutions.FindAll(file => !file.EndsWithIgnoreCase(".slnf"));
        if ((whole is [] ? solutions : whole) is [var solution])
        {
            return InFile(solution);
        }

        return files.Exists(IsProject) ? files.FindAll(IsProject) : Below(folder);
    }

    private static List<string> InFile(string file) =>
        file.EndsWithIgnoreCase(".slnf") ? InFilter(file)
        : IsSolution(file) ? InSolution(file)
        : IsProject(file) ? [file]
        : [];

    // A filter lists its projects by their paths from the solution, which may lie in another folder.
    private static List<string> InFilter(string file)
    {
        try
        {
            var solution = LiteralReader.Read(Disk.Read(file)?.Text ?? "")?["solution"];
            var folder = ProjectPath.Folder(
                ProjectPath.Combine(ProjectPath.Folder(file), solution?["path"]?.Text ?? "missing.sln")
            );
            return
            [
                .. (solution?["projects"]?.Children ?? [])
                    .Select(project => ProjectPath.Combine(folder, project.Text ?? ""))
                    .Where(IsProject),
            ];
        }
        catch (LiteralException e)
        {
            throw new UserError($"{ProjectPath.FileName(file)} cannot be read: {e.Message}");
        }
    }

    private static List<string> InSolution(string file)
    {
        try
        {
            return
            [
                .. SolutionFile
                    .Parse(file)
                    .ProjectsInOrder.Select(project => ProjectPath.Normalize(project.AbsolutePath))
                    .Where(IsProject),
            ];
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            throw new UserError($"{ProjectPath.FileName(file)} cannot be read: {e.Message}");
        }
    }
}
