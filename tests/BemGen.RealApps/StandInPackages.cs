using System.Text.RegularExpressions;

namespace BemGen.RealApps;

/// <summary>Makes an old commit look like a developer's checkout, with no restore and no install. Missing packages are gaps, which would silence nearly all.</summary>
internal static partial class StandInPackages
{
    private static readonly string[] DesignSystems =
    [
        "bootstrap",
        "bulma",
        "font-awesome",
        "@fortawesome/fontawesome-free",
        "govuk-frontend",
        "nhsuk-frontend",
        "@ministryofjustice/frontend",
    ];

    /// <summary>A link to a package's stylesheet stays a gap. So does GOV.UK's package, whose link a tag helper writes.</summary>
    public static void LeaveOutNuGet()
    {
        var targets = Path.Combine(Path.GetTempPath(), "bemgen-no-packages.targets");
        File.WriteAllText(
            targets,
            """
<Project>
  <ItemGroup>
    <Kept Include="@(PackageReference->WithMetadataValue('Identity', 'GovUk.Frontend.AspNetCore'))" />
    <PackageReference Remove="@(PackageReference)" />
    <PackageReference Include="@(Kept)" />
  </ItemGroup>
</Project>
"""
        );
        Environment.SetEnvironmentVariable("CustomAfterMicrosoftCommonTargets", targets);
    }

    /// <summary>Links each well-known design system that a package.json asks for, at the lowest version that it allows.</summary>
    public static void AddDesignSystems(string folder)
    {
        var wanted =
            from manifest in Tool
                .Workspaces.ProjectFinder.FilesBelow(folder)
                .Where(path => Path.GetFileName(path) == "package.json")
                .ToList()
            from dependency in Dependency().Matches(File.ReadAllText(manifest))
            let name = dependency.Groups["name"].Value
            where DesignSystems.Contains(name)
            select (
                Link: $"{Path.GetDirectoryName(manifest)}/node_modules/{name}",
                Package: $"{name}@{dependency.Groups["version"].Value}"
            );
        foreach (var (link, package) in wanted.Where(each => !Directory.Exists(each.Link)))
        {
            try
            {
                new DirectoryInfo(link).Parent?.Create();
                Directory.CreateSymbolicLink(link, NpmCache.Unpack(package));
            }
            catch (InvalidOperationException)
            {
                Console.WriteLine($"{package} could not be had from npm.");
            }
        }
    }

    [GeneratedRegex(@"""(?<name>[@\w/-]+)""\s*:\s*""[~^]?(?<version>\d[\w.-]*)""")]
    private static partial Regex Dependency();
}
