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
    public const string Foreign = "foreign";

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
    ) =>
        Read([
            .. Describe(styles.Members(cancellation).Blocks),
            new LibraryNote(Foreign, string.Join(" ", foreignBlocks)),
        ]) with
        {
            Folder = styles.Manifest.ProjectFolder,
        };

    private static string NamingOf(Convention convention)
    {
        var grammar = convention.Grammar;
        return $"{grammar.ElementDelimiter} {grammar.ModifierDelimiter} {grammar.ValueDelimiter} {convention.Prefixes}";
    }

    public static Library Read(IReadOnlyList<LibraryNote> notes) =>
        new(
            new Vocabulary(notes.SelectMany(ClassesOf)),
            [.. notes.Where(note => note.Naming == Foreign).SelectMany(note => note.Classes.Split(' '))]
        );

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
