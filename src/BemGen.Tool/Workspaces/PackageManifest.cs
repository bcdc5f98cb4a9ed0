using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>
/// Packages of newer SDKs list their static web assets in a JSON file, which only a build's task reads.
/// </summary>
internal static class PackageManifest
{
    public static List<ProjectItem> AssetsOf(ProjectItem manifest, string project)
    {
        var root = ProjectPath.Combine(project, manifest["PackageRoot"]);
        try
        {
            // An asset's path in the package is its key, or in the first form of the file one of its fields.
            var assets = LiteralReader
                .Read(Disk.Read(manifest.FullPath(project), long.MaxValue)?.Text ?? "")
                ?["Assets"]?.Children
                ?? [];
            return assets.ConvertAll(asset => new ProjectItem(
                ProjectPath.Combine(root, asset.Name ?? asset["PackagePath"]?.Text ?? ""),
                name => asset[name]?.Text ?? ""
            ));
        }
        catch (LiteralException)
        {
            return [];
        }
    }
}
