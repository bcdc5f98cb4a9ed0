namespace BemGen;

internal static class ClassAttribute
{
    public static string? Find(IReadOnlyDictionary<string, object>? attributes)
    {
        if (attributes is null or { Count: 0 })
        {
            return null;
        }

        if (!attributes.TryGetValue("class", out var value) && !IgnoresCase(attributes))
        {
            value = FindInAnyCase(attributes);
        }

        // Blazor stores a bare or conditional attribute as a Boolean, which names no class.
        return value is bool ? null : value?.ToString();
    }

    private static bool IgnoresCase(IReadOnlyDictionary<string, object> attributes) =>
        attributes is Dictionary<string, object> dictionary
        && ReferenceEquals(dictionary.Comparer, StringComparer.OrdinalIgnoreCase);

    private static object? FindInAnyCase(IReadOnlyDictionary<string, object> attributes) =>
        attributes.FirstOrDefault(pair => pair.Key.Equals("class", StringComparison.OrdinalIgnoreCase)).Value;
}
