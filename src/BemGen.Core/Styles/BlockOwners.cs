namespace BemGen.Styles;

/// <summary>A referenced assembly's classes, as its own build saw them.</summary>
/// <param name="Classes">All of them.</param>
/// <param name="ForeignBlocks">The blocks that were not its own.</param>
internal sealed record Library(Vocabulary Classes, HashSet<string> ForeignBlocks)
{
    /// <summary>Its project's folder, where it was read from source.</summary>
    public string? Folder { get; init; }
}

/// <summary>
/// Decides from stylesheets and settings which blocks are the project's own, so that all their rules are in sight.
/// </summary>
internal sealed class BlockOwners(ProjectStyles styles, IReadOnlyList<Library> libraries)
{
    /// <summary>How many blocks with one first word make a family.</summary>
    public const int FamilySize = 3;

    private readonly Lazy<HashSet<string>> _designSystems = new(() => BemFamilies(styles));

    /// <summary>The first word of a block: the <c>govuk</c> of <c>govuk-button</c>.</summary>
    public static string FamilyOf(string block) =>
        block.IndexOfAny(['-', '_']) is > 0 and var end ? block[..end] : block;

    /// <summary>The typed blocks that are not the project's own, of which a referencing project must be told.</summary>
    public static IEnumerable<string> ForeignBlocks(ProjectStyles styles)
    {
        var nothingIsInDoubt =
            styles.Others.IsEmpty && styles.Open.IsEmpty && styles.Unseen.IsEmpty && styles.Manifest.Foreign is [];
        var owners = new BlockOwners(styles, []);
        return nothingIsInDoubt
            ? []
            : styles.Typed.Blocks.Where(block => !owners.IsOwn(block)).OrderByOrdinal(block => block);
    }

    /// <summary>Whether a block has a rule of its own, and another for an element or modifier.</summary>
    public static bool LooksWhole(string block, List<KnownClass> classes) =>
        classes.Count > 1 && classes.Exists(known => known.Name == block && known.IsStyled);

    public bool IsOwn(string block)
    {
        var own = OwnClassesOf(block);
        return own.Count > 0
            && !IsExtendedElsewhere(block, own)
            && !styles.Open.HasOpenBlock(block)
            && !styles.Manifest.NamesForeign(block)
            && !MayBeUnseen(block, own);
    }

    public List<KnownClass> OwnClassesOf(string block) =>
        [
            .. styles.Own.ClassesOf(block),
            .. libraries
                .Where(library => !library.ForeignBlocks.Contains(block))
                .SelectMany(library => library.Classes.ClassesOf(block)),
        ];

    // The first words of design systems, such as govuk: others' stylesheets have several BEM blocks with that word that
    // the project does not style.
    private static HashSet<string> BemFamilies(ProjectStyles styles) =>
        [
            .. styles
                .Others.Blocks.Where(block =>
                    styles.Others.ClassesOf(block).Any(known => known.IsBemShaped) && styles.Own.Find(block) is null
                )
                .GroupBy(FamilyOf)
                .Where(family => family.Count() >= FamilySize)
                .Select(family => family.Key),
        ];

    private bool IsExtendedElsewhere(string block, List<KnownClass> own)
    {
        var inLibraries = libraries
            .Where(library => library.ForeignBlocks.Contains(block))
            .SelectMany(library => library.Classes.ClassesOf(block));
        var elsewhere = styles.Others.ClassesOf(block).Concat(inLibraries).ToList();
        var names = new HashSet<string>(own.Select(known => known.Name));
        var hasOtherChild = elsewhere.Exists(known => known.Name != block && !names.Contains(known.Name));

        // Even if the project restyles every rule of a design system's block, that block still has classes with no
        // rule.
        var isInLibrary = libraries.Any(library => library.Classes.Find(block) is not null);
        var isDesignSystems = elsewhere.Count > 0 && !isInLibrary && _designSystems.Value.Contains(FamilyOf(block));
        return hasOtherChild || isDesignSystems;
    }

    // While a stylesheet is missing, a block with one rule, or with rules only for its children, is more likely
    // restyled here than defined here.
    private bool MayBeUnseen(string block, List<KnownClass> own)
    {
        var unseen = styles.Unseen;
        return (unseen.Missing.Count > 0 && !LooksWhole(block, own)) || unseen.Naming(block) is not null;
    }
}
