using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>An older version of a well-known design system had the name, and the page loads a newer one.</summary>
internal sealed class UpgradeSlips(ProjectStyles styles, KnownClasses known, Gaps gaps)
{
    private List<Release> InSight =>
        field ??= [
            .. KnownFrameworks
                .All.Select(system => system.Releases.FirstOrDefault(release => release.Marks.TrueForAll(IsLoaded)))
                .OfType<Release>(),
        ];

    public Slip? Find(string name)
    {
        var linked = gaps.All.Select(gap => gap.Release).OfType<Release>();
        if (InSight.Concat(linked).FirstOrDefault(each => each.Dropped.ContainsKey(name)) is not { } release)
        {
            return null;
        }

        var successors = release.Dropped[name];
        var successor = InSight.Contains(release)
            ? successors.Find(each => each.Classes.Words().All(known.HasRule))
            : successors.LastOrDefault();
        return new Slip(
            successor?.IsExact == true ? SlipKind.Renamed : SlipKind.Dropped,
            $"it is left from an upgrade, since {release.System} {release.Major} no longer has it",
            successor is null ? [] : [successor.Classes]
        )
        {
            Advice = successor is null ? "See the release notes for what replaces it, or take it out." : null,
        };
    }

    // Each user of a package chooses a version, so only the package's own stylesheets count.
    private bool IsLoaded(string name) =>
        styles.Manifest.IsPackage ? styles.Own.Find(name) is not null || styles.IsLoaded(name) : known.HasRule(name);
}
