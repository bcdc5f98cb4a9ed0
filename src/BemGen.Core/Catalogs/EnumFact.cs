namespace BemGen.Catalogs;

/// <summary>A <c>bem-enum</c> comment without its position.</summary>
internal sealed record EnumFact(string Catalog, string Key, EquatableArray<string> Patterns)
{
    /// <summary>
    /// What the pattern's <c>*</c> matches in a class, the whole class for a pattern without one, or null.
    /// </summary>
    public static string? Match(string pattern, string name)
    {
        var star = pattern.IndexOf('*');
        if (star < 0)
        {
            return pattern == name ? name : null;
        }

        var tail = pattern.Length - star - 1;
        return
            name.Length >= pattern.Length
            && string.CompareOrdinal(pattern, 0, name, 0, star) == 0
            && string.CompareOrdinal(pattern, star + 1, name, name.Length - tail, tail) == 0
            ? name[star..^tail]
            : null;
    }
}
