using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>
/// The project's stylesheets and levels, and what they load. All checks share it until a stylesheet changes.
/// </summary>
internal sealed class ProjectStyles
{
    private static readonly ConditionalWeakTable<InputManifest, StrongBox<ProjectStyles?>> Last = new();

    private readonly IReadOnlyList<ReadSheet> _reads;
    private readonly LoadedStyles _loaded;
    private readonly List<FactSet> _facts;
    private readonly Dictionary<string, ProjectSheet> _sheets = [];
    private readonly Lazy<CatalogLimit> _limit;
    private readonly Lazy<Vocabulary> _typed;
    private readonly Lazy<Vocabulary> _own;
    private readonly Lazy<Vocabulary> _others;
    private readonly Lazy<OpenNames> _open;
    private readonly Lazy<ILookup<string, (ProjectSheet Sheet, StyleClass Class)>> _loadedRules;
    private readonly Lazy<ILookup<string, (ProjectSheet Sheet, StyleClass Class)>> _rules;
    private readonly ILookup<string, string> _imports;
    private readonly ConcurrentDictionary<ProjectSheet, bool> _isOutput = new();

    private ProjectStyles(
        InputManifest manifest,
        IReadOnlyList<ReadSheet> inputs,
        LoadedStyles loaded,
        CancellationToken cancellation
    )
    {
        Manifest = manifest;
        _reads = inputs;
        _loaded = loaded;

        var batches = loaded.Batches(inputs.Select(read => read.Source).OfType<SourceTree>(), cancellation).ToList();
        var evaluated = batches.SelectMany(batch => SourceInterpreter.Sheets(batch, cancellation)).ToList();
        var byPath = evaluated.ToLookup(sheet => sheet.File.FullPath);
        Inputs = [.. inputs.Select(read => new ProjectSheet(read, byPath[read.File.FullPath]))];
        Loaded = [.. loaded.Sheets.Select(read => new ProjectSheet(read, byPath[read.File.FullPath]))];
        CompiledTwins.Mark(Inputs);
        ScopedSheets.Mark(Inputs, manifest, loaded, batches);
        foreach (var sheet in Loaded.Concat(Inputs))
        {
            _sheets[sheet.File.FullPath] = sheet;
        }

        _imports = batches
            .SelectMany(batch => batch.Files)
            .SelectMany(source => source.Targets, (source, target) => (From: source.Tree, To: target.Tree))
            .Where(import => import.To is not null)
            .ToLookup(import => import.From.File.FullPath, import => import.To?.File.FullPath ?? "");
        SheetOrigins.Mark(this);
        Unresolved = new UnresolvedImports(Inputs.Concat(Loaded), loaded.Links, batches);
        _facts =
        [
            .. inputs.Select(read => read.Sheet).Concat(evaluated).Select(FactSet.FromSheet),
            FactSet.OfLevels(manifest),
        ];
        Enums = [.. _facts.SelectMany(set => set.Enums)];
        HasScopedSheet = Inputs.Any(sheet => sheet.Owner is not null);

        var typed = _facts.FindAll(set => set.Classes is not [{ File.IsOfFrontEnd: true }, ..]);
        _limit = new(() => CatalogLimit.Apply(typed, manifest.MaxBuilders));
        _typed = new(() => Vocabulary.FromFacts(_limit.Value.Kept));
        _own = new(() => Vocabulary.FromFacts(_facts.SelectMany(set => set.Classes).Where(IsOwn)));
        _loadedRules = new(() => RulesIn(Loaded));
        _others = new(() => new Vocabulary(OtherClasses()));
        _open = new(() => new OpenNames(_sheets.Values));
        _rules = new(() => RulesIn(Inputs));
        CatalogSet = new(manifest.Namespace, [.. manifest.Catalogs], () => typed, manifest.MaxBuilders)
        {
            IsWhole =
                manifest.Problems.Count + manifest.EmptyIncludes.Count == 0
                && !Inputs
                    .SelectMany(sheet => sheet.Problems)
                    .Any(problem => problem.Kind is ProblemKind.Unreadable or ProblemKind.NeedsCompiler),
        };
    }

    public InputManifest Manifest { get; }

    public IReadOnlyList<ProjectSheet> Inputs { get; }

    public IReadOnlyList<ProjectSheet> Loaded { get; }

    public UnresolvedImports Unresolved { get; }

    public bool HasScopedSheet { get; }

    public CatalogSet CatalogSet { get; }

    public string[] Catalogs => CatalogSet.Names;

    /// <summary>What the catalogs are made from.</summary>
    public IEnumerable<ClassFact> TypedFacts => _limit.Value.Kept;

    /// <summary>The reason after each <c>@deprecated</c>, by class or custom property. The rule that describes a class best decides.</summary>
    public Dictionary<string, string> Deprecations =>
        field ??= (
            from name in Inputs
                .Where(sheet => sheet.Text.Contains("@deprecated"))
                .SelectMany(sheet => sheet.Classes, (_, found) => found.Name)
                .Distinct()
            let reason = RulesOf(name).OrderBy(rule => rule.Class.DocRank).First().Class.Doc?.ReadComment().Deprecation
            where reason is not null
            select (name, reason)
        )
            .Concat(PropertyDeprecations())
            .DistinctByKey(each => each.name)
            .ToDictionary(each => each.name, each => each.reason);

    public IReadOnlyList<EnumFact> Enums { get; }

    /// <summary>The classes of typed custom properties, one for each catalog that has any.</summary>
    public List<SideCatalog> Properties =>
        field ??= [.. SideCatalog.OfProperties(Inputs.SelectMany(sheet => sheet.Read.TypedProperties))];

    public IEnumerable<PropertyMember> PropertyMembers =>
        Properties.SelectMany(catalog => catalog.Members).OfType<PropertyMember>();

    /// <summary>For each catalog that is too large, the first class that it lacks.</summary>
    public IReadOnlyList<DroppedClass> FirstDropped => _limit.Value.FirstDropped;

    /// <summary>The classes that have members.</summary>
    public Vocabulary Typed => _typed.Value;

    /// <summary>The classes of the linted inputs.</summary>
    public Vocabulary Own => _own.Value;

    /// <summary>The classes of every other stylesheet, typed or loaded.</summary>
    public Vocabulary Others => _others.Value;

    public OpenNames Open => _open.Value;

    public static ProjectStyles GetOrCreate(
        InputManifest manifest,
        IReadOnlyList<ReadSheet> inputs,
        LoadedStyles loaded,
        CancellationToken cancellation
    )
    {
        var last = Last.GetValue(manifest, _ => new());
        lock (last)
        {
            if (last.Value is { } known && known._loaded == loaded && known._reads.SequenceEqual(inputs))
            {
                return known;
            }

            return last.Value = new ProjectStyles(manifest, inputs, loaded, cancellation);
        }
    }

    /// <summary>An input or a loaded stylesheet, by its full path.</summary>
    public ProjectSheet? Find(string path) => _sheets.Find(path);

    /// <summary>The Sass or Less files that one of them loads itself.</summary>
    public IEnumerable<ProjectSheet> ImportsOf(ProjectSheet sheet) =>
        _imports[sheet.File.FullPath].Select(Find).OfType<ProjectSheet>().Distinct();

    /// <summary>Every stylesheet that a stylesheet or a script imports.</summary>
    public IEnumerable<ProjectSheet> ImportedBy(string path) =>
        _imports[path].Concat(Links[path]).Select(Find).OfType<ProjectSheet>();

    private ILookup<string, string> Links =>
        field ??= _loaded.Links.ToLookup(link => link.Key.From, link => link.Value ?? "");

    /// <summary>Whether a stylesheet that others wrote has the class.</summary>
    public bool IsVendors(string name) => VendorRulesOf(name).Any();

    /// <summary>The stylesheets of others that have a class.</summary>
    public IEnumerable<(ProjectSheet Sheet, StyleClass Class)> VendorRulesOf(string name) =>
        RulesOf(name)
            .Where(rule => rule.Sheet.Origin.Author == Author.Vendor)
            .Concat(LoadedRulesOf(name).Where(rule => !IsOutputOfInput(rule.Sheet)));

    /// <summary>Whether a loaded file is a bundle of the linted inputs: it is named after one, or most of its classes are theirs.</summary>
    public bool IsOutputOfInput(ProjectSheet loaded) => _isOutput.GetOrAdd(loaded, _ =>
        {
            List<string> names = [.. loaded.Classes.Select(found => found.Name).Distinct()];
            var isOfTailwind =
                loaded.Text.Contains("tailwindcss v")
                && Inputs.Any(input => input.IsLinted && input.Text.Contains("tailwind"));
            return loaded.Origin.Author != Author.Vendor
                && (
                    isOfTailwind
                    || LintedStems.Contains(CompiledTwins.Stem(loaded.File.FullPath))
                    || names.Count(name => Own.Find(name) is not null) * 2 > names.Count
                );
        });

    private HashSet<string> LintedStems =>
        field ??= [.. Inputs.Where(input => input.IsLinted).Select(input => CompiledTwins.Stem(input.File.FullPath))];

    public bool IsLoaded(string name) => _loadedRules.Value.Contains(name);

    public IEnumerable<(ProjectSheet Sheet, StyleClass Class)> LoadedRulesOf(string name) => _loadedRules.Value[name];

    /// <summary>The inputs whose selectors have a class.</summary>
    public IEnumerable<(ProjectSheet Sheet, StyleClass Class)> RulesOf(string name) => _rules.Value[name];

    public IEnumerable<SideCatalog> Assets(CancellationToken cancellation) =>
        AssetCatalogs.Of(Manifest, () => Members(cancellation).Keys.SelectMany(keys => keys));

    public CatalogMembers Members(CancellationToken cancellation) => CatalogSet.Members(cancellation);

    private static ILookup<string, (ProjectSheet Sheet, StyleClass Class)> RulesIn(IEnumerable<ProjectSheet> sheets) =>
        sheets.SelectMany(sheet => sheet.Classes, (sheet, found) => (sheet, found)).ToLookup(rule => rule.found.Name);

    private IEnumerable<(string name, string reason)> PropertyDeprecations() =>
        from fact in Inputs
            .Where(sheet => sheet.Text.Contains("@deprecated"))
            .SelectMany(sheet => sheet.Read.TypedProperties)
        where fact.Doc.Deprecation is not null
        select (fact.Name, fact.Doc.Deprecation ?? "");

    private bool IsOwn(ClassFact fact) => Find(fact.File.FullPath)?.IsLinted ?? fact.File.Lint;

    private IEnumerable<KnownClass> OtherClasses()
    {
        var convention = Manifest.Defaults.Convention;
        var typed = _facts.SelectMany(set => set.Classes).Where(fact => !IsOwn(fact)).Select(KnownClass.FromFact);
        return typed.Concat(_loadedRules.Value.Select(rules => KnownClass.Styled(rules.Key, convention)));
    }
}
