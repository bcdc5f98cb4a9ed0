using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>Whether a class that only the project's scoped stylesheets define may have a global rule too.</summary>
internal sealed class GlobalRules(
    ProjectStyles styles,
    KnownClasses known,
    ClassOwners owners,
    MarkupEvidence markup,
    IProjectHost host
)
{
    private static readonly string[] ScopedBundleEndings = [".styles.css", ".scp.css"];

    private readonly Lazy<bool> _lacksOwnStylesheet = new(() => LacksOwnStylesheet(styles, markup, host));

    public bool MayExist(string name)
    {
        if (
            known.IsOutsideInputs(name)
            || known.MayHaveRule(name)
            || host.Apps.Any(app => app.HasGlobalRule(name, styles))
            || known.Find(name)?.Parts.Block is not { } block
            || !owners.IsOwn(block)
        )
        {
            return true;
        }

        // A plain word such as nav-item may be Bootstrap's too.
        var isPlain = !known.ClassesOf(block).Any(sibling => sibling.IsBemShaped);
        return isPlain && MayBeOfUnseenFramework(name);
    }

    /// <summary>
    /// Whether a page links a stylesheet of this project that is not built yet, and no source in sight has the block.
    /// </summary>
    public bool MayBeUnbuilt(string name) =>
        _lacksOwnStylesheet.Value
        && known.Find(name)?.Parts.Block is { } block
        && styles
            .Own.ClassesOf(block)
            .SelectMany(each => styles.RulesOf(each.Name))
            .All(rule => rule.Sheet.Owner is not null);

    private static bool IsScopedBundle(string url) => Array.Exists(ScopedBundleEndings, url.Contains);

    private static bool LacksOwnStylesheet(ProjectStyles styles, MarkupEvidence markup, IProjectHost host)
    {
        // A project is nearly always named as its folder is.
        var ownUrl = $"{Authorship.AssetUrlPrefix}{ProjectPath.FileName(styles.Manifest.ProjectFolder)}/";
        var linkedHere = markup.MissingLinks.Where(url => !Authorship.IsVendorUrl(url));
        var linkedByApps = host.Apps.SelectMany(app => app.MissingLinks).Where(url => url.ContainsIgnoreCase(ownUrl));
        return linkedHere.Concat(linkedByApps).Any(url => url.ContainsIgnoreCase(".css") && !IsScopedBundle(url));
    }

    private bool MayBeOfUnseenFramework(string name) =>
        markup.HasUnseenStyles
        || (host.Apps.Any(app => app.HasUnseenStyles) && markup.LacksOwnPrefix(name))
        || markup.MayBeOfUnlinkedFramework(name);
}
