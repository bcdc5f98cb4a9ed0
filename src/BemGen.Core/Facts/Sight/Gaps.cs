using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The one account of what a project's pages may load and BemGen cannot read. Every check asks here.</summary>
internal sealed class Gaps(ProjectStyles styles, IProjectHost host, FileOrigins origins)
{
    /// <summary>Those of the project's own imports, links and packages.</summary>
    public List<Gap> Own => field ??= new GapFinder(styles, host, origins).Find();

    /// <summary>With those of the apps that its markup lands in. The sure ones come first.</summary>
    public List<Gap> All =>
        field ??= [
            .. Own.Concat(host.Apps.Where(app => app.HasPage).SelectMany(app => app.OwnGaps))
                .Concat(UnknownApp())
                .DistinctByKey(gap => (gap.Kind, gap.Name))
                .OrderBy(gap => !gap.IsSure),
        ];

    public bool HasPage => host.Documents.Any(document => document.IsPage && origins.IsOwn(document));

    /// <summary>The first gap that could hold a class, or null.</summary>
    public Gap? Holding(string name) => All.Find(gap => gap.MayHold(name));

    /// <summary>The gap that a class's family surely comes from, or null.</summary>
    public Gap? HomeOf(string name) => All.Find(gap => gap.IsHomeOf(name));

    // Strict mode in a library declares that it needs no CSS from its app.
    private IEnumerable<Gap> UnknownApp()
    {
        var manifest = styles.Manifest;
        var hasMarkup = host.Documents.Any(document => document.Kind.IsRazor());
        if (manifest is { NeedsHost: true, IsStrict: false } && !HasPage && !host.Apps.Any(app => app.HasPage))
        {
            var cure = new Cure("Check them in a repository with their app, or in strict mode");
            yield return new Gap(
                GapKind.App,
                ProjectPath.FileName(manifest.ProjectFile),
                manifest.ProjectFile,
                hasMarkup ? cure : null
            );
        }
    }
}
