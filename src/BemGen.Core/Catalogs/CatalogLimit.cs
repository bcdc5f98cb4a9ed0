using BemGen.Naming;

namespace BemGen.Catalogs;

/// <summary>The first class that a limit left out.</summary>
/// <param name="Fact">The class.</param>
/// <param name="IsPastBuilders">
/// The limit is that of the project's builder types, and not that of its catalog's size.
/// </param>
internal sealed record DroppedClass(ClassFact Fact, bool IsPastBuilders);

/// <summary>
/// Keeps the catalogs to a size that compiles, leaving out the same classes whatever the order of the inputs.
/// </summary>
internal sealed record CatalogLimit(IReadOnlyList<ClassFact> Kept, IReadOnlyList<DroppedClass> FirstDropped)
{
    public static CatalogLimit Apply(IReadOnlyList<FactSet> sets, int maxBuilders)
    {
        var all = new List<ClassFact>(sets.Sum(set => set.Classes.Count));
        foreach (var set in sets)
        {
            all.AddRange(set.Classes);
        }

        List<DroppedClass> dropped = [];
        var fitting = FitBuilders(all, maxBuilders, dropped);
        if (
            fitting.Count > Limits.ClassesInCatalog
            || fitting.Sum(fact => (long)fact.Class.Length) > Limits.NameTextInCatalog
        )
        {
            fitting =
            [
                .. fitting
                    .GroupBy(fact => fact.File.Settings.Catalog)
                    .SelectMany(catalog => FitClasses(catalog, dropped)),
            ];
        }

        return new CatalogLimit(fitting, dropped);
    }

    private static IEnumerable<ClassFact> InFileOrder(IEnumerable<ClassFact> facts) =>
        facts.GroupBy(fact => fact.File.DisplayPath).OrderByOrdinal(file => file.Key).SelectMany(file => file);

    // The block of any child has a builder, and so has the element of a modifier.
    private static IEnumerable<(string Catalog, NameParts Entity)> BuildersOf(ClassFact fact)
    {
        var isFlag = fact.State is not null || fact.Parts.Modifier is not null;
        var isInElement = fact.Parts.Element is not null;
        if (isFlag || isInElement)
        {
            yield return (fact.File.Settings.Catalog, new NameParts(fact.Parts.Block));
        }

        if (isFlag && isInElement)
        {
            yield return (fact.File.Settings.Catalog, fact.Parts.Base);
        }
    }

    // Only the small files are kept. Compiling everything up to the limit would make the build that reports it very
    // slow.
    private static List<ClassFact> FitBuilders(List<ClassFact> all, int maxBuilders, List<DroppedClass> dropped)
    {
        const int KeptPastLimit = 500;
        if (2L * all.Count <= maxBuilders || all.SelectMany(BuildersOf).Distinct().Count() <= maxBuilders)
        {
            return all;
        }

        List<ClassFact> kept = [];
        HashSet<(string, NameParts)> builders = [];
        var smallestFirst = all.GroupBy(fact => fact.File.DisplayPath)
            .OrderByOrdinal(file => file.Key)
            .OrderBy(file => file.Count());
        foreach (var file in smallestFirst)
        {
            var added = file.SelectMany(BuildersOf).Distinct().Where(builder => !builders.Contains(builder)).ToList();
            if (builders.Count + added.Count <= Math.Min(maxBuilders, KeptPastLimit))
            {
                builders.UnionWith(added);
                kept.AddRange(file);
            }
            else if (dropped.Count == 0)
            {
                dropped.Add(new DroppedClass(file.First(), IsPastBuilders: true));
            }
        }

        return kept;
    }

    private static List<ClassFact> FitClasses(IEnumerable<ClassFact> catalog, List<DroppedClass> dropped)
    {
        List<ClassFact> kept = [];
        HashSet<string> classes = [];
        HashSet<(string, string)> states = [];
        var length = 0L;
        var hasDropped = false;
        foreach (var fact in InFileOrder(catalog))
        {
            var hasRoom = classes.Count < Limits.ClassesInCatalog && length < Limits.NameTextInCatalog;
            if (hasRoom && classes.Add(fact.Class))
            {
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
            else if (!hasDropped)
            {
                hasDropped = true;
                dropped.Add(new DroppedClass(fact, IsPastBuilders: false));
            }
        }

        return kept;
    }
}
