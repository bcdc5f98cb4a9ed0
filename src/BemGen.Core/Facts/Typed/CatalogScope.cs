using System.Collections.Concurrent;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Tells where a catalog's name may mean something else.</summary>
internal sealed class CatalogScope(ProjectStyles styles, IProjectHost host)
{
    private readonly ConcurrentDictionary<Document, bool> _isHidden = new();
    private bool? _isHiddenEverywhere;
    private bool? _isHiddenInAnyClass;

    private List<Document> RazorImports => field ??= [.. host.Documents.Where(CatalogImports.IsRazorImports)];

    public bool IsHiddenIn(Document document) => _isHidden.GetOrAdd(document, _ =>
        {
            var behind = host.Documents.FirstOrDefault(other => other.Path == document.Path + ".cs");
            var mayInherit =
                document.Text.Contains("@inherits") || RazorImports.Exists(other => other.Text.Contains("@inherits"));
            var isHiddenByBase =
                mayInherit
                && (
                    _isHiddenInAnyClass ??= host.Documents.Any(other =>
                        other.Kind != DocumentKind.View && DeclaresName(other)
                    )
                );
            _isHiddenEverywhere ??= host.Documents.Any(DeclaresTypeOrNamespace) || RazorImports.Exists(DeclaresName);
            return _isHiddenEverywhere.Value
                || isHiddenByBase
                || DeclaresName(document)
                || (behind is not null && DeclaresName(behind));
        });

    // If no member follows the name, this may be a declaration of it.
    private bool DeclaresName(Document document) =>
        styles.Catalogs.Any(catalog =>
        {
            var tokens = document.Code;
            var isInjected = document
                .Text.Split('\n')
                .Any(line =>
                    line.TrimStart().StartsWithOrdinal("@inject")
                    && line.TrimEnd().TrimEnd(';').EndsWithOrdinal(" " + catalog)
                );
            return isInjected
                || Enumerable
                    .Range(0, tokens.Count)
                    .Any(at => tokens.Is(at, catalog) && !tokens.IsDot(at + 1) && !tokens.IsDot(at - 1));
        });

    // A folder named Bem is a namespace, and Bem.razor is a type. Either would hide the catalog's global alias.
    private bool DeclaresTypeOrNamespace(Document document) =>
        styles.Catalogs.Any(catalog =>
        {
            var tokens = document.Code;
            var path =
                "/"
                + ProjectPath.WithoutExtension(ProjectPath.Display(styles.Manifest.ProjectFolder, document.Path))
                + "/";
            bool Declares(int at) =>
                tokens.TextOf(tokens.ChainStart(at) - 1)
                    is "class"
                        or "struct"
                        or "enum"
                        or "record"
                        or "interface"
                        or "namespace"
                && !tokens.Is(at - 2, "partial");
            return (document.Kind.IsRazor() && path.Contains($"/{catalog}/"))
                || Enumerable.Range(0, tokens.Count).Any(at => tokens.Is(at, catalog) && Declares(at));
        });
}
