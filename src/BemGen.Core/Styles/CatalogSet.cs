namespace BemGen.Styles;

/// <summary>The catalogs of one project or library. Their members are worked out when code first names one.</summary>
internal sealed class CatalogSet(string @namespace, string[] names, Func<CancellationToken, CatalogMembers> build)
{
    private CatalogMembers? _members;

    public string Namespace => @namespace;

    public string[] Names => names;

    public CatalogMembers Members(CancellationToken cancellation)
    {
        lock (names)
        {
            return _members ??= build(cancellation);
        }
    }
}
