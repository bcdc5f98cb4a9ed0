using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Finds the stylesheets that a link may load. A build may copy, compile or minify a file, so its name decides, and not
/// its folder.
/// </summary>
internal sealed class ServedSheets(ProjectStyles styles, IProjectHost host)
{
    private ILookup<string, ProjectSheet> ByStem =>
        field ??= host
            .Apps.Select(app => app.Styles)
            .Prepend(styles)
            .SelectMany(each => each.Inputs.Concat(each.Loaded))
            .ToLookup(sheet => StemOf(sheet.File.FullPath), StringComparer.OrdinalIgnoreCase);

    public static bool IsScopedBundle(Link link) => link.Path.Contains(".styles.") || link.Path.Contains(".scp.");

    public bool IsInSight(Link link) => link.IsFetched(styles.Manifest.Fetched) || IsLocal(link);

    private bool IsLocal(Link link) =>
        !link.IsRemote
        && (
            IsScopedBundle(link)
            || styles.Manifest.Bundles.Any(bundle => Wildcard.IsMatch("*" + bundle, link.Path))
            || Of(link).Any()
        );

    /// <summary>The project's own bootstrap.css is not the one that lib/bootstrap/ would hold.</summary>
    public IEnumerable<ProjectSheet> Of(Link link)
    {
        var ownAssets = $"{Authorship.AssetUrlPrefix}{ProjectPath.FileName(styles.Manifest.ProjectFolder)}/";
        var isVendors = Authorship.IsVendorUrl(link.Url) && !link.Url.ContainsIgnoreCase(ownAssets);
        return ByStem[StemOf(Uri.UnescapeDataString(link.FileName))]
            .Where(sheet => !isVendors || sheet.Origin.Author == Author.Vendor || IsAt(link, sheet));
    }

    private static bool IsAt(Link link, ProjectSheet sheet) =>
        ProjectPath
            .FileName(ProjectPath.Folder(sheet.File.FullPath))
            .Equals(ProjectPath.FileName(ProjectPath.Folder(link.Path)), StringComparison.OrdinalIgnoreCase);

    private static string StemOf(string path) => CompiledTwins.Stem(Link.WithoutVersion(ProjectPath.FileName(path)));
}
