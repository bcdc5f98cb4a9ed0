using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>The tags of a view or page that Razor gives no scope attribute.</summary>
internal static class ViewTags
{
    private const string Links = "a button form input";

    private static readonly string[] NeverScoped = "html head body meta title link base script style".Words();

    private static readonly string[] WholeHelpers =
        "form option environment cache distributed-cache partial component".Words();

    // Each attribute with the elements on which a tag helper takes it. One that ends in a dash is a prefix.
    private static readonly (string Attribute, string Elements)[] Helped =
    [
        ("asp-for", "input label select textarea"),
        ("asp-items", "select"),
        ("asp-validation-for", "span"),
        ("asp-validation-summary", "div"),
        ("asp-append-version", "img"),
        .. "action controller area page page-handler fragment route all-route-data route-"
            .Words()
            .Select(name => ("asp-" + name, Links)),
        ("asp-host", "a"),
        ("asp-protocol", "a"),
    ];

    private static readonly (string Attribute, string Elements)[] Urls =
    [
        ("href", "a area"),
        ("src", "audio embed iframe img input source track video"),
        ("srcset", "img source"),
        ("cite", "blockquote del ins q"),
        ("formaction", "button input"),
        ("action", "form"),
        ("data", "object"),
        ("poster", "video"),
    ];

    public static bool IsNeverScoped(Tag tag) => Array.Exists(NeverScoped, tag.Is);

    /// <summary>Whether it has a URL that starts with <c>~/</c>. The tag helper for those is always on.</summary>
    public static bool HasAppUrl(Tag tag, string text) =>
        tag.Attributes.Exists(attribute =>
            text.HasAtIgnoreCase(attribute.Value.Start, "~/") && Lists(Urls, attribute, tag)
        );

    /// <summary>Whether one of ASP.NET Core's tag helpers takes it, once <c>@addTagHelper</c> turns them on.</summary>
    public static bool IsHelped(Tag tag) =>
        Array.Exists(WholeHelpers, tag.Is) || tag.Attributes.Exists(attribute => Lists(Helped, attribute, tag));

    private static bool Lists((string Attribute, string Elements)[] table, TagAttribute attribute, Tag tag) =>
        Array.Exists(table, row =>
            (
                row.Attribute[^1] == '-'
                    ? attribute.Name.StartsWithOrdinal(row.Attribute)
                    : attribute.Name.Equals(row.Attribute, StringComparison.OrdinalIgnoreCase)
            ) && row.Elements.Words().Any(tag.Is)
        );
}
