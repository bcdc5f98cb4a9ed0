using BemGen.Catalogs;
using BemGen.Projects;
using Microsoft.Build.Framework;

namespace BemGen.Build;

/// <summary>Lists the level files that <c>BemAssets</c> makes public.</summary>
public sealed class FindBemAssets : LevelTask
{
    /// <summary>Each has its path below the web root as <c>ServedPath</c>.</summary>
    [Output]
    public ITaskItem[] Assets { get; private set; } = [];

    protected override string DiskErrorCode => "BEM009";

    protected override void Run(CancellationToken cancellation)
    {
        var project = new ProjectItems(Project, Settings.ToItem()) { Levels = Levels.ToItems() };
        var manifest = InputResolver.Resolve(project, new WebAssets(project), cancellation);
        Assets = [.. AssetCatalogs.OfLevels(manifest.Files).Select(ToItem)];
    }

    private static ITaskItem ToItem(AssetMember asset)
    {
        var item = TaskItems.OfFile(asset.File.FullPath);
        item.SetMetadata("ServedPath", asset.Path);
        return item;
    }
}
