using System.Text.RegularExpressions;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Finds a front end beside a project: a folder with a package.json, whose build writes into the project.</summary>
internal static class FrontEndFinder
{
    // src/Web may have its front end in src/Client or in client.
    private const int FoldersUp = 2;

    private static readonly Regex PathUpward = new(@"\.\.[/\\][^""'`\r\n]*", RegexOptions.CultureInvariant);
    private static readonly string[] ConfigStarts =
    [
        "package.json",
        "vite.config.",
        "webpack.",
        "rollup.config.",
        "gulpfile.",
        "gruntfile.",
        "esbuild.",
        "angular.json",
        "vue.config.",
    ];

    public static List<ProjectItems> For(string project) =>
        [
            .. from folder in Neighbours(project)
            where File.Exists($"{folder}/{NpmPackage.FileName}") && WritesInto(folder, project)
            select new ProjectItems(folder, new ProjectItem("project", _ => ""))
            {
                Files = ProjectFiles.Find(folder, SkippedFolders.Globs),
            },
        ];

    private static IEnumerable<string> Neighbours(string project)
    {
        var below = project;
        foreach (
            var above in ProjectPath
                .Ancestors(project)
                .Take(FoldersUp)
                .TakeWhile(_ => !Directory.Exists($"{below}/.git"))
        )
        {
            foreach (
                var entry in Disk.Entries(above)
                    .OfType<DirectoryInfo>()
                    .Where(entry => $"{above}/{entry.Name}" != below && !SkippedFolders.Contains(entry.Name))
            )
            {
                yield return $"{above}/{entry.Name}";
            }

            below = above;
        }
    }

    private static bool WritesInto(string folder, string project) =>
        Disk.Entries(folder)
            .Where(entry => Array.Exists(ConfigStarts, start => entry.Name.HasAtIgnoreCase(0, start)))
            .SelectMany(config => PathUpward.Matches(Disk.Read(config.FullName)?.Text ?? "").Cast<Match>())
            .Any(path => ProjectPath.IsInside(project, ProjectPath.Combine(folder, path.Value)));
}
