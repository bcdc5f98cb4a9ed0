using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components.Rendering;

namespace BemGen.Blazor.Json;

/// <summary>A checked node, ready to be rendered by Blazor or written as HTML.</summary>
internal abstract class Output
{
    protected static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public abstract void Render(RenderTreeBuilder builder);

    public abstract void Write(StringBuilder html);
}

internal sealed class TextOutput(string text) : Output
{
    public override void Render(RenderTreeBuilder builder) => builder.AddContent(0, text);

    public override void Write(StringBuilder html) => html.Append(Encoder.Encode(text));
}

internal sealed class ListOutput(List<Output> items) : Output
{
    public bool IsEmpty => items.Count == 0;

    public override void Render(RenderTreeBuilder builder) => items.ForEach(item => builder.AddContent(0, item.Render));

    public override void Write(StringBuilder html) => items.ForEach(item => item.Write(html));
}

internal sealed class ElementOutput(
    string tag,
    string classes,
    Dictionary<string, object> attributes,
    ListOutput content
) : Output
{
    private static readonly HashSet<string> VoidTags = new(
        "area base br col embed hr img input link meta param source track wbr".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public override void Render(RenderTreeBuilder builder) =>
        HtmlElement.Render(builder, tag, classes, attributes, VoidTags.Contains(tag) ? null : content.Render);

    public override void Write(StringBuilder html)
    {
        html.Append('<').Append(tag);
        foreach (var (name, value) in classes.Length == 0 ? attributes : attributes.Prepend(new("class", classes)))
        {
            html.Append(' ').Append(name).Append(value is string text ? $"=\"{Encoder.Encode(text)}\"" : "");
        }

        html.Append('>');
        if (!VoidTags.Contains(tag))
        {
            content.Write(html);
            html.Append("</").Append(tag).Append('>');
        }
    }
}

internal sealed class ComponentOutput(ComponentShape component, Dictionary<string, object?> parameters, string path)
    : Output
{
    public override void Render(RenderTreeBuilder builder)
    {
        builder.OpenComponent(0, component.Type);
        foreach (var (name, value) in parameters)
        {
            builder.AddComponentParameter(1, name, value);
        }

        builder.CloseComponent();
    }

    public override void Write(StringBuilder html) =>
        throw TreeLimits.Fault(
            path,
            $"This block is mapped to {component.Type.Name}, which only Blazor can render. Use {nameof(BemJson.ToFragment)}."
        );
}
