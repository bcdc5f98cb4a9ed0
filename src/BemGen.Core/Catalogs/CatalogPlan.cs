namespace BemGen.Catalogs;

/// <summary>
/// What a shard must know of the other shards to be emitted. It seldom changes, so the shards stay cached.
/// </summary>
/// <param name="RenamedEnums">By <see cref="Key.Path"/>, each enum that cannot have the name it wants.</param>
/// <param name="IsLarge">
/// Whether blocks share files: the compiler's work on file names grows with the square of their number.
/// </param>
internal sealed record CatalogPlan(EquatableArray<(string Path, string Name)> RenamedEnums, bool IsLarge)
{
    public static CatalogPlan Create(IReadOnlyList<ShardModel> shards) =>
        new(
            NameEnums(shards, []).Select(type => (type.Key.Path, type.Name)).ToEquatable(),
            shards.Sum(shard => shard.Blocks.Count) > CatalogShard.Count
        );

    /// <summary>
    /// Names the enums, and returns those that could not have their first choice. A block wins a name against an enum,
    /// and two enums that clash are both renamed.
    /// </summary>
    public static List<EnumType> NameEnums(IReadOnlyList<ShardModel> shards, List<NameClash> clashes)
    {
        List<EnumType> renamed = [];
        foreach (var catalog in shards.SelectMany(shard => shard.Keys).GroupBy(key => key.Owner.Catalog))
        {
            HashSet<string> taken = [catalog.Key, catalog.Key + "Builders", "BemClass"];
            foreach (var block in shards.SelectMany(shard => shard.Blocks).Where(block => block.Catalog == catalog.Key))
            {
                taken.Add(block.PlainName);
                taken.Add(block.Name);
            }

            string Free(string name) =>
                taken.Contains(name) || SiblingNames.IsObjectMember(name) ? FirstFree(name, taken) : name;
            List<EnumType> types = [.. catalog.Select(key => new EnumType(key, Free(key.WantedEnumName)))];
            clashes.AddRange(LostToBlocks(types, shards));
            SiblingNames.Assign(types, _ => false, clashes);
            types.ForEach(type => type.Name = Free(type.Name));
            renamed.AddRange(types.Where(type => type.Name != type.Key.WantedEnumName));
        }

        return renamed;
    }

    // A stable catalog may have had the enum before it had the block.
    private static IEnumerable<NameClash> LostToBlocks(List<EnumType> types, IReadOnlyList<ShardModel> shards) =>
        from type in types
        where type.Key.Owner.IsStable && type.PlainName != type.Key.WantedEnumName
        from block in shards.SelectMany(shard => shard.Blocks)
        where block.Catalog == type.Key.Owner.Catalog && block.PlainName == type.Key.WantedEnumName
        select new NameClash(block.PlainName, [block]) { LostEnum = type.Key };

    private static string FirstFree(string name, HashSet<string> taken)
    {
        do
        {
            name += "Value";
        } while (taken.Contains(name));
        return name;
    }
}

/// <summary>The enum of a key, as a member of the catalog.</summary>
internal sealed class EnumType(Key key, string plainName) : Member(key.Class, key.Class, plainName)
{
    public Key Key => key;

    public override string Identity => key.Path;
}
