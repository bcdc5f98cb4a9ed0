using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Projects;

/// <summary>Lists the packages and scripts of others that a project has.</summary>
internal static class OutsideCodeFinder
{
    // Such as wwwroot/lib/jquery. One script stands for its whole package.
    private const int StepsToPackage = 3;

    private static readonly Regex ConfiguredPackage = new(
        """<package\s+id\s*=\s*"(?<name>[^"]+)""",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex LibManLibrary = new(
        """library"\s*:\s*"(?<name>[^"]+)""",
        RegexOptions.CultureInvariant
    );

    public static List<OutsideCode> Find(ProjectItems project) =>
        [
            .. Scripts(project),
            .. from package in project.Packages
            where !package.Name.HasAtIgnoreCase(0, nameof(BemGen))
            select package with
            {
                IsMissing = package.Kind == OutsideKind.NuGetPackage && !project.IsRestored,
            },
            .. Listed($"{project.Folder}/packages.config", ConfiguredPackage, OutsideKind.Assembly),
            .. Listed($"{project.Folder}/libman.json", LibManLibrary, OutsideKind.LibManLibrary),
            .. from file in BundledStyles.PackageFiles(project)
            from name in new NpmPackage(Disk.Read(file)?.Text).Dependencies
            select new OutsideCode(OutsideKind.NpmPackage, name, file)
            {
                IsMissing = NpmPackage.FolderOf(name, file) is null,
            },
        ];

    private static IEnumerable<OutsideCode> Scripts(ProjectItems project)
    {
        // site.min.js beside site.js is the project's own.
        HashSet<string> ownStems = [.. project.Files.Scripts.Select(CompiledTwins.Stem)];
        return project
            .Files.UnreadScripts.Where(path =>
                Authorship.IsInstalled(path) || !ownStems.Contains(CompiledTwins.Stem(path))
            )
            .DistinctByKey(path => string.Join("/", path.Split('/').Take(StepsToPackage)))
            .Select(path => new OutsideCode(OutsideKind.Script, path, $"{project.Folder}/{path}"));
    }

    private static IEnumerable<OutsideCode> Listed(string file, Regex entry, OutsideKind kind) =>
        from match in entry.Matches(Disk.Read(file)?.Text ?? "").Cast<Match>()
        select new OutsideCode(kind, match.Groups["name"].Value, file);
}
