using BemGen.Catalogs;

namespace BemGen.Styles;

/// <summary>The generated members of all catalogs, found by class or by C# name.</summary>
internal sealed class CatalogMembers
{
    private readonly Lazy<Dictionary<(string Catalog, string Name), Entity>> _blocks;
    private readonly Lazy<ILookup<string, Entity>> _entities;
    private readonly Lazy<ILookup<(string Catalog, string Name), Key>> _enums;
    private readonly Dictionary<Key, string> _renamedEnums;

    public CatalogMembers(IReadOnlyList<ShardModel> shards)
    {
        List<NameClash> clashes = [.. shards.SelectMany(shard => shard.Clashes)];
        _renamedEnums = CatalogPlan.NameEnums(shards, clashes).ToDictionary(type => type.Key, type => type.Name);
        var (blocks, keys) = (shards.SelectMany(shard => shard.Blocks), shards.SelectMany(shard => shard.Keys));
        _blocks = new(() => blocks.ToDictionary(block => (block.Catalog, block.Name)));
        _entities = new(() =>
            blocks.SelectMany(block => block.Elements.Prepend(block)).ToLookup(entity => entity.Class)
        );
        _enums = new(() => keys.ToLookup(key => (key.Owner.Catalog, EnumNameOf(key))));
        Keys = keys.ToLookup(key => (key.Owner.Catalog, key.OwnText));

        // A class can clash as a flag and again as an enum member. Going in reverse lets the flag's clash, which comes
        // first, win.
        foreach (var clash in Enumerable.Reverse(clashes))
        {
            foreach (var fact in clash.Members.Select(FirstFact).OfType<ClassFact>())
            {
                Clashes[(fact.File.Settings.Catalog, fact.State ?? fact.Class)] = clash;
            }
        }
    }

    /// <summary>By the class to underline, which for a member that no rule names is one that implies it.</summary>
    public Dictionary<(string Catalog, string Class), NameClash> Clashes { get; } = [];

    public ILookup<(string Catalog, string Text), Key> Keys { get; }

    public IEnumerable<Entity> Blocks => _blocks.Value.Values;

    public static CatalogMembers Of(IReadOnlyList<FactSet> facts, int maxBuilders, CancellationToken cancellation) =>
        new([.. CatalogShard.Cut(facts, maxBuilders).Select(shard => ShardModel.GetOrBuild(shard, cancellation))]);

    public Entity? Block(string catalog, string name) => _blocks.Value.Find((catalog, name));

    public Entity? EntityOf(string @class) => _entities.Value[@class].FirstOrDefault();

    public Entity? EntityOf(string catalog, string @class) =>
        _entities.Value[@class].FirstOrDefault(entity => entity.Catalog == catalog);

    public string EnumNameOf(Key key) => _renamedEnums.Find(key) ?? key.WantedEnumName;

    public Key? KeyOfEnum(string catalog, string name) => _enums.Value[(catalog, name)].FirstOrDefault();

    private static ClassFact? FirstFact(Member member) =>
        member.Best
        ?? member switch
        {
            Entity entity => entity.Flags.Concat<Member>(entity.Elements).Select(FirstFact).FirstOrDefault(),
            EnumType type => FirstFact(type.Key),
            Key key => FirstFact(key.Values[0]),
            KeyValue value => FirstFact(value.Flag),
            _ => null,
        };
}
