using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Lists a project's gaps from its imports, links and references. It never looks at the classes in markup.</summary>
internal sealed class GapFinder(ProjectStyles styles, IProjectHost host, FileOrigins origins)
{
    private static readonly string[] FontSources =
    [
        "//fonts.",
        "//fast.fonts.",
        "typekit.",
        "//cloud.typography.",
        "//rsms.me/",
        "@fontsource",
    ];

    private static readonly Cure Restore = new("Run 'dotnet restore'");
    private static readonly Cure Fetch = new("Run 'bemgen fetch'");

    private static readonly Cure LinkInstead = new(
        "Their scripts write the rules in the browser, so link a stylesheet in their place"
    );

    private readonly IReadOnlyList<OutsideCode> _packages = styles.Manifest.OutsideCode;

    public List<Gap> Find()
    {
        List<Gap> ofFiles = [.. Imports().Concat(Links()).Where(gap => !IsFont(gap.Name)), .. Unreadable()];
        var all = ofFiles.Concat(DesignSystems(ofFiles)).Concat(Utilities()).Concat(Packages());
        return [.. all.DistinctByKey(gap => (gap.Kind, gap.Name))];
    }

    /// <summary>Of all fonts, only Google's icons come with classes.</summary>
    public static bool IsFont(string url) =>
        (Array.Exists(FontSources, url.Contains) && !url.Contains("Material")) || url.StartsWithOrdinal("data:");

    private static Gap OfUrl(GapKind kind, string url, string path, Cure cure)
    {
        // A folder named bootstrap often holds plugins and themes too.
        var system = KnownFrameworks.DesignSystemOf(url);
        var isOtherFile =
            system is { Prefix: null }
            && url.Contains(".css")
            && system.RestAfterName(ProjectPath.FileName(url)) is null;
        system = isOtherFile ? null : system;
        return new Gap(kind, url, path, cure) { System = system, Release = system?.ReleaseIn(url) };
    }

    private static Cure? CureOf(OutsideCode package) =>
        package switch
        {
            { Kind: OutsideKind.LibManLibrary } => new("Run 'libman restore'", ProjectPath.Folder(package.Path)),
            { Kind: OutsideKind.NpmPackage, IsMissing: true } => new(
                "Run 'npm install'",
                ProjectPath.Folder(package.Path)
            ),
            { IsMissing: true } => Restore,
            _ => null,
        };

    private Cure? InstallFor(string url) =>
        _packages
            .Where(package =>
                package.Kind == OutsideKind.LibManLibrary ? url.Contains("lib/") : url.ContainsIgnoreCase(package.Name)
            )
            .Select(CureOf)
            .FirstOrDefault(cure => cure is not null);

    private IEnumerable<Gap> Imports()
    {
        var addLoadPath = new Cure("Install their packages, or add their folder as a BemLoadPath item");
        foreach (var (from, url) in styles.Unresolved.All)
        {
            var ofFetched = styles.Manifest.Fetched.At(from) is { } file
                ? FetchedFiles.Absolute(url, file.FinalUrl)
                : null;
            var gap =
                ofFetched is not null || Authorship.IsRemoteUrl(url)
                    ? OfUrl(GapKind.Link, ofFetched ?? url, from, Fetch)
                    : OfUrl(GapKind.Import, url, from, InstallFor(url) ?? addLoadPath);
            yield return gap with
            {
                Span = Reason.At("", from, styles.Find(from)?.Text ?? "", url).Span,
            };
        }
    }

    private IEnumerable<Gap> Links()
    {
        var served = new ServedSheets(styles, host);
        var pages = host
            .Documents.Where(document => document.Links.Count + document.Scripts.Count > 0 && origins.IsOwn(document))
            .ToList();
        var sheets =
            from page in pages
            from link in page.Links
            where link.Url.Length > 0 && !served.IsInSight(link)
            select OfUrl(GapKind.Link, link.Url, page.Path, CureOf(link)) with
            {
                Span = link.Span,
            };
        var scripts =
            from page in pages
            from script in page.Scripts
            where KnownFrameworks.StylesByScript(script.Url)
            select OfUrl(GapKind.Link, script.Url, page.Path, LinkInstead) with
            {
                Span = script.Span,
            };
        return sheets.Concat(scripts);
    }

    private Cure CureOf(Link link) =>
        link switch
        {
            { IsComputed: true } => new(
                "Name each in a BemRemote item and run 'bemgen fetch', or add its file to BemStyles"
            ),
            { IsRemote: true } => Fetch,
            _ => InstallFor(link.Url) ?? new("If a build writes them, run it first"),
        };

    private IEnumerable<Gap> Unreadable() =>
        from sheet in styles.Loaded
        where sheet.IsPartlyUnread
        select new Gap(
            GapKind.Unreadable,
            sheet.File.DisplayPath,
            sheet.File.FullPath,
            new("Mend them, and save them as UTF-8")
        );

    // A bundler or a tag helper may bring such a package's CSS, where no import and no link shows it.
    private IEnumerable<Gap> DesignSystems(List<Gap> known) =>
        from package in _packages
        where package.IsMissing || package.Kind is OutsideKind.NuGetPackage or OutsideKind.LibManLibrary
        let system = KnownFrameworks.DesignSystemOf(package.Name)
        where system?.Families is not null && !IsInSight(system) && !known.Exists(gap => gap.System == system)
        select new Gap(
            GapKind.DesignSystem,
            package.Name,
            package.Path,
            CureOf(package) ?? new("Link their stylesheets, or add those to BemStyles")
        )
        {
            System = system,
        };

    // Bootstrap has no prefix, and every version of it has a navbar.
    private bool IsInSight(Framework system) =>
        host
            .Apps.Select(app => app.Styles)
            .Prepend(styles)
            .Any(each => each.Others.HasFamily(system.Prefix ?? "navbar"));

    private IEnumerable<Gap> Utilities()
    {
        var packages = _packages
            .Where(package => KnownFrameworks.GeneratesUtilities(package.Name))
            .Select(package => package.Path);
        var sources = styles
            .Inputs.Where(sheet => sheet.Text.Contains("@tailwind") || sheet.Text.Contains("tailwindcss"))
            .Select(sheet => sheet.File.FullPath);
        return packages
            .Concat(sources)
            .Take(1)
            .Select(path => new Gap(GapKind.Utilities, "Tailwind", path, Cure: null));
    }

    private IEnumerable<Gap> Packages() =>
        from package in _packages
        where
            package is { Kind: OutsideKind.NuGetPackage, IsMissing: true }
            && !KnownFrameworks.IsPlainPackage(package.Name)
        select new Gap(GapKind.Package, package.Name, package.Path, Restore);
}
