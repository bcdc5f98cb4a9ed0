using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>Finds the scripts that a file loads: by a script element, or from another host by code.</summary>
internal static class ScriptLinks
{
    public static IEnumerable<Link> In(Document document) =>
        document
            .Scripts.Concat(InCode(document).Select(span => Link.Read(span, document.Text, document.Kind.IsRazor())))
            .Where(link => link.Url.Length > 0);

    private static IEnumerable<TextSpan> InCode(Document document) =>
        from each in document.Text.Contains("//") ? document.OtherStrings : []
        where each.Tokens.IsScript && Authorship.IsRemoteUrl(each.Tokens.TextOf(each.Text))
        let isImported = each.Tokens.TextOf(each.Text - 2) is "from" or "import"
            || each.Tokens.Is(each.Text - 3, "import")
        where isImported || each.Tokens.TextOf(each.Text).Split('?')[0].EndsWithOrdinal(".js")
        select each.Tokens[each.Text].Span;
}
