using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>An older version of a well-known design system had the name, and the page loads a newer one.</summary>
internal sealed class UpgradeSlips(ProjectStyles styles, IProjectHost host, KnownClasses known)
{
    private readonly ConcurrentDictionary<Framework, Loaded?> _loaded = new();

    private List<string> Urls =>
        field ??= [
            .. host
                .Documents.Where(document => document.IsOwn)
                .SelectMany(document => document.Links)
                .Concat(styles.Unseen.Remote)
                .Distinct(),
        ];

    public Slip? Find(string name)
    {
        foreach (
            var system in KnownFrameworks.All.Where(each => Array.Exists(each.Releases, release => release.Lacks(name)))
        )
        {
            if (_loaded.GetOrAdd(system, FindRelease) is not var (release, isInSight) || !release.Lacks(name))
            {
                continue;
            }

            var successors = system.Successors.Select(successor => successor.Of(name)).OfType<string>();
            var usable = successors
                .Where(next => isInSight ? next.Words().All(known.HasRule) : release.Has(next))
                .Take(1)
                .ToList();
            return new Slip(
                $"it is left from an upgrade, since {release.System} {release.Major} no longer has it",
                usable
            )
            {
                Advice = usable is [] ? "See the release notes for what replaces it, or take it out." : null,
            };
        }

        return null;
    }

    private Loaded? FindRelease(Framework system)
    {
        // As in bootstrap@5.3.3/, bootstrap/5.3.3/ and fontawesome.com/releases/v5.15.4/.
        var version = new Regex(
            $@"(?:{string.Join("|", system.Packages)})(?:-free|\.com/releases)?[@/-]v?(\d{{1,2}})(?![\w-])",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        var named = Urls.Select(url => version.Match(url))
            .Where(match => match.Success)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            .ToList();
        var inSight = Array.Find(system.Releases, release => release.Marks.Words().All(IsLoaded));

        // A page that links an older version, or its shims, still has the old names.
        var oldest = named.Concat(inSight is null ? [] : [inSight.Major]).DefaultIfEmpty(0).Min();
        var hasShims = Urls.Exists(url => system.IsNamedBy(url) && url.Contains("shims"));
        return Array.Find(system.Releases, release => release.Major == oldest && !hasShims) is { } found
            ? new Loaded(found, found == inSight)
            : null;
    }

    // A package's users each choose a version, so the apps beside it say nothing of the one that it is written for.
    private bool IsLoaded(string name) =>
        styles.Manifest.IsPackage ? styles.Own.Find(name) is not null || styles.IsLoaded(name) : known.HasRule(name);

    private sealed record Loaded(Release Release, bool IsInSight);
}
