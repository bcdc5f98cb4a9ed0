using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using BemGen.Blazor.Json;
using Microsoft.AspNetCore.Components;

namespace BemGen.Blazor;

/// <summary>
/// A node of a BEMJSON tree: a block, an element, a plain tag, or text. Its properties have the names of BEMJSON's
/// fields.
/// </summary>
public sealed class BemJson
{
    /// <summary>The block. An element without one takes that of its nearest ancestor.</summary>
    public string? Block { get; init; }

    /// <summary>The element.</summary>
    public string? Elem { get; init; }

    /// <summary>
    /// The block's modifiers, with values as <see cref="BemBuilder.Modifier(string, object?)"/> takes them.
    /// </summary>
    public IReadOnlyDictionary<string, object?>? Mods { get; init; }

    /// <summary>The element's modifiers.</summary>
    public IReadOnlyDictionary<string, object?>? ElemMods { get; init; }

    /// <summary>Other blocks and elements that this tag is too. Text there names a block.</summary>
    public IReadOnlyList<BemJson?>? Mix { get; init; }

    /// <summary>The tag; <c>div</c> where it is null. Empty renders the content alone.</summary>
    public string? Tag { get; init; }

    /// <summary>More classes, as they are. A typed builder converts to it.</summary>
    public string? Cls { get; init; }

    /// <summary>The other attributes. True gives a bare one; false and null give none.</summary>
    public IReadOnlyDictionary<string, object?>? Attrs { get; init; }

    /// <summary>
    /// True or an object of parameters, for i-bem's <c>data-bem</c> attribute and <c>i-bem</c> class.
    /// </summary>
    public JsonNode? Js { get; init; }

    /// <summary>The parameters of the component that the block is mapped to.</summary>
    public IReadOnlyDictionary<string, object?>? Props { get; init; }

    /// <summary>The children. A string converts to one.</summary>
    public IReadOnlyList<BemJson?>? Content { get; init; }

    /// <summary>Where it is not null, the node is this text and nothing else.</summary>
    public string? Text { get; init; }

    /// <summary>Where it stood in the JSON, which has shorter forms than the tree.</summary>
    internal string? Path { get; init; }

    /// <summary>Makes a text node.</summary>
    public static implicit operator BemJson(string? text) => new() { Text = text ?? "" };

    /// <summary>Reads a tree. Fields that BEMJSON does not have are ignored.</summary>
    /// <exception cref="JsonException">
    /// It is malformed, too deep or too large. <see cref="JsonException.Path"/> says where.
    /// </exception>
    public static BemJson Parse(string json) => TreeReader.Read(json);

    /// <inheritdoc cref="Parse(string)"/>
    public static BemJson Parse(JsonElement json) => TreeReader.Read(json);

    /// <summary>Checks the whole tree now, and gives it as content for a component.</summary>
    /// <exception cref="JsonException">
    /// A name is invalid, or something is refused. <see cref="JsonException.Path"/> says where.
    /// </exception>
    public RenderFragment ToFragment(BemJsonOptions? options = null) => Resolve(options).Render;

    /// <summary>
    /// Gives the tree as HTML. One with a block that is mapped to a component needs <see cref="ToFragment"/>.
    /// </summary>
    /// <inheritdoc cref="ToFragment" path="/exception"/>
    public string ToHtml(BemJsonOptions? options = null)
    {
        var html = new StringBuilder();
        Resolve(options).Write(html);
        return html.ToString();
    }

    private Output Resolve(BemJsonOptions? options) =>
        new TreeResolver(options ?? BemJsonOptions.Default).Resolve(this);
}
