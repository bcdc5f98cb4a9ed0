using System.Text.RegularExpressions;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>
/// Tells whether a project says that it is a package. The SDK makes every library packable and gives it an id, so only
/// the project's own text can tell.
/// </summary>
internal static class PackageDeclaration
{
    private static readonly Regex Declaration = new(
        @"<(?:Package(?:Id|Tags|Icon|ProjectUrl|ReadmeFile|License\w*)|NuspecFile)\b|<(?:IsPackable|GeneratePackageOnBuild)\b[^>]*>\s*true",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static bool Exists(ProjectItems project)
    {
        var file = ProjectPath.Normalize(project.Settings["ProjectFile"]);
        var shared = ProjectPath.Ancestors(file).Select(folder => $"{folder}/Directory.Build.props");
        return !project.Settings["IsPackable"].Equals("false", StringComparison.OrdinalIgnoreCase)
            && shared.Prepend(file).Any(path => Declaration.IsMatch(Disk.Read(path)?.Text ?? ""));
    }
}
