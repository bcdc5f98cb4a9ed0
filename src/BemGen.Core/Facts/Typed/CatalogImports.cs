using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The ways in which <c>using</c> directives let one file reach a project's catalogs.</summary>
internal sealed class CatalogImports
{
    private static readonly Regex Directive = new(
        @"(?<global>\bglobal\s+)?\busing\s+(?:(?<static>static)\s+|(?<alias>\w+)\s*=\s*)?(?:global::)?(?<target>[\w.]+)[ \t]*(?:;|\r?$)",
        RegexOptions.Multiline | RegexOptions.CultureInvariant
    );

    /// <summary>The names that mean a catalog, each with that catalog.</summary>
    public Dictionary<string, string> Aliases { get; } = [];

    /// <summary>The names that mean one of a catalog's enums.</summary>
    public Dictionary<string, (string Catalog, string Name)> EnumAliases { get; } = [];

    public HashSet<string> NamespaceAliases { get; } = [];

    /// <summary>The catalogs of <c>using static</c>, whose blocks need no qualifier.</summary>
    public List<string> Static { get; } = [];

    /// <summary>The names that an alias gives to something else, such as another project's catalog.</summary>
    public HashSet<string> Hidden { get; } = [];

    public bool ImportsNamespace { get; private set; }

    /// <summary>The files whose directives reach others: Razor's imports, and C# with <c>global using</c>.</summary>
    public static List<Document> Shared(IEnumerable<Document> documents) =>
        [.. documents.Where(other => IsRazorImports(other) || other.Text.Contains("global using"))];

    public static bool IsRazorImports(Document document) =>
        ProjectPath.FileName(document.Path) is "_Imports.razor" or "_ViewImports.cshtml";

    public static CatalogImports Read(Document document, List<Document> shared, CatalogSet catalogs)
    {
        var imports = new CatalogImports();
        foreach (
            var source in shared
                .Append(document)
                .Distinct()
                .Where(source => source.Text.Contains(catalogs.Namespace) || source.Text.Contains("BemClasses"))
        )
        {
            var isAbove =
                IsRazorImports(source)
                && source.Kind == document.Kind
                && ProjectPath.IsInside(ProjectPath.Folder(source.Path), document.Path);
            foreach (var directive in Directive.Matches(source.Text).Cast<Match>())
            {
                if (source == document || isAbove || directive.Groups["global"].Success)
                {
                    imports.Add(directive, catalogs);
                }
            }
        }

        return imports;
    }

    private void Add(Match directive, CatalogSet catalogs)
    {
        var (alias, target) = (directive.Groups["alias"].Value, directive.Groups["target"].Value);
        string[]? path =
            target == catalogs.Namespace ? []
            : target.StartsWithOrdinal(catalogs.Namespace + ".") ? target[(catalogs.Namespace.Length + 1)..].Split('.')
            : null;
        switch (path)
        {
            case null:
                Hidden.Add(alias);
                break;
            case []:
                ImportsNamespace |= alias.Length == 0;
                NamespaceAliases.Add(alias);
                break;
            case [var catalog] when directive.Groups["static"].Success:
                Static.Add(catalog);
                break;
            case [var catalog]:
                Aliases[alias] = catalog;
                break;
            case [var catalog, var name]:
                EnumAliases[alias] = (catalog, name);
                break;
        }
    }
}
