namespace BemGen.Inputs;

/// <summary>
/// The project's settings and inputs, checked and resolved by the build. They reach the compiler as one additional
/// file, because a compiler-visible MSBuild value is cut at ; and at #, and because an image must not be opened as
/// text.
/// </summary>
internal sealed class InputManifest(
    string projectFolder,
    string @namespace,
    bool isPublic,
    InputSettings defaults,
    IReadOnlyList<InputFile> files,
    IReadOnlyList<string> problems
)
{
    public const string FileName = "BemGen.inputs.txt";

    private readonly ILookup<string, InputFile> _byPath = files
        .Where(file => file.WebPath is null)
        .ToLookup(file => file.FullPath, StringComparer.OrdinalIgnoreCase);

    public string ProjectFolder => projectFolder;

    public string Namespace => @namespace;

    public bool IsPublic => isPublic;

    public InputSettings Defaults => defaults;

    public IReadOnlyList<InputFile> Files => files;

    /// <summary>Wrong settings. Each was replaced by its default, so that the rest still works.</summary>
    public IReadOnlyList<string> Problems => problems;

    /// <summary>Settings that are allowed, and that get in the way of plain code.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>The blocks and prefixes of <c>BemForeign</c>.</summary>
    public IReadOnlyList<string> Foreign { get; init; } = [];

    /// <summary>The classes and patterns of <c>BemKeep</c>.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    /// <summary>Stylesheets whose names the compiler cannot be given.</summary>
    public IReadOnlyList<string> Unusable { get; init; } = [];

    /// <summary>The <c>BemStyles</c> patterns that match no file.</summary>
    public IReadOnlyList<string> EmptyIncludes { get; init; } = [];

    public IReadOnlyList<OutsideCode> OutsideCode { get; init; } = [];

    public FetchedFiles Fetched { get; init; } = FetchedFiles.None;

    /// <summary>The major version of .NET that it targets, or 0.</summary>
    public int DotNetVersion { get; init; }

    /// <summary>The project file. Empty where there is none.</summary>
    public string ProjectFile { get; init; } = "";

    /// <summary>Whether the project declares itself a package, so that others' markup may use its classes.</summary>
    public bool IsPackage { get; init; }

    /// <summary>Whether an input is a package's stylesheet, which only a restore brings. Only the tool is told.</summary>
    public bool HasUnrestoredInput { get; init; }

    /// <summary>Whether every class with no rule is reported.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether it is a library or a WebAssembly client, whose markup may land on another project's page.</summary>
    public bool NeedsHost { get; init; }

    /// <summary>The paths of its <c>BemBundle</c> items, with a star for each placeholder.</summary>
    public IReadOnlyList<string> Bundles { get; init; } = [];

    /// <summary>The names before <c>.styles.css</c> that an app may link, with its own first. Empty for a library.</summary>
    public IReadOnlyList<string> ScopedBundles { get; init; } = [];

    /// <summary>False where generated code could not compile. The checks run all the same.</summary>
    public bool HasBuilders { get; init; } = true;

    /// <summary>What stands before the path of one of its static web assets: nothing in an app.</summary>
    public string WebBase { get; init; } = "";

    public int MaxBuilders { get; init; } = Limits.Builders;

    /// <summary>False where the project turns CSS isolation off with <c>ScopedCssEnabled</c>.</summary>
    public bool ScopesCss { get; init; } = true;

    public bool KeepsOccurrences { get; private init; }

    public IEnumerable<string> Catalogs =>
        files
            .Select(file => file.Settings.Catalog)
            .Append(defaults.Catalog)
            .Distinct()
            .OrderBy(name => name, StringComparer.Ordinal);

    public static bool IsManifest(string path) => path.EndsWith(FileName, StringComparison.OrdinalIgnoreCase);

    /// <summary>The same project, read for an editor. See <see cref="InputFile.KeepsOccurrences"/>.</summary>
    public InputManifest KeepingOccurrences() =>
        Copy([.. files.Select(file => file with { KeepsOccurrences = true })], keepsOccurrences: true);

    public InputManifest WithFiles(IReadOnlyList<InputFile> others) => Copy(others, KeepsOccurrences);

    /// <summary>
    /// Whether <c>BemForeign</c> has the block or its prefix. The prefix <c>cds--</c> also names <c>cds</c>, which is
    /// read as a block.
    /// </summary>
    public bool NamesForeign(string block) =>
        Foreign.Any(word =>
        {
            var isPrefix = !char.IsLetterOrDigit(word[^1]);
            return word == block
                || (
                    isPrefix
                    && (block + defaults.Convention.Grammar.ModifierDelimiter).StartsWithOrdinal(word.TrimEnd('*'))
                );
        });

    public InputFile Loaded(string path) =>
        new(
            InputKind.Loaded,
            path,
            Fetched.At(path)?.Url ?? ProjectPath.Display(projectFolder, path),
            defaults,
            Lint: false
        )
        {
            KeepsOccurrences = KeepsOccurrences,
        };

    /// <summary>A stylesheet that a later build step listed gets the project's settings.</summary>
    public InputFile FindStylesheet(string path)
    {
        path = ProjectPath.Normalize(path);
        var listed = _byPath[path];
        return listed.FirstOrDefault(file => file.FullPath == path)
            ?? listed.FirstOrDefault()
            ?? new InputFile(
                InputKind.Stylesheet,
                path,
                ProjectPath.Display(projectFolder, path),
                defaults,
                Authorship.OfPath(ProjectPath.Relative(projectFolder, path)) == Author.Project
            );
    }

    private InputManifest Copy(IReadOnlyList<InputFile> others, bool keepsOccurrences) =>
        new(projectFolder, @namespace, isPublic, defaults, others, problems)
        {
            Foreign = Foreign,
            Fetched = Fetched,
            DotNetVersion = DotNetVersion,
            Cautions = Cautions,
            Keep = Keep,
            IsStrict = IsStrict,
            HasUnrestoredInput = HasUnrestoredInput,
            NeedsHost = NeedsHost,
            Bundles = Bundles,
            ScopedBundles = ScopedBundles,
            HasBuilders = HasBuilders,
            WebBase = WebBase,
            OutsideCode = OutsideCode,
            ProjectFile = ProjectFile,
            IsPackage = IsPackage,
            EmptyIncludes = EmptyIncludes,
            Unusable = Unusable,
            MaxBuilders = MaxBuilders,
            ScopesCss = ScopesCss,
            KeepsOccurrences = keepsOccurrences,
        };
}
