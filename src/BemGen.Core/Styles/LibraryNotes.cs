using BemGen.Catalogs;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Styles;

/// <summary>The two arguments of one <c>BemClasses</c> attribute.</summary>
internal readonly record struct LibraryNote(string Naming, string Classes);

/// <summary>
/// Reads and writes the attributes that list a compiled library's classes. Users keep such libraries, so every past
/// format stays readable. A block is the library's own unless a note says otherwise.
/// </summary>
internal static class LibraryNotes
{
    /// <summary>The class that carries the attributes.</summary>
    public const string TypeName = "BemGen.CompilerServices.KnownClasses";

    /// <summary>In place of a naming: the words are blocks that are not the library's own.</summary>
    private const string Foreign = "foreign";

    // These also stand in place of a naming. Each is one word, so that a reader of an earlier format passes over it.
    private const string Namespace = "namespace";
    private const string Blocks = "blocks";
    private const string States = "states";
    private const string Enum = "enum";
    private const string Deprecated = "deprecated";
    private const string Names = "names";

    /// <summary>All that a library says besides its classes. docs/architecture.md has the format.</summary>
    public static IEnumerable<LibraryNote> OfProject(ProjectStyles styles, IEnumerable<string> foreignBlocks)
    {
        static LibraryNote Note(string kind, IEnumerable<string> words) => new(kind, string.Join(" ", words));

        var (manifest, facts) = (styles.Manifest, styles.TypedFacts);
        var isReachable = manifest is { IsPublic: true, HasBuilders: true } && facts.Any();
        var ofOtherCatalogs = facts.Where(fact => fact.File.Settings.Catalog != manifest.Defaults.Catalog);
        var states = facts.Where(fact => fact.State is not null).Select(fact => $"{fact.Class} {fact.State}");
        IEnumerable<LibraryNote> notes =
        [
            Note(Foreign, foreignBlocks),
            Note(Namespace, isReachable ? [manifest.Namespace, manifest.Defaults.Catalog] : []),
            Note(Names, ChosenNames(styles).Distinct().OrderByOrdinal(pair => pair)),
            Note(States, states.Distinct().OrderByOrdinal(pair => pair)),
            .. ofOtherCatalogs.GroupBy(
                fact => fact.File.Settings.Catalog,
                fact => fact.Parts.Block,
                (catalog, blocks) => Note(Blocks, [catalog, .. blocks.Distinct().OrderByOrdinal(block => block)])
            ),
            .. styles.Enums.Select(comment => Note(Enum, [comment.Catalog, comment.Key, .. comment.Patterns])),
            .. styles.Deprecations.Select(each => Note(Deprecated, [each.Key, each.Value])),
        ];
        return notes
            .Where(note => note.Classes.Length > 0)
            .Distinct()
            .OrderByOrdinal(note => $"{note.Naming} {note.Classes}");
    }

    public static IEnumerable<LibraryNote> Describe(IEnumerable<Entity> blocks)
    {
        var facts = blocks
            .SelectMany(block => block.Elements.Prepend(block))
            .SelectMany(entity => entity.Flags.Prepend<Member>(entity))
            .Select(member => member.Best)
            .OfType<ClassFact>()
            .Where(fact => fact.State is null && fact.Class.IndexOf(' ') < 0);
        return facts
            .GroupBy(fact => fact.Convention, fact => fact.Class)
            .Select(classes => new LibraryNote(NamingOf(classes.Key), string.Join(" ", classes)));
    }

    /// <summary>The library that compiling a project would give, worked out from its source.</summary>
    public static Library Describe(
        ProjectStyles styles,
        IEnumerable<string> foreignBlocks,
        CancellationToken cancellation
    )
    {
        var library = Read([.. Describe(styles.Members(cancellation).Blocks), .. OfProject(styles, foreignBlocks)]);
        library.Catalogs?.IsWhole = styles.CatalogSet.IsWhole && styles.Unresolved.All.Count == 0;
        return library with { Folder = styles.Manifest.ProjectFolder };
    }

    private static IEnumerable<string> ChosenNames(ProjectStyles styles) =>
        styles
            .TypedFacts.Where(fact => fact.ChosenName is not null)
            .Select(fact => $"{fact.Class} {fact.ChosenName}")
            .Concat(
                styles
                    .PropertyMembers.Where(member => member.Name != Identifiers.Plain(member.Class))
                    .Select(member => $"{member.Class} {member.Name}")
            );

    private static ILookup<string, string> Pairs(IEnumerable<string[]> notes) =>
        notes
            .SelectMany(
                note => Enumerable.Range(0, note.Length / 2),
                (note, pair) => (Key: note[pair * 2], Value: note[(pair * 2) + 1])
            )
            .ToLookup(pair => pair.Key, pair => pair.Value);

    private static string NamingOf(Convention convention)
    {
        var grammar = convention.Grammar;
        return $"{grammar.ElementDelimiter} {grammar.ModifierDelimiter} {grammar.ValueDelimiter} {convention.Prefixes}";
    }

    public static Library Read(IReadOnlyList<LibraryNote> notes)
    {
        var words = notes
            .Where(note => !note.Naming.Contains(" "))
            .ToLookup(note => note.Naming, note => note.Classes.Split(' '));
        List<EnumFact> enums =
        [
            .. words[Enum]
                .Where(note => note.Length > 2)
                .Select(note => new EnumFact(note[0], note[1], note.Skip(2).ToEquatable())),
        ];
        return new(new Vocabulary(notes.SelectMany(ClassesOf)), [.. words[Foreign].SelectMany(note => note)])
        {
            Enums = enums,
            MemberNames = Pairs(words[Names]),
            Deprecations = words[Deprecated]
                .DistinctByKey(note => note[0])
                .ToDictionary(note => note[0], note => string.Join(" ", note.Skip(1))),
            Catalogs = words[Namespace].FirstOrDefault() is [var name, var catalog]
                ? new CatalogSet(
                    name,
                    [catalog, .. words[Blocks].Select(note => note[0])],
                    () => [new FactSet(FactsOf(notes, words, catalog).ToEquatable(), enums.ToEquatable())],
                    int.MaxValue
                )
                : null,
        };
    }

    // What the library's stylesheets gave its generator, so that the same rules give the same names.
    private static IEnumerable<ClassFact> FactsOf(
        IReadOnlyList<LibraryNote> notes,
        ILookup<string, string[]> words,
        string defaultCatalog
    )
    {
        var catalogs = words[Blocks]
            .SelectMany(note => note.Skip(1), (note, block) => (block, Catalog: note[0]))
            .ToLookup(each => each.block, each => each.Catalog);
        var (states, names) = (Pairs(words[States]), Pairs(words[Names]));
        return from known in notes.SelectMany(ClassesOf)
            from catalog in catalogs[known.Parts.Block].DefaultIfEmpty(defaultCatalog)
            let file = new InputFile(
                InputKind.Stylesheet,
                "",
                "",
                new InputSettings(catalog, known.Convention),
                Lint: false
            )
            from state in states[known.Name].Prepend<string?>(null)
            select ClassFact.Create(file, known.Name) with
            {
                State = state,
                ChosenName = state is null ? names[known.Name].FirstOrDefault() : null,
            };
    }

    private static IEnumerable<KnownClass> ClassesOf(LibraryNote note)
    {
        if (note.Naming.Split(' ') is not [var element, var modifier, var value, ..] words)
        {
            return [];
        }

        if (!NameGrammar.IsDelimiter(element) || !NameGrammar.IsDelimiter(modifier) || element == modifier)
        {
            return [];
        }

        var grammar = new NameGrammar(element, modifier, NameGrammar.IsDelimiter(value) ? value : null);
        var convention = new Convention(grammar, string.Join(" ", words.Skip(3)), "");
        return note.Classes.Split(' ').Select(name => KnownClass.Styled(name, convention));
    }
}
