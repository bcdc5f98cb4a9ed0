using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>Reads one start tag, and tells what kind it is.</summary>
internal sealed class TagReader(Document document, AttributeReader attributes, CancellationToken cancellation)
{
    private readonly string _text = document.Text;

    public static string NameAt(string text, int index)
    {
        // <!p> tells Razor that the element is no tag helper.
        index += text.At(index) == '!' ? 1 : 0;
        return index >= text.Length
            ? ""
            : text[index..text.SkipWhile(index, static c => !char.IsWhiteSpace(c) && c is not ('>' or '/' or '<'))];
    }

    public Tag Read(int start, Tag? parent)
    {
        var tag = new Tag(NameAt(_text, start + 1), parent);
        tag.Kind = KindOf(tag.Name);
        var at = _text.SkipSpace(start + 1 + (_text[start + 1] == '!' ? 1 : 0) + tag.Name.Length);
        while (at < _text.Length && _text[at] is not ('>' or '<'))
        {
            cancellation.ThrowIfCancellationRequested();
            at = _text.SkipSpace(attributes.Read(at, tag));
        }

        tag.Span = TextSpan.FromBounds(start, _text.At(at) == '>' ? at + 1 : at);
        tag.IsSelfClosed = _text.At(at - 1) == '/';

        // Blazor keeps scripts, and the options that a select's value picks from, out of static markup.
        var isInSelect = parent is not null && (parent.Is("select") || parent.Is("optgroup"));
        if (tag.Kind == TagKind.Component || tag.Is("script") || (tag.Is("option") && isInSelect))
        {
            tag.MakeDynamic();
        }

        bool Has(string attribute, string word) =>
            tag.Find(attribute)?.Value.In(_text).ContainsIgnoreCase(word) == true;
        var linksStyles = tag.Is("link") && (Has("rel", "stylesheet") || Has("as", "style"));
        if (linksStyles && (tag.Find("href") ?? tag.Attributes.Find(IsHrefOfBundler)) is { } href)
        {
            document.Links.Add(Link.Read(href.Value, _text, document.Kind.IsRazor()));
        }

        if (tag.Is("script") && tag.Find("src") is { } source)
        {
            document.Scripts.Add(Link.Read(source.Value, _text, document.Kind.IsRazor()));
        }

        return tag;
    }

    // A bundler's tag helper takes the name of an entry, as in vite-href="main", and writes the href itself.
    private static bool IsHrefOfBundler(TagAttribute attribute) =>
        attribute.Name.EndsWithIgnoreCase("-href") && !attribute.Name.StartsWithOrdinal("asp-");

    private TagKind KindOf(string name)
    {
        var isCapitalised = name.Any(char.IsLower) && char.IsUpper(name.At(name.LastIndexOf('.') + 1));
        if (document.Kind == DocumentKind.Component && isCapitalised)
        {
            return TagKind.Component;
        }

        return HtmlElements.IsStandard(name) ? TagKind.Plain : TagKind.Helper;
    }
}
