using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Decides from the stylesheets in sight and the settings which blocks are the project's own.</summary>
internal sealed class BlockOwners(ProjectStyles styles, IReadOnlyList<Library> libraries)
{
    private readonly Lazy<HashSet<string>> _designSystems = new(() => VendorFamilies(styles));

    /// <summary>The typed blocks that are not the project's own, of which a referencing project must be told.</summary>
    public static IEnumerable<string> ForeignBlocks(ProjectStyles styles)
    {
        var owners = new BlockOwners(styles, []);
        var imports = styles
            .Unresolved.All.Select(import => new Gap(GapKind.Import, import.Url, import.From, Cure: null))
            .ToList();
        return styles
            .Typed.Blocks.Where(block =>
                owners.WhyNotOwn(block) is not null || imports.Exists(gap => gap.IsHomeOf(block))
            )
            .OrderByOrdinal(block => block);
    }

    /// <summary>The library that compiling a project would give, worked out from its source.</summary>
    public static Library AsLibrary(ProjectStyles styles, CancellationToken cancellation) =>
        LibraryNotes.Describe(styles, ForeignBlocks(styles), cancellation);

    /// <summary>Null for a block that the project or one of its BemGen libraries owns.</summary>
    public Reason? WhyNotOwn(string block)
    {
        var own = OwnClassesOf(block);
        return own.Count == 0 ? new Reason($"no stylesheet of the project's own has the block '{block}'")
            : styles.Manifest.NamesForeign(block)
                ? new Reason($"BemForeign names '{block}'", styles.Manifest.ProjectFile)
            : styles.Open.HasOpenBlock(block) ? new Reason($"a selector under '{block}' could not be read or resolved")
            : InVendorsSheet(block, own) ?? InDesignSystem(block);
    }

    public List<KnownClass> OwnClassesOf(string block) =>
        [.. styles.Own.ClassesOf(block).Concat(OfLibraries(block, areForeign: false))];

    public bool IsOfLibrary(string block) => OfLibraries(block, areForeign: false).Any();

    // A design system has several BEM blocks with one first word.
    private static HashSet<string> VendorFamilies(ProjectStyles styles) =>
        [
            .. styles
                .Others.Blocks.Where(block =>
                    styles.Others.ClassesOf(block).Any(known => known.IsBemShaped) && styles.Own.Find(block) is null
                )
                .GroupBy(Families.Of)
                .Where(family => family.Count() >= Families.Size)
                .Select(family => family.Key),
        ];

    private IEnumerable<KnownClass> OfLibraries(string block, bool areForeign) =>
        libraries
            .Where(library => library.ForeignBlocks.Contains(block) == areForeign)
            .SelectMany(library => library.Classes.ClassesOf(block));

    private Reason? InVendorsSheet(string block, List<KnownClass> own)
    {
        var elsewhere = styles.Others.ClassesOf(block).Concat(OfLibraries(block, areForeign: true)).ToList();
        HashSet<string> names = elsewhere is [] ? [] : [block, .. own.Select(known => known.Name)];
        if (elsewhere.Find(known => !names.Contains(known.Name)) is not { } part)
        {
            return null;
        }

        var (sheet, rule) = styles.LoadedRulesOf(part.Name).Concat(styles.RulesOf(part.Name)).FirstOrDefault();
        return new Reason(
            $"another stylesheet has '{part.Name}', which the project's own lack",
            sheet?.File.FullPath,
            rule?.Span ?? default
        );
    }

    // Even if the project restyles every rule of such a block, the block still has classes with no rule.
    private Reason? InDesignSystem(string block)
    {
        var family = Families.Of(block);
        var isInSight = styles.Others.Find(block) is not null && _designSystems.Value.Contains(family);
        var system = KnownFrameworks.WithPrefix(family)?.Name ?? (isInSight ? $"the design system '{family}'" : null);
        return system is null || IsOfLibrary(block) ? null : new Reason($"'{block}' is a block of {system}");
    }
}
