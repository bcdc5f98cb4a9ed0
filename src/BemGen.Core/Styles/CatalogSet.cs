using BemGen.Catalogs;

namespace BemGen.Styles;

/// <summary>The catalogs of one project or library. Their members are worked out when code first names one.</summary>
internal sealed class CatalogSet(string @namespace, string[] names, Func<IReadOnlyList<FactSet>> facts, int maxBuilders)
{
    private CatalogMembers? _members;

    public string Namespace => @namespace;

    public string[] Names => names;

    /// <summary>False where a stylesheet was not read or resolved whole, so that a build may give more members.</summary>
    public bool IsWhole { get; set; } = true;

    public CatalogMembers Members(CancellationToken cancellation)
    {
        lock (names)
        {
            return _members ??= CatalogMembers.Of(facts(), maxBuilders, cancellation);
        }
    }

    /// <summary>As they were while some classes also had the name that <paramref name="earlier"/> gives.</summary>
    public CatalogSet WithEarlierNames(Func<string, string> earlier)
    {
        var added =
            from set in facts()
            from fact in set.Classes
            where earlier(fact.Class) != fact.Class
            select ClassFact.Create(fact.File, earlier(fact.Class)) with
            {
                State = fact.State,
            };
        return new CatalogSet(
            @namespace,
            names,
            () => [.. facts(), new FactSet(added.ToEquatable(), default)],
            maxBuilders
        );
    }
}
