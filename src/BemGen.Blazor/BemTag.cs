using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace BemGen.Blazor;

/// <summary>One HTML element with the classes of a builder, followed by the caller's <c>class</c>.</summary>
public sealed class BemTag : ComponentBase
{
    /// <summary>The block or element, with its modifiers.</summary>
    [Parameter]
    [EditorRequired]
    public BemClass Of { get; set; }

    /// <summary>The element's name; <c>div</c> by default.</summary>
    [Parameter]
    public string? Tag { get; set; }

    /// <summary>What stands inside the element.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>The other attributes and event handlers, which are passed on.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        HtmlElement.Render(
            builder,
            Tag ?? HtmlElement.DefaultTag,
            Of.MixFrom(AdditionalAttributes),
            AdditionalAttributes,
            ChildContent
        );
}
