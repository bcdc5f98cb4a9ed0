using System.Collections.Immutable;

namespace BemGen.Sass.Values;

internal static class MapFunctions
{
    private const int MaxKeys = 32;

    /// <summary>Null for any other function, as in the classes beside this one.</summary>
    public static Value? Call(string name, Value map, ImmutableArray<Value> rest) =>
        !IsMap(map) || rest.Length > MaxKeys
            ? null
            : (name, rest) switch
            {
                ("map-get", [_, ..]) => Get(map, rest) ?? Value.Null,
                ("map-has-key", [.. var path, var key]) => HasKey(Get(map, path) ?? Value.Null, key),
                ("map-keys", []) => Value.List(map.Items.Select(entry => entry.Items[0]), ", "),
                ("map-values", []) => Value.List(map.Items.Select(entry => entry.Items[1]), ", "),
                ("map-merge", [.. var path, var other]) when IsMap(other) => Change(map, path, inner =>
                    Merge(inner, other, isDeep: false)
                ),
                ("map-deep-merge", [var other]) when IsMap(other) => Merge(map, other, isDeep: true),
                ("map-set", [.. var path, var key, var value]) => Change(map, path, inner => With(inner, key, value)),
                ("map-remove", _) => Value.Map(
                    map.Items.Where(entry => !rest.Any(key => key.IsEqual(entry.Items[0]) == true))
                ),
                _ => null,
            };

    private static bool IsMap(Value value) =>
        value.Kind == ValueKind.Map || value is { Kind: ValueKind.List, Items.Count: 0 };

    private static Value? Get(Value map, ImmutableArray<Value> path) =>
        path.Aggregate((Value?)map, (inner, key) => inner is null ? null : Get(inner, key));

    /// <summary>Null where the key is surely not there.</summary>
    private static Value? Get(Value map, Value key)
    {
        var mayHaveIt = map.Type is null;
        for (var i = 0; IsMap(map) && i < map.Items.Count; i++)
        {
            var isKey = map.Items[i].Items[0].IsEqual(key);
            if (isKey == true)
            {
                return map.Items[i].Items[1];
            }

            mayHaveIt |= isKey is null;
        }

        return mayHaveIt ? Value.Unknown : null;
    }

    private static Value HasKey(Value map, Value key) =>
        map.Type is null
            ? Value.Unknown
            : Value.From(
                map.Items.Where(_ => IsMap(map))
                    .Aggregate((bool?)false, (has, entry) => has | entry.Items[0].IsEqual(key))
            );

    private static Value With(Value map, Value key, Value value) =>
        Merge(map, Value.Map([Value.Entry(key, value)]), isDeep: false);

    private static Value Change(Value map, ImmutableArray<Value> path, Func<Value, Value> change)
    {
        if (path is not [var key, .. var deeper])
        {
            return change(map);
        }

        var inner = Get(map, key);
        return inner is { Type: null }
            ? Value.Unknown
            : With(map, key, Change(inner is not null && IsMap(inner) ? inner : Value.Map([]), deeper, change));
    }

    private static Value Merge(Value map, Value other, bool isDeep)
    {
        Value Later(Value earlier, Value later) =>
            isDeep && IsMap(earlier.Items[1]) && IsMap(later.Items[1])
                ? Value.Entry(later.Items[0], Merge(earlier.Items[1], later.Items[1], isDeep))
                : later;

        var byKey = map.Items.Concat(other.Items).GroupBy(entry => (entry.Items[0].Kind, entry.Items[0].ToString()));
        return other.IsUnknown ? other : Value.Map(byKey.Select(same => same.Aggregate(Later)));
    }
}
