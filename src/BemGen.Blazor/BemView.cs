using Microsoft.AspNetCore.Components;

namespace BemGen.Blazor;

/// <summary>
/// The element that a <see cref="BemComponent"/> is about to render. Each variant changes what it needs to and leaves
/// the rest.
/// </summary>
public sealed class BemView
{
    internal BemView(BemClass classes, RenderFragment? content) => (Classes, Content) = (classes, content);

    /// <summary>The component's classes, then those of its <c>Mix</c>, then the caller's <c>class</c>.</summary>
    public BemClass Classes { get; set; }

    /// <summary>The element's name; <c>div</c> at first.</summary>
    public string Tag { get; set; } = HtmlElement.DefaultTag;

    /// <summary>
    /// The component's own attributes and event handlers. One that the caller gives too is the caller's.
    /// </summary>
    public IDictionary<string, object?> Attributes { get; } =
        new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);

    /// <summary>What stands inside the element; the caller's content at first.</summary>
    public RenderFragment? Content { get; set; }

    /// <summary>Whether the element has all of these classes, as in <c>view.Has(Bem.Button.TypeLink())</c>.</summary>
    public bool Has(BemClass classes) => !classes.ToArray().Except(Classes.ToArray()).Any();
}
