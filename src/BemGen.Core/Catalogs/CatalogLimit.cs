namespace BemGen.Catalogs;

/// <summary>Keeps each catalog to a size that compiles, leaving out the same classes whatever the order of the inputs.</summary>
internal static class CatalogLimit
{
    /// <summary>The facts that fit, and for each catalog that is too large the first that does not.</summary>
    public static (IReadOnlyList<ClassFact> Kept, IReadOnlyList<ClassFact> FirstDropped) Apply(IReadOnlyList<FactSet> sets)
    {
        var (all, length) = (new List<ClassFact>(sets.Sum(set => set.Classes.Count)), 0L);
        foreach (var set in sets)
        {
            for (var i = 0; i < set.Classes.Count; i++)
            {
                all.Add(set.Classes[i]);
                length += set.Classes[i].Class.Length;
            }
        }

        if (all.Count <= Limits.ClassesInCatalog && length <= Limits.NameTextInCatalog)
        {
            return (all, []);
        }

        var (kept, dropped) = (new List<ClassFact>(), new List<ClassFact>());
        foreach (var catalog in all.GroupBy(fact => fact.File.Settings.Catalog))
        {
            Fit(catalog, kept, dropped);
        }

        return (kept, dropped);
    }

    private static void Fit(IEnumerable<ClassFact> catalog, List<ClassFact> kept, List<ClassFact> dropped)
    {
        var (classes, states, length) = (new HashSet<string>(), new HashSet<(string, string)>(), 0L);
        ClassFact? firstDropped = null;
        foreach (var fact in catalog.GroupBy(fact => fact.File.DisplayPath).OrderByText(file => file.Key).SelectMany(file => file))
        {
            if (!classes.Contains(fact.Class) && classes.Count < Limits.ClassesInCatalog && length < Limits.NameTextInCatalog)
            {
                classes.Add(fact.Class);
                length += fact.Class.Length;
            }

            if (fact.State is not null && states.Count < Limits.ClassesInCatalog)
            {
                states.Add((fact.Class, fact.State));
            }

            if (classes.Contains(fact.Class) && (fact.State is null || states.Contains((fact.Class, fact.State))))
            {
                kept.Add(fact);
            }
            else if (firstDropped is null)
            {
                dropped.Add(firstDropped = fact);
            }
        }
    }
}
