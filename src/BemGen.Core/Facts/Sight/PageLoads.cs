using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Follows an app's links, imports and mentions to the stylesheets that its pages may load.</summary>
internal sealed class PageLoads(ProjectStyles styles, IProjectHost host, FileOrigins origins, Gaps gaps)
{
    // A glob, or a file name that code puts together.
    private static readonly Regex OpenName = new(
        """[*}"'`)]\.(?:min\.)?(?:css|scss|less)\b|asp-href-include|IncludeDirectory|AddCssBundle|CreateCss""",
        RegexOptions.CultureInvariant
    );

    private static readonly Regex Extension = new(
        @"\.(?:css|scss|sass|less)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private bool? _canBeFollowed;

    /// <summary>The stylesheet links of the project's own markup.</summary>
    public List<(Document Document, Link Link)> Links =>
        field ??= [
            .. host
                .Documents.Where(document => document.Links.Count > 0 && origins.IsOwn(document))
                .SelectMany(document => document.Links, (document, link) => (document, link)),
        ];

    /// <summary>Whether it has a page of its own, and no link of it is worked out at run time.</summary>
    public bool HasPlainLinks => gaps.HasPage && !Links.Exists(each => each.Link.IsComputed);

    /// <summary>Whether a stylesheet that is not among <see cref="Reached"/> is surely loaded by no page.</summary>
    public bool CanBeFollowed =>
        _canBeFollowed ??=
            HasPlainLinks
            && styles.Manifest is { ScopedBundles.Count: > 0, Bundles.Count: 0 }
            && !gaps.Own.Exists(gap =>
                gap.Kind is GapKind.Import or GapKind.Link
                && !Authorship.IsRemoteUrl(gap.Name)
                && !Authorship.IsVendorUrl(gap.Name)
            )
            && Linked.Exists(sheet => sheet.IsLinted || sheet.IsCompiledFromInput)
            && !Linked.Exists(IsBundleOfUnknownSources)
            && !OwnTexts.Any(OpenName.IsMatch);

    public HashSet<ProjectSheet> Reached =>
        field ??= [
            .. Graphs.Reach(
                styles
                    .Inputs.Where(MayBeEntry)
                    .Concat(styles.Loaded)
                    .Concat(Linked)
                    .Concat(host.Documents.SelectMany(document => styles.ImportedBy(document.Path))),
                [],
                sheet => styles.ImportedBy(sheet.File.FullPath).Concat(sheet.CompiledFrom is { } source ? [source] : [])
            ),
        ];

    private HashSet<string> NamedStems =>
        field ??= new(host.Documents.SelectMany(document => StemsIn(document.Text)), StringComparer.OrdinalIgnoreCase);

    private List<ProjectSheet> Linked => field ??= FindLinked();

    private IEnumerable<string> OwnTexts => host.Documents.Where(origins.IsOwn).Select(document => document.Text);

    public static bool IsPartial(ProjectSheet sheet) =>
        sheet.IsSource && ProjectPath.FileName(sheet.File.FullPath)[0] == '_';

    /// <summary>Whether any markup, code or script has a text.</summary>
    public bool Mentions(string text) => host.Documents.Any(document => document.Text.ContainsIgnoreCase(text));

    // With a space in it, a name may start at any of its words.
    private static IEnumerable<string> StemsIn(string text) =>
        from ending in Extension.Matches(text).Cast<Match>()
        let name = Uri.UnescapeDataString(
            text[text.SkipBackWhile(ending.Index, c => CssText.IsNameChar(c) || c is '.' or ' ' or '%')..ending.Index]
        )
        from word in name.Runs(c => c != ' ')
        select CompiledTwins.Stem(name[word.Start..] + ".css");

    private List<ProjectSheet> FindLinked()
    {
        var served = new ServedSheets(styles, host);
        return [.. Links.SelectMany(each => served.Of(each.Link))];
    }

    private bool IsBundleOfUnknownSources(ProjectSheet sheet) =>
        sheet.Origin.Author == Author.Tool && !sheet.IsCompiledFromInput && styles.IsOutputOfInput(sheet);

    // Outside the web root, only a build that BemGen does not know can bring a stylesheet to the page.
    private bool MayBeEntry(ProjectSheet sheet)
    {
        var stem = CompiledTwins.Stem(sheet.File.FullPath);
        var isServed = sheet.File.DisplayPath.StartsWithOrdinal("wwwroot/");
        var isLoadedByOthers = sheet.Owner is not null || sheet.File.Level > 0 || sheet.Origin.Author == Author.Vendor;
        return isLoadedByOthers || (!isServed && !IsPartial(sheet)) || NamedStems.Contains(stem);
    }
}
