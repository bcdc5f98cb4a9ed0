using System.Net;
using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Edits;

/// <summary>
/// One expression makes a component's element and all its ancestors stop being static markup. Blazor then encodes their
/// literal attributes, so a character reference there would show undecoded.
/// </summary>
internal static class StaticMarkup
{
    // With no semicolon, a browser still takes a name for a reference unless = follows, as it does in a URL's query.
    private static readonly Regex Reference = new(
        @"&(?:#\w*;?|[a-zA-Z]\w*(?:;|(?![\w=])))",
        RegexOptions.CultureInvariant
    );

    /// <summary>
    /// The edits that keep the page as it is once an attribute holds an expression; null where none are sure to.
    /// </summary>
    public static List<TextEdit>? EditsToKeep(Document document, AttributeValue value)
    {
        List<TextEdit> edits = [];
        for (
            var tag = value.Tag;
            document.Kind == DocumentKind.Component && tag is { IsDynamic: false };
            tag = tag.Parent
        )
        {
            // Of two attributes with one name a browser takes the first, and Blazor the last. It fills a template
            // wrongly.
            var hasTwins = tag
                .Attributes.GroupBy(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase)
                .Any(same => same.Count() > 1);
            var isInertAncestor = tag != value.Tag && (tag.Is("template") || tag.Is("noscript"));
            if (hasTwins || isInertAncestor)
            {
                return null;
            }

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
        }

        return edits;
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
}
