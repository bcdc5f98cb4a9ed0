using BemGen.Code;

namespace BemGen.Markup;

internal enum TagKind
{
    /// <summary>An element of HTML or SVG that renders as it is written.</summary>
    Plain,
    Component,

    /// <summary>A tag helper or a custom element, which may add classes of its own.</summary>
    Helper,
}

/// <param name="Name">As typed.</param>
/// <param name="Value">Without its quotes.</param>
/// <param name="Quote">A space where it has none.</param>
/// <param name="Code">The C# in its value, each piece without its @.</param>
internal sealed record TagAttribute(string Name, TextSpan Value, char Quote, IReadOnlyList<TextSpan> Code);

/// <summary>The classes of an attribute.</summary>
internal sealed record AttributeValue(
    Evidence Evidence,
    Tag Tag,
    TagAttribute Attribute,
    IReadOnlyList<ClassWord> Words
) : ClassValue(Evidence, Attribute.Value, Words)
{
    /// <summary>
    /// It is <c>class</c> itself, and not one such as <c>label-class</c>, whose classes go to another element.
    /// </summary>
    public bool IsOfElement => Attribute.Name.Equals("class", StringComparison.OrdinalIgnoreCase);

    public bool IsAllLiteral => Attribute.Code.Count == 0 && Words.All(word => word.IsWhole);
}

/// <summary>A start tag.</summary>
internal sealed class Tag(string name, Tag? parent)
{
    public string Name => name;

    /// <summary>Without a component's namespace.</summary>
    public string ShortName => name[(name.LastIndexOf('.') + 1)..];

    public Tag? Parent => parent;

    /// <summary>Where its end tag ends, or its own end if it has none.</summary>
    public int ElementEnd { get; set; }

    /// <summary>
    /// Whether it stands in C# that keeps markup for later, so that it may be rendered inside any element.
    /// </summary>
    public bool IsInTemplate { get; set; }

    /// <summary>The tags around it in the same file, nearest first, up to the limit of nesting.</summary>
    public IEnumerable<Tag> Ancestors
    {
        get
        {
            var depth = 0;
            for (var tag = parent; tag is not null && depth++ < Limits.Nesting; tag = tag.Parent)
            {
                yield return tag;
            }
        }
    }

    public TagKind Kind { get; set; }

    public TextSpan Span { get; set; }

    public bool IsSelfClosed { get; set; }

    /// <summary>Those that have a value.</summary>
    public List<TagAttribute> Attributes { get; } = [];

    /// <summary>The names of those that have none, such as <c>muted</c>.</summary>
    public List<string> BareAttributes { get; } = [];

    /// <summary>Whether code gives it attributes that are not written out.</summary>
    public bool HasSplat { get; set; }

    /// <summary>By a splat, or by an attribute such as Vue's <c>:class</c> and Angular's <c>[ngClass]</c>.</summary>
    public bool MayGetOtherClasses =>
        HasSplat
        || Attributes.Exists(each => each.Name.Length > "class".Length && each.Name.ContainsIgnoreCase("class"));

    /// <summary>Whether Blazor renders it piece by piece, and not as one string of markup.</summary>
    public bool IsDynamic { get; private set; }

    public bool Is(string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    public TagAttribute? Find(string attribute) =>
        Attributes.Find(own => own.Name.Equals(attribute, StringComparison.OrdinalIgnoreCase));

    public bool HasAttribute(string attribute) =>
        Find(attribute) is not null || BareAttributes.Contains(attribute, StringComparer.OrdinalIgnoreCase);

    /// <summary>Code in an element makes its ancestors dynamic too.</summary>
    public void MakeDynamic()
    {
        for (var tag = this; tag is { IsDynamic: false }; tag = tag.Parent)
        {
            tag.IsDynamic = true;
        }
    }
}
