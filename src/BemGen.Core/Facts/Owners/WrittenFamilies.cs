using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Counts the classes that markup writes, with a rule and without. Only inside a gap may a verdict rest on these counts.
/// </summary>
internal sealed class WrittenFamilies(ProjectStyles styles, IProjectHost host, FileOrigins origins, KnownClasses known)
{
    private const int ClassesOfFramework = 20;

    private ILookup<string, string> ByFamily =>
        field ??= host
            .Documents.Where(origins.IsOwn)
            .SelectMany(document => document.CertainClasses)
            .Distinct()
            .ToLookup(Families.Of);

    private ILookup<string, string> OwnBlocks => field ??= styles.Own.Blocks.ToLookup(Families.Of);

    private Dictionary<string, Counts> Counted => field ??= ByFamily.ToDictionary(same => same.Key, Count);

    /// <summary>The families that have own rules, and that markup uses as if more were somewhere else.</summary>
    public IEnumerable<string> Restyled =>
        Counted.Keys.Where(family => OwnBlocks.Contains(family) && IsRestyled(family));

    /// <summary>Whether markup writes many blocks of a family that no stylesheet in sight has.</summary>
    public bool IsRestyled(string family) =>
        Counted.Find(family) is { UnknownBlocks: >= Families.Size } counts
        && counts.UnknownBlocks * 4 >= OwnBlocks[family].Count();

    /// <summary>Whether markup writes several classes of a family, and most of them have a rule in sight.</summary>
    public bool IsInSight(string family) =>
        Counted.Find(family) is { Known: >= Families.Size } counts && counts.Known >= 2 * counts.Unknown;

    /// <summary>Whether that holds, and no vendor's stylesheet has any of them.</summary>
    public bool IsOwn(string family) => IsInSight(family) && Counted[family].Vendors == 0;

    /// <summary>Whether markup writes many classes of these families together, and nearly all have a rule in sight.</summary>
    public bool AreWhollyInSight(Func<string, bool> isFamily)
    {
        var counts = Counted.Where(each => isFamily(each.Key)).Select(each => each.Value).ToList();
        var withRule = counts.Sum(each => each.Known);
        return withRule >= ClassesOfFramework && withRule >= 4 * counts.Sum(each => each.Unknown);
    }

    /// <summary>How many parts of a block markup writes that have no rule.</summary>
    public int UnknownPartsOf(string block) => Counted.Find(Families.Of(block))?.UnknownByBlock[block].Count() ?? 0;

    private Counts Count(IGrouping<string, string> family)
    {
        var unknown = family.Where(name => known.Find(name) is null && !known.HasOtherRule(name)).ToList();
        var byBlock = unknown.ToLookup(name => styles.Manifest.Defaults.Convention.Split(name).Block);

        // shelf-list beside shelf is a part that was named without the delimiter, and no block of a library.
        var blocks = byBlock.Count(block => known.Find(block.Key) is null && !known.ExtendsAClass(block.Key));

        var vendors = family.Count(name => styles.IsVendors(name) && !known.IsInLibrary(name));
        return new Counts(family.Count() - unknown.Count, vendors, unknown.Count, blocks, byBlock);
    }

    private sealed record Counts(
        int Known,
        int Vendors,
        int Unknown,
        int UnknownBlocks,
        ILookup<string, string> UnknownByBlock
    );
}
