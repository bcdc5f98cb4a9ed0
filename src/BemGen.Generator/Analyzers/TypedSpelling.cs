using BemGen.Analyzers.Knowledge;
using BemGen.Catalogs;
using BemGen.Emit;

namespace BemGen.Analyzers;

/// <summary>Writes a list of classes as the builders that give the same classes.</summary>
internal static class TypedSpelling
{
    /// <summary>Null where none of them is a block or element of a catalog.</summary>
    public static string? Of(IEnumerable<string> classes, CatalogMembers members)
    {
        var rest = classes.Distinct().ToList();
        if (rest.Count > Limits.Nesting)
        {
            return null;
        }

        // A state class is a block of its own too, but reads better as a flag.
        var entities = rest.Select(members.EntityOf).OfType<Entity>().ToList();
        entities.RemoveAll(new HashSet<Entity>(entities.Where(state => entities.Any(host => host != state && host.Flags.Any(flag => flag.Class == state.Class)))).Contains);
        List<string> builders = [];
        foreach (var entity in entities)
        {
            var flags = rest.SelectMany(name => entity.Flags.Where(flag => flag.Class == name)).ToList();
            rest.RemoveAll(name => name == entity.Class || flags.Exists(flag => flag.Class == name));
            builders.Add($"{entity.Catalog}.{entity.Path}{string.Concat(flags.Select(flag => $".{flag.Name}()"))}");
        }

        var mixes = builders.Skip(1).Concat(rest.Count == 0 ? [] : [Escape.Literal(string.Join(" ", rest))]);
        return builders.Count == 0 ? null : builders[0] + string.Concat(mixes.Select(mix => $".Mix({mix})"));
    }
}
