using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Something that may put classes on the page, and that a build does not read.</summary>
/// <param name="Name">Its URL, path or package name.</param>
/// <param name="Reason">Says what it is, and where the project asks for it.</param>
internal sealed record BlindSpot(string Name, Reason Reason)
{
    /// <summary>The script or package, for the tool to read. Null for what is out of sight.</summary>
    public OutsideCode? Code { get; init; }

    /// <summary>The stylesheet out of sight, whose library may come with a script.</summary>
    public Gap? Gap { get; init; }

    public string? Cure =>
        Gap is not null ? Gap.Cure?.Advice
        : Authorship.IsRemoteUrl(Name) ? "Run 'bemgen fetch'"
        : Code switch
        {
            { Kind: OutsideKind.NpmPackage, IsMissing: true } => "Run 'npm install'",
            { Kind: OutsideKind.NuGetPackage, IsMissing: true } => "Run 'dotnet restore'",
            { Kind: OutsideKind.Script } =>
                "Build or restore that script, or name it in a BemRemote item and run 'bemgen fetch'",
            _ => null,
        };

    public bool MaySet(string name) => Gap?.MayHold(name) != false;

    /// <summary>Whether its name has the first word of a class, as <c>Glider.min.js</c> has for <c>glider__arrow</c>.</summary>
    public bool IsNamedBy(string name) =>
        Families.Of(name) is { Length: > 2 } family
        && Name[(Name.Contains("//") ? Name.IndexAfter(Name.IndexAfter(0, "//"), "/") : 0)..] is var path
        && path.Runs(char.IsLetter).Any(word => word.In(path).Equals(family, StringComparison.OrdinalIgnoreCase));
}

/// <summary>Lists what a project takes from others: stylesheets out of sight, scripts and packages.</summary>
internal sealed class BlindSpots(ProjectStyles styles, IProjectHost host, FileOrigins origins, Gaps gaps)
{
    private const string BlazorScripts = "_framework/";

    public bool HideRules => gaps.All.Exists(gap => gap.Kind != GapKind.App);

    /// <summary>All of them, with the scripts first, since those most often set a class.</summary>
    public List<BlindSpot> All =>
        field ??= [.. LinkedScripts().Concat(OthersCode()).Concat(Stylesheets()).DistinctByKey(spot => spot.Name)];

    private HashSet<string> OwnStems =>
        field ??= [
            .. host
                .Documents.Where(origins.IsOwn)
                .Where(each => each.Kind == DocumentKind.Script)
                .Select(each => CompiledTwins.Stem(each.Path)),
        ];

    private static BlindSpot Script(string name, string path, TextSpan span, string? file) =>
        new(name, new Reason($"the script '{name}' was not read", path, span))
        {
            Code = file is null ? null : new(OutsideKind.Script, name, file),
        };

    private IEnumerable<BlindSpot> Stylesheets() =>
        from gap in gaps.All
        where gap.IsSure && gap.Kind != GapKind.Utilities
        select new BlindSpot(gap.Name, gap.Reason with { Text = $"{gap.Reason.Text}, and its library may set classes" })
        {
            Gap = gap,
        };

    private IEnumerable<BlindSpot> LinkedScripts()
    {
        HashSet<string> stems =
        [
            .. host
                .Documents.Where(document => document.Kind == DocumentKind.Script)
                .Select(script => CompiledTwins.Stem(script.Path)),
        ];
        var fetched = styles.Manifest.Fetched;
        return from document in host.Documents
            where document.IsOwn
            from link in ScriptLinks.In(document)
            let isDocument = !link.IsRemote && stems.Contains(CompiledTwins.Stem(link.FileName))
            where !isDocument && !link.Url.Contains(BlazorScripts) && !KnownFrameworks.SetsNoClass(link.Url)
            select Script(
                link.Url,
                document.Path,
                link.Span,
                link.IsFetched(fetched) ? FetchedFiles.Folder
                    : link.IsRemote ? null
                    : link.FileName
            );
    }

    private IEnumerable<BlindSpot> OthersCode()
    {
        foreach (var code in styles.Manifest.OutsideCode)
        {
            if (code.Kind == OutsideKind.Script)
            {
                yield return Script(code.Name, code.Path, default, code.Path);
            }
            else if (
                !KnownFrameworks.IsPlainPackage(code.Name)
                && !(code.Kind == OutsideKind.NpmPackage && KnownFrameworks.SetsNoClass(code.Name))
            )
            {
                var state =
                    !code.IsMissing ? "was not read"
                    : code.Kind == OutsideKind.NpmPackage ? "is not installed"
                    : "is not restored";
                yield return new BlindSpot(code.Name, new Reason($"the package '{code.Name}' {state}", code.Path))
                {
                    Code = code,
                };
            }
        }

        foreach (
            var script in host.Documents.Where(document =>
                document.Kind == DocumentKind.Script && !origins.IsOwn(document) && !IsCompiledFromOwn(document)
            )
        )
        {
            yield return Script(
                ProjectPath.Display(styles.Manifest.ProjectFolder, script.Path),
                script.Path,
                default,
                script.Path
            );
        }
    }

    private bool IsCompiledFromOwn(Document script) =>
        origins.Of(script).Author == Author.Tool && OwnStems.Contains(CompiledTwins.Stem(script.Path));
}
