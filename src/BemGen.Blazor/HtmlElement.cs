using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace BemGen.Blazor;

/// <summary>Renders one element whose name is not known before the program runs.</summary>
internal static class HtmlElement
{
    public const string DefaultTag = "div";
    public const string TagRule = "A tag's name is an ASCII letter followed by letters, digits and hyphens.";

    public const string AttributeRule = "Its name is an ASCII letter followed by letters, digits and - _ : or a dot.";

    public static bool IsAttributeName(string name) =>
        name is [var first, ..]
        && char.IsAsciiLetter(first)
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or ':' or '.');

    /// <summary>
    /// Gives the name back, unless it could end the attribute or the tag: Blazor writes it into the page unencoded.
    /// </summary>
    /// <remarks>
    /// Wider than <see cref="IsAttributeName"/>, since a caller's attributes include Blazor's own, and such as
    /// <c>@click</c> and <c>:class</c>.
    /// </remarks>
    public static string CheckAttribute(string name)
    {
        var breaksOut =
            name.Length == 0
            || name.Any(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '"' or '\'' or '<' or '>' or '/' or '=');
        return breaksOut
            ? throw new ArgumentException(
                $"'{name}' is no attribute. Its name may hold no space, quote, slash, =, < or >.",
                nameof(name)
            )
            : name;
    }

    public static bool IsTagName(string name) =>
        name is [var first, ..] && char.IsAsciiLetter(first) && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');

    public static bool IsClass(string attribute) => attribute.Equals("class", StringComparison.OrdinalIgnoreCase);

    /// <summary>The <c>class</c> among the attributes is left out: <paramref name="classes"/> has it already.</summary>
    public static void Render(
        RenderTreeBuilder builder,
        string tag,
        string classes,
        IEnumerable<KeyValuePair<string, object>>? attributes,
        RenderFragment? content
    )
    {
        // Blazor writes a tag's name into the page unencoded.
        builder.OpenElement(
            0,
            IsTagName(tag) ? tag : throw new ArgumentException($"'{tag}' is no tag. {TagRule}", nameof(tag))
        );
        builder.AddAttribute(1, "class", classes.Length == 0 ? null : classes);
        builder.AddMultipleAttributes(2, attributes?.Where(attribute => !IsClass(CheckAttribute(attribute.Key))));
        builder.AddContent(3, content);
        builder.CloseElement();
    }
}
