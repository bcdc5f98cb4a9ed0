using BemGen.Checks;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Hosting;

/// <summary>
/// A project as the command line and the editor hold it: read from disk, with the texts that differ from it. It never
/// changes.
/// </summary>
internal sealed class OpenProject : IProjectHost
{
    private static readonly TextCache<(string Path, bool IsOwn), Document> KnownDocuments = new();

    private readonly Lazy<ProjectChecks> _checks;
    private readonly State _state;

    private OpenProject(State state)
    {
        _state = state;
        Documents = [.. state.Documents.Values];

        // Created on first use, so that a text which the next keystroke replaces costs nothing.
        _checks = new(() => new ProjectChecks(new ProjectFacts(StylesOf(state), this), state.Baseline));
    }

    public ProjectItems Items => _state.Items;

    public WebAssets Assets => _state.Assets;

    public InputManifest Manifest => _state.Manifest;

    public ProjectChecks Checks => _checks.Value;

    public ProjectFacts Facts => Checks.Facts;

    public ProjectStyles Styles => Checks.Styles;

    public IReadOnlyList<Document> Documents { get; }

    public IReadOnlyList<Library> Libraries => _state.Libraries;

    public IReadOnlyList<ReferencingApp> Apps => _state.Apps;

    public bool HasPackage => Items.HasPackage;

    public bool IsCompiling => false;

    public Baseline Baseline => _state.Baseline;

    /// <summary>The markup, code and scripts that could not be read, each with the cause.</summary>
    public IReadOnlyList<(string Path, string Cause)> Unread => _state.Unread;

    /// <summary>The files outside the inputs that its imports lead to or were looked for in.</summary>
    public IEnumerable<string> Dependencies => _state.Memory.Files.Keys;

    /// <param name="items">What evaluating it gave.</param>
    /// <param name="keepsOccurrences">See <see cref="InputFile.KeepsOccurrences"/>.</param>
    /// <param name="cancellation">Ends the reading.</param>
    public static OpenProject Read(ProjectItems items, bool keepsOccurrences, CancellationToken cancellation)
    {
        var assets = new WebAssets(items);
        var manifest = InputResolver.Resolve(items, assets, cancellation);
        manifest = keepsOccurrences ? manifest.KeepingOccurrences() : manifest;
        var inputs = manifest
            .Files.Where(file => file.Kind == InputKind.Stylesheet)
            .Select(file => SheetReader.Read(Disk.ReadSource(file.FullPath), isUnicode: true, file, cancellation));
        List<PackedFile> texts =
        [
            .. items
                .CodeFiles.Where(File.Exists)
                .Select(path => new PackedFile(path, Disk.ReadSource(path)) { IsOwn = true }),
            .. items.FrontEnds.Prepend(items).SelectMany(each => ScriptLoader.Load(each, cancellation).Files),
            .. items.GlobalUsings.Length == 0
                ? []
                : new[] { new PackedFile($"{items.Folder}/obj/{Document.GlobalUsingsEnding}", items.GlobalUsings) },
        ];
        var unread = texts
            .Where(file => file.Text is null || file.Text is ['\0', _, '\0', ..] or [_, '\0', _, '\0', ..])
            .Select(file =>
                (
                    file.Path,
                    file.Text is null
                        ? "it cannot be opened, or is too large"
                        : "it is UTF-16 with no byte-order mark; save it as UTF-8"
                )
            );
        var documents = texts
            .Select(file => ReadDocument(file, cancellation))
            .DistinctByKey(document => document.Path)
            .ToDictionary(document => document.Path);
        return new OpenProject(
            WithLoaded(
                new State(items, assets, manifest, [.. inputs], documents)
                {
                    Unread = [.. unread],
                    Baseline = ReadBaseline(items.Folder),
                },
                cancellation
            )
        );
    }

    /// <summary>Gives the same object again while the text stays.</summary>
    public static Document ReadDocument(PackedFile file, CancellationToken cancellation) =>
        KnownDocuments.Get((file.Path, file.IsOwn), file.Text ?? "", () =>
            Document.Read(file.Path, file.Text ?? "", file.IsOwn, cancellation)
        );

    public string? CssScopeOf(string path) => Items.CssScopes.Find(path);

    public Document? FindDocument(string path) => _state.Documents.Find(path);

    /// <summary>Whether a file is one of its documents or stylesheets, loaded ones included.</summary>
    public bool ContainsFile(string path) =>
        _state.Documents.ContainsKey(path) || _state.Memory.Files.Find(path)?.Urls is not null;

    /// <summary>Null for a file that it does not have.</summary>
    public string? TextOf(string path) => FindDocument(path)?.Text ?? Styles.Find(path)?.Text;

    public OpenProject WithNeighbours(IReadOnlyList<Library> libraries, IReadOnlyList<ReferencingApp> apps) =>
        new(_state with { Libraries = libraries, Apps = apps });

    /// <summary>As its own build will see it: with the package, and without the apps that reference it.</summary>
    public OpenProject AsBuilt() =>
        HasPackage && Apps.Count == 0 ? this : new(_state with { Items = Items with { HasPackage = true }, Apps = [] });

    /// <summary>With another text for one of its files. A document that it does not have yet is added.</summary>
    public OpenProject With(string path, string text, CancellationToken cancellation)
    {
        if (DocumentKinds.FromPath(path) is not null)
        {
            var document = Document.Read(path, text, FindDocument(path)?.IsOwn ?? true, cancellation);
            return new OpenProject(_state with { Documents = new(_state.Documents) { [path] = document } });
        }

        return WithSheets(new() { [path] = text }, cancellation);
    }

    /// <summary>With other texts for some stylesheets, by their paths.</summary>
    public OpenProject WithSheets(Dictionary<string, string> texts, CancellationToken cancellation)
    {
        var inputs = _state.Inputs.ConvertAll(read =>
            texts.Find(read.File.FullPath) is { } text
                ? SheetReader.Read(text, isUnicode: true, read.File, cancellation)
                : read
        );
        var state = _state with { Inputs = inputs, Unsaved = new(_state.Unsaved) };
        foreach (var (path, text) in texts)
        {
            state.Unsaved[path] = text;
        }

        var areAllInputs = inputs.Count(read => texts.ContainsKey(read.File.FullPath)) == texts.Count;
        var importsTheSame = _state
            .Inputs.Zip(inputs, (before, after) => before == after || UrlsOf(before).SequenceEqual(UrlsOf(after)))
            .All(same => same);
        return new OpenProject(areAllInputs && importsTheSame ? state : WithLoaded(state, cancellation));
    }

    /// <summary>As if the files of its levels were named after other classes.</summary>
    public OpenProject WithEntities(Func<string, string> rename)
    {
        var files = Manifest.Files.Select(file =>
            file.Entity is { } entity ? file with { Entity = rename(entity) } : file
        );
        return new OpenProject(_state with { Manifest = Manifest.WithFiles([.. files]) });
    }

    private static ProjectStyles StylesOf(State state) =>
        ProjectStyles.GetOrCreate(
            state.Manifest,
            state.Inputs,
            LoadedStyles.GetOrRead(state.Pack, state.Manifest, default),
            default
        );

    private static Baseline ReadBaseline(string folder) =>
        File.Exists($"{folder}/{Baseline.FileName}")
            ? Baseline.Read(Disk.Read($"{folder}/{Baseline.FileName}", long.MaxValue)?.Text ?? "")
            : Baseline.Empty;

    private static IEnumerable<string> UrlsOf(ReadSheet read) => read.Sheet.Imports.Select(import => import.Url);

    private static State WithLoaded(State state, CancellationToken cancellation)
    {
        var memory = new LoadMemory("");
        var loader = new StyleLoader(state.Items, state.Manifest, state.Assets) { Unsaved = state.Unsaved.Find };
        var pack = loader.Load(memory, null, cancellation);

        // Only an editor watches the thousands of paths that imports were looked for in.
        return state with
        {
            Pack = pack,
            Memory = state.Manifest.KeepsOccurrences ? memory : memory.OnlyRead(),
        };
    }

    private sealed record State(
        ProjectItems Items,
        WebAssets Assets,
        InputManifest Manifest,
        List<ReadSheet> Inputs,
        Dictionary<string, Document> Documents
    )
    {
        public FilePack Pack { get; init; } = FilePack.Empty;

        public LoadMemory Memory { get; init; } = new("");

        public Dictionary<string, string> Unsaved { get; init; } = [];

        public IReadOnlyList<Library> Libraries { get; init; } = [];

        public IReadOnlyList<ReferencingApp> Apps { get; init; } = [];

        public Baseline Baseline { get; init; } = Baseline.Empty;

        public IReadOnlyList<(string Path, string Cause)> Unread { get; init; } = [];
    }
}
