using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// All that is known of one state of one project's classes. Checks and edits ask here, and decide none of it again.
/// It is thread-safe, and works out each answer when it is first needed.
/// </summary>
internal sealed class ProjectFacts
{
    private ClassUses? _uses;
    private ClassStandings? _standings;

    public ProjectFacts(ProjectStyles styles, IProjectHost host)
    {
        (Styles, Host) = (styles, host);
        Known = new KnownClasses(styles, host);
        Names = new KnownNames(styles, host);
        Origins = new FileOrigins(styles, host);
        Gaps = new Gaps(styles, host, Origins);
        Owners = new ClassOwners(styles, host, Origins, Known, Gaps);
        Written = new WrittenClasses(styles, host, Origins);
        Loads = new PageLoads(styles, host, Origins, Gaps);
        Frameworks = new FrameworkUses(styles, host);
        BlindSpots = new BlindSpots(styles, host, Origins, Gaps);
        Slips = new ClassSlips(styles, Known, Gaps, Written);
        Meant = new MeantClasses(host, Known, Slips);
    }

    public ProjectStyles Styles { get; }

    public IProjectHost Host { get; }

    public KnownClasses Known { get; }

    public KnownNames Names { get; }

    public FileOrigins Origins { get; }

    public WrittenClasses Written { get; }

    public FrameworkUses Frameworks { get; }

    public ClassSlips Slips { get; }

    public MeantClasses Meant { get; }

    public Gaps Gaps { get; }

    public PageLoads Loads { get; }

    public BlindSpots BlindSpots { get; }

    public ClassOwners Owners { get; }

    /// <summary>The files whose <c>using</c> directives reach others.</summary>
    public List<Document> SharedImports => field ??= CatalogImports.Shared(Host.Documents);

    private ILookup<string, Document> DocumentsByPath =>
        field ??= Host.Documents.ToLookup(document => document.Path, StringComparer.OrdinalIgnoreCase);

    public Document? FindDocument(string path) => DocumentsByPath[path].FirstOrDefault();

    /// <summary>The project's and its libraries' catalogs that a file may name.</summary>
    public List<VisibleCatalogs> CatalogsIn(Document document) =>
        VisibleCatalogs.In(document, Styles.CatalogSet, Host.Libraries, SharedImports);

    public ClassUses Uses(CancellationToken cancellation) =>
        _uses ??= new ClassUses(Styles, Host, Origins, Frameworks, cancellation);

    public ClassStandings Standings(CancellationToken cancellation) =>
        _standings ??= new ClassStandings(Styles, Host, Uses(cancellation), Owners, BlindSpots, Meant);
}
