using System.Text.RegularExpressions;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>The folders in which the project's Sass or Less compiler looks for imports.</summary>
internal static class ImportFolders
{
    private static readonly Regex Option = new(
        """(?:^|\s)(?:--load-path|--include-path|-I)[= ]["']?(?<folder>[^\s"']+)""",
        RegexOptions.CultureInvariant
    );

    public static List<string> Of(ProjectItems project) =>
        [
            .. project.LoadPaths.Select(item => item.FullPath(project.Folder)),
            .. OfSassCompiler(project.Folder),
            .. BundledStyles.PackageFiles(project).SelectMany(OfNpmScripts),
        ];

    private static IEnumerable<string> OfNpmScripts(string packageFile) =>
        from command in new NpmPackage(Disk.Read(packageFile)?.Text).Commands
        from option in Option.Matches(command).Cast<Match>()
        select ProjectPath.Combine(ProjectPath.Folder(packageFile), option.Groups["folder"].Value);

    // The settings of the package AspNetCore.SassCompiler. A broken file says nothing.
    private static IEnumerable<string> OfSassCompiler(string project)
    {
        try
        {
            var settings = LiteralReader.Read(Disk.Read($"{project}/sasscompiler.json")?.Text ?? "{}");
            var paths = (settings?["IncludePaths"]?.Children ?? []).Select(path => path.Text).OfType<string>();
            return [.. paths.Select(path => ProjectPath.Combine(project, path))];
        }
        catch (LiteralException)
        {
            return [];
        }
    }
}
