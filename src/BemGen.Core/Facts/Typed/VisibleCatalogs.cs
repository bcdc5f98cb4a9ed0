using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The catalogs of the project or of one library, as one file can name them.</summary>
internal sealed record VisibleCatalogs(Document Document, CatalogSet Catalogs, CatalogImports Imports, bool IsOfProject)
{
    /// <summary>Each name that means a catalog here, with that catalog.</summary>
    public IEnumerable<(string Name, string Catalog)> Names =>
        Catalogs
            .Names.Where(name => (IsOfProject || Imports.ImportsNamespace) && !Imports.Hidden.Contains(name))
            .Select(name => (name, name))
            .Concat(Imports.Aliases.Select(alias => (alias.Key, alias.Value)));

    private bool MayBeNamed =>
        Imports.Static.Count + Imports.EnumAliases.Count > 0
        || Imports.Aliases.Keys.Any(alias => Document.Text.Contains(alias + "."))
        || (
            (
                IsOfProject
                || Imports.ImportsNamespace
                || Imports.NamespaceAliases.Count > 0
                || Document.Text.Contains(Catalogs.Namespace)
            ) && Array.Exists(Catalogs.Names, name => Document.Text.Contains(name + "."))
        );

    /// <summary>
    /// Those that a file may name, with the one that wins a shared name first. Razor puts a file's usings inside its
    /// namespace, where they hide the project's own catalog. In C# the project's alias wins.
    /// </summary>
    public static List<VisibleCatalogs> In(
        Document document,
        CatalogSet own,
        IEnumerable<Library> libraries,
        List<Document> shared
    ) =>
        [
            .. libraries
                .Select(library => library.Catalogs)
                .OfType<CatalogSet>()
                .Prepend(own)
                .Select(catalogs => new VisibleCatalogs(
                    document,
                    catalogs,
                    CatalogImports.Read(document, shared, catalogs),
                    catalogs == own
                ))
                .Where(scope => scope.MayBeNamed)
                .OrderBy(scope => scope.IsOfProject == document.Kind.IsRazor()),
        ];

    public static List<(VisibleCatalogs Scope, TypedChain Chain)> ChainsOf(
        List<VisibleCatalogs> scopes,
        CancellationToken cancellation
    ) =>
        [
            .. scopes
                .SelectMany(
                    scope =>
                        TypedChains.WithImports(
                            scope.Document,
                            scope.Catalogs,
                            scope.Imports,
                            scope.IsOfProject,
                            cancellation
                        ),
                    (scope, chain) => (scope, chain)
                )
                .DistinctByKey(each => each.chain.Start),
        ];
}
