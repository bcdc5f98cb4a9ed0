namespace BemGen.Text;

/// <summary>Collection helpers that netstandard2.0 lacks.</summary>
internal static class Collections
{
    public static TValue? Find<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key)
        where TValue : class? => dictionary.TryGetValue(key, out var value) ? value : null;

    public static TValue GetOrAdd<TKey, TValue>(
        this Dictionary<TKey, TValue> dictionary,
        TKey key,
        Func<TKey, TValue> create
    ) => dictionary.TryGetValue(key, out var value) ? value : dictionary[key] = create(key);

    public static IEnumerable<T> DistinctByKey<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key) =>
        items.GroupBy(key).Select(group => group.First());

    /// <summary>Files each item under all of its keys.</summary>
    public static ILookup<TKey, T> ToLookupByEach<T, TKey>(
        this IEnumerable<T> items,
        Func<T, IEnumerable<TKey>> keysOf
    ) =>
        // LINQ over a class is compiled ahead of time, and over a tuple at each start of the tool.
        items.SelectMany(keysOf, (item, key) => new { item, key }).ToLookup(each => each.key, each => each.item);

    public static IOrderedEnumerable<T> OrderByOrdinal<T>(this IEnumerable<T> items, Func<T, string> text) =>
        items.OrderBy(text, StringComparer.Ordinal);

    public static EquatableArray<T> ToEquatable<T>(this IEnumerable<T> items) => new([.. items]);

    public static void Deconstruct<TKey, TValue>(
        this KeyValuePair<TKey, TValue> pair,
        out TKey key,
        out TValue value
    ) => (key, value) = (pair.Key, pair.Value);
}
