namespace BemGen.Catalogs;

/// <summary>
/// The facts about a fixed share of the blocks. An edit rebuilds and re-emits only the shards that it changes.
/// </summary>
internal sealed record CatalogShard(int Number, EquatableArray<ClassFact> Classes, EquatableArray<EnumFact> Enums)
{
    public const int Count = 128;

    /// <summary>Always <see cref="Count"/> of them, so that each keeps its place in the pipeline.</summary>
    public static IEnumerable<CatalogShard> Cut(IReadOnlyList<FactSet> sets, int maxBuilders)
    {
        var shards = Enumerable.Range(0, Count).Select(_ => new List<ClassFact>()).ToList();
        foreach (var fact in WithChosenBlockNames(CatalogLimit.Apply(sets, maxBuilders).Kept))
        {
            shards[fact.Shard].Add(fact);
        }

        var enums = sets.Where(set => set.Enums.Count > 0).SelectMany(set => set.Enums).ToEquatable();
        return shards.Select(
            (facts, number) => new CatalogShard(number, facts.ToEquatable(), facts.Count == 0 ? default : enums)
        );
    }

    // Other files may have parts of the block, and those must follow it to its shard.
    private static IEnumerable<ClassFact> WithChosenBlockNames(IReadOnlyList<ClassFact> facts)
    {
        var chosen = facts
            .Where(fact => fact.ChosenName is not null && fact.Class == fact.Parts.Block)
            .GroupBy(fact => (fact.File.Settings.Catalog, fact.Class))
            .ToDictionary(same => same.Key, ClassFact.ChosenNameAmong);
        return chosen.Count == 0
            ? facts
            : facts.Select(fact =>
                chosen.Find((fact.File.Settings.Catalog, fact.Parts.Block)) is { } name
                    ? fact.WithBlockName(name)
                    : fact
            );
    }
}
