using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace BemGen.Blazor;

/// <summary>
/// The base of a component that is one block or element. In C# it renders itself.
/// A .razor file renders what its markup says, so write <c>@Root</c> there, or an element with
/// <c>@attributes="RootAttributes"</c>.
/// </summary>
public abstract class BemComponent : ComponentBase
{
    private BemClass? _rendered;

    /// <summary>Classes that the parent adds, as in <c>Mix="@Bem.Toolbar.Item"</c>.</summary>
    [Parameter]
    public string? Mix { get; set; }

    /// <summary>What stands inside the element.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>The other attributes and event handlers, which are passed on.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    /// <summary>The block or element with its modifiers, for the current parameters and state.</summary>
    protected abstract BemClass Classes { get; }

    /// <summary>The whole element, as <see cref="Configure"/> leaves it.</summary>
    protected RenderFragment Root => RenderRoot;

    /// <summary>The merged classes and attributes, for an element that the markup writes itself.</summary>
    protected IReadOnlyDictionary<string, object> RootAttributes => AttributesOf(NextView());

    /// <summary>
    /// Gives the tag, attributes and content, before each render. A subclass calls the base, so that variants compose.
    /// </summary>
    protected virtual void Configure(BemView view) { }

    /// <summary>
    /// Called before a render whose <see cref="Classes"/> differ from those of the last, and so never before the first.
    /// </summary>
    /// <param name="added">The classes that came, such as <c>menu--open</c>.</param>
    /// <param name="removed">The classes that went.</param>
    protected virtual void OnModifiersChanged(IReadOnlyList<string> added, IReadOnlyList<string> removed) { }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) => RenderRoot(builder);

    private void RenderRoot(RenderTreeBuilder builder)
    {
        var view = NextView();
        var attributes = AttributesOf(view);
        HtmlElement.Render(builder, view.Tag, (string)attributes["class"], attributes, view.Content);
    }

    private BemView NextView()
    {
        var (classes, earlier) = (Classes, _rendered);
        _rendered = classes;
        if (earlier is { } last && last != classes)
        {
            string[] added = [.. classes.ToArray().Except(last.ToArray())],
                removed = [.. last.ToArray().Except(classes.ToArray())];
            if (added.Length + removed.Length > 0)
            {
                OnModifiersChanged(added, removed);
            }
        }

        var view = new BemView(classes.Mix(Mix).MixFrom(AdditionalAttributes), ChildContent);
        Configure(view);
        return view;
    }

    private Dictionary<string, object> AttributesOf(BemView view)
    {
        var classes = view.Classes.Mix(view.Attributes.TryGetValue("class", out var own) ? own?.ToString() : null);
        var attributes = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase)
        {
            ["class"] = classes.ToString(),
        };
        foreach (var (name, value) in view.Attributes)
        {
            if (value is not null && !HtmlElement.IsClass(name))
            {
                attributes[HtmlElement.CheckAttribute(name)] = value;
            }
        }

        foreach (
            var (name, value) in AdditionalAttributes?.Where(attribute => !HtmlElement.IsClass(attribute.Key)) ?? []
        )
        {
            attributes[HtmlElement.CheckAttribute(name)] = value;
        }

        return attributes;
    }
}
