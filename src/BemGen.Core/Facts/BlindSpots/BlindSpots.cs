using BemGen.Code;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Something that may put classes on the page, and that BemGen cannot see through.</summary>
/// <param name="Name">Its URL, path or package name.</param>
/// <param name="Reason">Says what it is, and where the project asks for it.</param>
internal sealed record BlindSpot(string Name, Reason Reason);

/// <summary>Lists what a project takes from others: stylesheets out of sight, scripts and packages.</summary>
internal sealed class BlindSpots(ProjectStyles styles, IProjectHost host, FileOrigins origins, Gaps gaps)
{
    private const string BlazorScripts = "_framework/";

    private IEnumerable<BlindSpot> Stylesheets =>
        from gap in gaps.All
        where gap.IsSure && gap.Kind != GapKind.Utilities
        select new BlindSpot(gap.Name, gap.Reason with { Text = $"{gap.Reason.Text}, and its library may set it" });

    public bool HideRules => gaps.All.Exists(gap => gap.Kind != GapKind.App);

    /// <summary>All of them, with the scripts first, since those most often set a class.</summary>
    public List<BlindSpot> All =>
        field ??= [.. ScriptsOutOfSight().Concat(OthersCode()).Concat(Stylesheets).DistinctByKey(spot => spot.Name)];

    private static BlindSpot Script(string name, string path, TextSpan span = default) =>
        new(name, new Reason($"the script '{name}' may set it", path, span));

    private static IEnumerable<TextSpan> RemoteImports(Document document) =>
        from each in document.Text.Contains("//") ? document.OtherStrings : []
        where each.Tokens.IsScript && Authorship.IsRemoteUrl(each.Tokens.TextOf(each.Text))
        let isImported = each.Tokens.TextOf(each.Text - 2) is "from" or "import"
            || each.Tokens.Is(each.Text - 3, "import")
        where isImported || each.Tokens.TextOf(each.Text).Split('?')[0].EndsWithOrdinal(".js")
        select each.Tokens[each.Text].Span;

    private IEnumerable<BlindSpot> ScriptsOutOfSight()
    {
        var scripts = host.Documents.Where(document => document.Kind == DocumentKind.Script);
        HashSet<string> stems = [.. scripts.Select(script => CompiledTwins.Stem(script.Path))];
        bool IsInSight(string url) =>
            url.Contains(BlazorScripts)
            || (
                !Authorship.IsRemoteUrl(url)
                && stems.Contains(CompiledTwins.Stem(url.Split('?')[0].TrimEnd('"', ']', ')')))
            );

        return from document in host.Documents
            where document.IsOwn
            from span in document.Scripts.Select(script => script.Span).Concat(RemoteImports(document))
            let url = span.In(document.Text)
            where url.Length > 0 && !IsInSight(url)
            select Script(url, document.Path, span);
    }

    private IEnumerable<BlindSpot> OthersCode()
    {
        foreach (var (kind, name, path) in styles.Manifest.OutsideCode)
        {
            if (kind == OutsideKind.Script)
            {
                yield return Script(name, path);
            }
            else if (!KnownFrameworks.IsPlainPackage(name))
            {
                yield return new BlindSpot(name, new Reason($"the package '{name}' may set it", path));
            }
        }

        foreach (
            var script in host.Documents.Where(document =>
                document.Kind == DocumentKind.Script && !origins.IsOwn(document)
            )
        )
        {
            if (!IsCompiledFromOwn(script))
            {
                yield return Script(ProjectPath.Display(styles.Manifest.ProjectFolder, script.Path), script.Path);
            }
        }
    }

    private HashSet<string> OwnStems =>
        field ??= [
            .. host
                .Documents.Where(origins.IsOwn)
                .Where(each => each.Kind == DocumentKind.Script)
                .Select(each => CompiledTwins.Stem(each.Path)),
        ];

    private bool IsCompiledFromOwn(Document script) =>
        origins.Of(script).Author == Author.Tool && OwnStems.Contains(CompiledTwins.Stem(script.Path));
}
