using System.Net;
using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Edits;

/// <summary>
/// One expression makes a component's element and all its ancestors stop being static markup. Blazor then encodes their
/// literal attributes, so a character reference there would show undecoded.
/// </summary>
internal sealed class StaticMarkup(Document document)
{
    // With no semicolon, a browser still takes a name for a reference unless = follows, as it does in a URL's query.
    private static readonly Regex Reference = new(
        @"&(?:#\w*;?|[a-zA-Z]\w*(?:;|(?![\w=])))",
        RegexOptions.CultureInvariant
    );

    private static readonly string[] SvgNames = (
        "viewBox preserveAspectRatio linearGradient radialGradient clipPath foreignObject textPath gradientUnits "
        + "gradientTransform patternUnits clipPathUnits maskUnits pathLength"
    ).Split(' ');

    private static readonly string[] EndParagraph = (
        "p div ul ol dl table form pre hr h1 h2 h3 h4 h5 h6 section article aside nav header footer "
        + "figure blockquote details fieldset"
    ).Split(' ');

    private readonly Dictionary<Tag, Kept?> _known = [];

    /// <summary>The elements whose content the browser's parser would put elsewhere.</summary>
    private HashSet<Tag> Rearranged =>
        field ??= [.. document.Tags.SelectMany(inner => inner.Ancestors.Where(outer => ParserWouldMove(inner, outer)))];

    /// <summary>
    /// The edits that keep the page as it is once an attribute holds an expression; null where none are sure to.
    /// </summary>
    public List<TextEdit>? EditsToKeep(AttributeValue value)
    {
        // Each tag is looked at once, however many attributes stand inside it.
        var unknown = new Stack<Tag>();
        var tag = document.Kind == DocumentKind.Component ? value.Tag : null;
        for (; tag is { IsDynamic: false } && !_known.ContainsKey(tag); tag = tag.Parent)
        {
            unknown.Push(tag);
        }

        var kept = tag is { IsDynamic: false } ? _known[tag] : new Kept([], null);
        while (unknown.Count > 0)
        {
            tag = unknown.Pop();
            kept = _known[tag] =
                kept is null || EditsOf(tag) is not { } own ? null
                : own.Count == 0 ? kept
                : new Kept(own, kept);
        }

        List<TextEdit>? edits = kept is null ? null : [];
        for (; kept is not null; kept = kept.Outer)
        {
            edits?.AddRange(kept.Edits);
        }

        return edits;
    }

    private List<TextEdit>? EditsOf(Tag tag)
    {
        // Of two attributes with one name a browser takes the first, and Blazor the last. It fills a template
        // wrongly, whether the expression is on it or in it.
        var hasTwins = tag
            .Attributes.GroupBy(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase)
            .Any(same => same.Count() > 1);
        var isInert = tag.Is("template") || tag.Is("noscript");
        if (hasTwins || isInert || DiffersWhenBuilt(tag, document.Text) || Rearranged.Contains(tag))
        {
            return null;
        }

        List<TextEdit> edits = [];
        foreach (
            var attribute in tag.Attributes.Where(attribute => Reference.IsMatch(attribute.Value.In(document.Text)))
        )
        {
            if (Decoded(attribute, document.Text) is not { } decoded)
            {
                return null;
            }

            edits.Add(new TextEdit(attribute.Value, decoded));
        }

        return edits;
    }

    // Blazor builds such an element with createElement and setAttribute, which do less than the HTML parser.
    private static bool DiffersWhenBuilt(Tag tag, string text)
    {
        // The attribute mutes only when it is parsed. Blazor sets these two as properties, which a form's reset
        // forgets.
        var isMuted = tag.HasAttribute("muted");
        var isButton = tag.Is("button") || tag.Is("li") || tag.Is("data") || tag.Is("meter") || tag.Is("progress");
        var type = tag.Find("type")?.Value.In(text).ToLowerInvariant();
        var keepsValueInAttribute =
            isButton || type is "radio" or "checkbox" or "hidden" or "submit" or "reset" or "button";
        var hasDefault = tag.HasAttribute("checked") || (tag.HasAttribute("value") && !keepsValueInAttribute);
        // A slider takes its middle when its type is set, before a later min or max.
        var isSlider = type == "range";
        var needsParser =
            tag.HasAttribute("is")
            || tag.Attributes.Exists(attribute =>
                attribute.Name.HasAtIgnoreCase(0, "xlink:") || attribute.Name.HasAtIgnoreCase(0, "xml:")
            );

        // The parser mends the letter case of SVG's names, and drops the first line break of these elements.
        var isInSvg = tag.Is("svg") || tag.Ancestors.Any(ancestor => ancestor.Is("svg"));
        var hasMiscasedName =
            isInSvg && tag.Attributes.Select(attribute => attribute.Name).Append(tag.Name).Any(IsMiscased);
        var isMath = tag.Is("math") || tag.Ancestors.Any(ancestor => ancestor.Is("math"));
        var holdsHtmlInSvg = isInSvg && (tag.Is("desc") || tag.Is("title"));
        return isMuted
            || hasDefault
            || isSlider
            || needsParser
            || hasMiscasedName
            || isMath
            || holdsHtmlInSvg
            || tag.Is("pre")
            || tag.Is("textarea");
    }

    private static bool IsMiscased(string name) =>
        Array.Exists(SvgNames, known => known != name && known.Equals(name, StringComparison.OrdinalIgnoreCase));

    // The parser puts a tbody around rows, and ends a paragraph before a block at any depth.
    private static bool ParserWouldMove(Tag inner, Tag outer)
    {
        var isLooseRow =
            outer.Is("table") && inner.Parent == outer && (inner.Is("tr") || inner.Is("td") || inner.Is("col"));
        var isItemInItem = outer.Is("li") && inner.Parent == outer && inner.Is("li");
        var endsParagraph = outer.Is("p") && Array.Exists(EndParagraph, inner.Is);
        var cannotNest = inner.Is(outer.Name) && (inner.Is("a") || inner.Is("button") || inner.Is("form"));
        return isLooseRow || isItemInItem || endsParagraph || cannotNest;
    }

    private static string? Decoded(TagAttribute attribute, string text)
    {
        var typed = attribute.Value.In(text).Replace("@@", "@");
        if (
            attribute.Quote == ' '
            || !Reference.Matches(typed).Cast<Match>().All(reference => IsDecodedAlike(reference.Value))
        )
        {
            return null;
        }

        var decoded = WebUtility.HtmlDecode(typed);
        var needsCode = decoded.IndexOfAny([attribute.Quote, '@', '\u00A0']) >= 0 || Reference.IsMatch(decoded);
        return needsCode ? $"@({Escape.Literal(decoded).Replace("\u00A0", "\\u00A0")})" : decoded;
    }

    // .NET knows fewer names than a browser, and does not read control codes as Windows-1252.
    private static bool IsDecodedAlike(string reference)
    {
        var decoded = WebUtility.HtmlDecode(reference);
        return decoded != reference && !decoded.Any(c => char.IsControl(c) || c is '\u2329' or '\u232A');
    }

    /// <summary>The edits of one tag, and those of the tags around it.</summary>
    private sealed record Kept(List<TextEdit> Edits, Kept? Outer);
}
