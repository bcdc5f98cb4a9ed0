using System.Collections.Concurrent;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>Which elements get the scope attribute of CSS isolation.</summary>
internal sealed class CssIsolation(IProjectHost host)
{
    private const string GeneratedScopeStart = "b-";
    private const int GeneratedScopeLength = 12;

    private readonly ConcurrentDictionary<string, bool> _hasTagHelpers = new();

    private List<Document> Imports => field ??= [.. host.Documents.Where(CatalogImports.IsRazorImports)];

    /// <summary>Why a tag surely has no scope attribute, in words that follow its name. Null where it may have one.</summary>
    public string? WhyUnscoped(Document document, Tag tag)
    {
        var isInView = document.Kind == DocumentKind.View;
        var mayBeHelped = isInView && document.Text.At(tag.Span.Start + 1) != '!';
        var cause =
            tag.Kind == TagKind.Component ? "which renders elements of its own"
            : isInView && ViewTags.IsNeverScoped(tag) ? "which Razor gives no scope in a view"
            : mayBeHelped && ViewTags.HasAppUrl(tag, document.Text) ? "which a tag helper handles for its ~/ URL"
            : mayBeHelped && ViewTags.IsHelped(tag) && HasTagHelpers(document) ? "which a tag helper handles"
            : null;
        return cause is null || IsScopedByHand(document, tag) ? null : cause;
    }

    /// <summary>The elements of the file that stand around a tag and may have the scope, nearest first.</summary>
    public IEnumerable<Tag> ScopedAround(Document document, Tag tag) =>
        tag.Ancestors.Where(ancestor => !ancestor.Is("text") && WhyUnscoped(document, ancestor) is null);

    /// <summary>Whether the tag has, or may have, the scope attribute written out.</summary>
    public bool IsScopedByHand(Document document, Tag tag)
    {
        var scope = host.CssScopeOf(document.Path);
        bool IsScope(string name) =>
            name == scope || (name.Length == GeneratedScopeLength && name.StartsWithOrdinal(GeneratedScopeStart));

        var childWritesIt =
            scope is not null
            && tag.Kind == TagKind.Component
            && host.Documents.Any(child => IsFileOf(tag, child.Path) && child.Text.Contains(scope));
        return tag.BareAttributes.Exists(IsScope)
            || tag.Attributes.Exists(attribute => IsScope(attribute.Name))
            || (tag.HasSplat && scope is not null)
            || childWritesIt;
    }

    /// <summary>Whether other files were given the same scope, so that their elements count as this file's.</summary>
    public bool IsScopeShared(string path) =>
        host.CssScopeOf(path) is { } scope
        && host.Documents.Any(other =>
            other.Path != path && other.Kind.IsRazor() && host.CssScopeOf(other.Path) == scope
        );

    public static bool IsFileOf(Tag tag, string path) =>
        tag.Kind == TagKind.Component && tag.ShortName == ProjectPath.FileName(ProjectPath.WithoutExtension(path));

    private bool HasTagHelpers(Document document) => _hasTagHelpers.GetOrAdd(document.Path, path =>
        {
            var directives = Imports
                .FindAll(other =>
                    other.Kind == DocumentKind.View && ProjectPath.IsInside(ProjectPath.Folder(other.Path), path)
                )
                .ConvertAll(other => other.Text);
            directives.Add(document.Text);
            return directives.Exists(text => text.Contains("Microsoft.AspNetCore.Mvc.TagHelpers"))
                && !directives.Exists(text => text.Contains("@removeTagHelper") || text.Contains("@tagHelperPrefix"));
        });
}
