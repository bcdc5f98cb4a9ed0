using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Decides from stylesheets and settings which blocks are the project's own, so that all their rules are in sight.
/// </summary>
internal sealed class BlockOwners(ProjectStyles styles, IReadOnlyList<Library> libraries)
{
    private readonly Lazy<HashSet<string>> _designSystems = new(() => BemFamilies(styles));

    /// <summary>The typed blocks that are not the project's own, of which a referencing project must be told.</summary>
    public static IEnumerable<string> ForeignBlocks(ProjectStyles styles)
    {
        var nothingIsInDoubt =
            styles.Others.IsEmpty && styles.Open.IsEmpty && styles.Unseen.IsEmpty && styles.Manifest.Foreign is [];
        var owners = new BlockOwners(styles, []);
        return nothingIsInDoubt
            ? []
            : styles.Typed.Blocks.Where(block => owners.WhyNotOwn(block) is not null).OrderByOrdinal(block => block);
    }

    /// <summary>The library that compiling a project would give, worked out from its source.</summary>
    public static Library AsLibrary(ProjectStyles styles, CancellationToken cancellation) =>
        LibraryNotes.Describe(styles, ForeignBlocks(styles), cancellation);

    /// <summary>Null for a block that is the project's own.</summary>
    public Reason? WhyNotOwn(string block)
    {
        var own = OwnClassesOf(block);
        return own.Count == 0 ? new Reason($"no stylesheet of the project's own has the block '{block}'")
            : styles.Manifest.NamesForeign(block)
                ? new Reason($"BemForeign names '{block}'", styles.Manifest.ProjectFile)
            : styles.Open.HasOpenBlock(block) ? new Reason($"a selector under '{block}' could not be read or resolved")
            : ExtendedElsewhere(block, own) ?? MaybeUnseen(block, own);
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
                .GroupBy(Families.Of)
                .Where(family => family.Count() >= Families.Size)
                .Select(family => family.Key),
        ];

    private Reason? ExtendedElsewhere(string block, List<KnownClass> own)
    {
        var inLibraries = libraries
            .Where(library => library.ForeignBlocks.Contains(block))
            .SelectMany(library => library.Classes.ClassesOf(block));
        var elsewhere = styles.Others.ClassesOf(block).Concat(inLibraries).ToList();
        var names = new HashSet<string>(own.Select(known => known.Name));
        if (elsewhere.Find(known => known.Name != block && !names.Contains(known.Name)) is { } child)
        {
            var (sheet, rule) = styles.LoadedRulesOf(child.Name).Concat(styles.RulesOf(child.Name)).FirstOrDefault();
            return new Reason(
                $"another stylesheet has '{child.Name}', which the project's own lack",
                sheet?.File.FullPath,
                rule?.Span ?? default
            );
        }

        // Even if the project restyles every rule of a design system's block, that block still has classes with no
        // rule.
        var isDesignSystems = elsewhere.Count > 0 && _designSystems.Value.Contains(Families.Of(block));
        return isDesignSystems ? new Reason($"'{block}' is a block of the design system '{Families.Of(block)}'") : null;
    }

    // While a stylesheet is missing, a block with one rule, or with rules only for its children, is more likely
    // restyled here than defined here.
    private Reason? MaybeUnseen(string block, List<KnownClass> own)
    {
        var unseen = styles.Unseen;
        var url = unseen.Naming(block)
            ?? (KnownClass.LooksWhole(block, own) || unseen.Missing is [] ? null : unseen.Missing[0]);
        return url is null ? null : new Reason($"'{block}' may come from '{url}', which is out of sight");
    }
}
