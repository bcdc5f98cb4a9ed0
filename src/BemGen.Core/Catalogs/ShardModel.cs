using System.Runtime.CompilerServices;
using BemGen.Inputs;

namespace BemGen.Catalogs;

/// <summary>
/// The blocks of one shard with all their members named. Only the enums' names wait for the other shards.
/// </summary>
internal sealed class ShardModel
{
    // Lets the analyzers use what the generator built. An entry dies with its shard's first fact.
    private static readonly ConditionalWeakTable<ClassFact, StrongBox<ShardModel?>> Last = new();

    private readonly List<NameClash> _clashes = [];
    private readonly CatalogShard _shard;

    private ShardModel(CatalogShard shard, CancellationToken cancellation)
    {
        _shard = shard;

        // Earlier levels first, and a source before the CSS that it compiles to, whatever order the compiler lists them
        // in.
        var facts = shard
            .Classes.OrderBy(fact => fact.File.Level)
            .ThenBy(fact => Dialects.FromPath(fact.File.DisplayPath) == Dialect.Css)
            .ThenBy(fact => fact.File.DisplayPath, StringComparer.Ordinal);
        List<Entity> blocks = [];
        foreach (
            var catalog in facts.GroupBy(fact => fact.File.Settings.Catalog).OrderByOrdinal(catalog => catalog.Key)
        )
        {
            var builder = new EntityBuilder(
                [.. shard.Enums.Where(comment => comment.Catalog == catalog.Key)],
                _clashes,
                cancellation
            );
            List<Entity> own =
            [
                .. catalog
                    .GroupBy(fact => (fact.Parts.Block, fact.BlockName))
                    .Select(builder.Block)
                    .OrderByOrdinal(block => block.Class)
                    .ThenBy(block => block.PlainName, StringComparer.Ordinal),
            ];
            SiblingNames.Assign(own, name => name == catalog.Key || SiblingNames.IsObjectMember(name), _clashes);
            blocks.AddRange(own);
        }

        Blocks = blocks;
        Keys =
        [
            .. blocks
                .Where(block => block.HasBuilder)
                .SelectMany(block => block.Elements.Prepend(block))
                .SelectMany(entity => entity.Keys),
        ];
    }

    public int Number => _shard.Number;

    public IReadOnlyList<Entity> Blocks { get; }

    public IReadOnlyList<Key> Keys { get; }

    public IReadOnlyList<NameClash> Clashes => _clashes;

    public static ShardModel GetOrBuild(CatalogShard shard, CancellationToken cancellation)
    {
        var last = shard.Classes.Count == 0 ? new() : Last.GetValue(shard.Classes[0], _ => new());
        return last.Value is { } known && known._shard == shard
            ? known
            : last.Value = new ShardModel(shard, cancellation);
    }
}
