using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>Which elements get the scope attribute of CSS isolation.</summary>
internal sealed class CssIsolation(IProjectHost host)
{
    private const string GeneratedScopeStart = "b-";
    private const int GeneratedScopeLength = 12;

    private List<Document> EnablingTagHelpers =>
        field ??= [
            .. host.Documents.Where(document =>
                document.Kind == DocumentKind.View && document.Text.Contains("Microsoft.AspNetCore.Mvc.TagHelpers")
            ),
        ];

    /// <summary>
    /// Whether Razor surely hands the element to one of ASP.NET Core's tag helpers, which get no scope.
    /// </summary>
    public bool IsTagHelper(Document document, Tag tag)
    {
        if (
            document.Kind != DocumentKind.View
            || document.Text.At(tag.Span.Start + 1) == '!'
            || !HtmlElements.IsStandard(tag.Name)
        )
        {
            return false;
        }

        var targets = tag.Attributes.Exists(attribute => attribute.Name.StartsWithOrdinal("asp-"));
        bool Reaches(Document other) =>
            other == document
            || (
                CatalogImports.IsRazorImports(other)
                && ProjectPath.IsInside(ProjectPath.Folder(other.Path), document.Path)
            );
        return (targets || tag.Is("form"))
            && EnablingTagHelpers.Exists(Reaches)
            && !document.Text.Contains("@removeTagHelper");
    }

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

    /// <summary>Whether <c>::deep</c> has an element of this file to start from.</summary>
    public static bool HasElementAround(Tag tag) =>
        tag.IsInTemplate || tag.Ancestors.Any(ancestor => ancestor.Kind != TagKind.Component && !ancestor.Is("text"));
}
