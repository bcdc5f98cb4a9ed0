using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>
/// Gathers what the page loads besides the inputs: other CSS files of the project and its packages, and all that
/// imports lead to.
/// </summary>
internal sealed class StyleLoader(ProjectItems project, InputManifest manifest, WebAssets assets)
{
    // Projects that load the same design system then hold one copy of its text.
    private static readonly TextCache<string, string> SharedTexts = new();

    private readonly List<string> _loadPaths = ImportFolders.Of(project);
    private readonly List<string> _inputs =
    [
        .. manifest.Files.Where(file => file.Kind == InputKind.Stylesheet).Select(file => file.FullPath),
    ];

    // A bundle that is not built yet is read as a file that imports its sources.
    private readonly Dictionary<string, string> _unbuilt = BundleConfigs
        .NotBuilt(project.Folder, ".css")
        .DistinctByKey(bundle => bundle.Output)
        .ToDictionary(bundle => bundle.Output, bundle => ImportsOf(bundle.Output, bundle.Sources));

    /// <summary>Gives the text of a file that an editor has not saved, or null.</summary>
    public Func<string, string?> Unsaved { get; init; } = _ => null;

    /// <summary>All that the result depends on besides the files' content.</summary>
    public string Request =>
        string.Join(
            "\n",
            [
                .. _inputs,
                "",
                .. Roots,
                "",
                .. _unbuilt.Keys,
                .. _unbuilt.Values,
                "",
                .. _loadPaths,
                "",
                .. project.Files.Scripts,
                .. project.Files.BundlerHints,
            ]
        );

    private IEnumerable<string> Roots =>
        project
            .Files.Styles.Where(path => Dialects.FromPath(path) == Dialect.Css)
            .Select(path => $"{project.Folder}/{path}")
            .Concat(assets.Paths)
            .Concat(LinkedIntoWebRoot)
            .Concat(manifest.Fetched.All.Select(file => file.Path).Where(path => Dialects.FromPath(path) is not null));

    private IEnumerable<string> LinkedIntoWebRoot =>
        from item in project.Linked
        where
            Dialects.FromPath(item.Include) == Dialect.Css
            && ProjectPath.Normalize(item["Link"]).TrimStart('/').HasAtIgnoreCase(0, "wwwroot/")
        select item.FullPath(project.Folder);

    /// <summary>
    /// Notes in <paramref name="memory"/> each file that it looks at, and opens none that <paramref name="earlier"/>
    /// has unchanged.
    /// </summary>
    public FilePack Load(LoadMemory memory, (LoadMemory Memory, FilePack Pack)? earlier, CancellationToken cancellation)
    {
        var walk = new ImportWalk(
            manifest,
            new ImportResolver(project.Folder, _loadPaths, assets) { Fetched = manifest.Fetched },
            memory,
            Read
        )
        {
            Inputs = [.. _inputs],
            EarlierMemory = earlier?.Memory.Files ?? [],
            EarlierTexts = earlier
                ?.Pack.Files.DistinctByKey(file => file.Path)
                .ToDictionary(file => file.Path, file => file.Text)
                ?? [],
        };
        var bundled = new BundledStyles(project, memory, Read);
        return walk.From(
            [.. _inputs, .. Roots, .. _unbuilt.Keys, .. bundled.Copied()],
            [
                .. bundled.Imported(),
                .. project.FrontEnds.SelectMany(front => new BundledStyles(front, memory, Read).Imported()),
            ],
            cancellation
        );
    }

    private static string ImportsOf(string bundle, List<string> sources) =>
        string.Concat(
            from source in sources
            where !Wildcard.IsPattern(source)
            select $"@import {Escape.Literal(ProjectPath.Relative(ProjectPath.Folder(bundle), source) ?? source)};"
        );

    // A binary file would read as an empty stylesheet. Classes that the project only restyles would then seem its own.
    private string? Read(string path)
    {
        var text = Unsaved(path) ?? _unbuilt.Find(path) ?? Disk.Read(path)?.Text;
        if (text is null || text.IndexOf('\0') >= 0)
        {
            return null;
        }

        var isShared =
            !ProjectPath.IsInside(project.Folder, path) && Dialects.FromPath(path) is not (null or Dialect.Css);
        return isShared ? SharedTexts.Get(path, text, () => text) : text;
    }
}
