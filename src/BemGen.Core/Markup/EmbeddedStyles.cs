using System.Text.RegularExpressions;
using BemGen.Code;
using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>The CSS inside a document: in <c>style</c> elements, and in the strings of its code.</summary>
internal static class EmbeddedStyles
{
    // A class selector, a brace and a property. Code that is kept in a string rarely looks like this.
    private static readonly Regex RuleStart = new(
        @"(?:^|[\s,}>])\.[A-Za-z_-][\w-]{0,200}[^{};=]{0,200}\{\{?(?:\s|\\[nrt]){0,200}[\w-]{1,60}\s?:",
        RegexOptions.CultureInvariant
    );

    /// <summary>The contents of the strings that hold CSS rules.</summary>
    public static IEnumerable<TextSpan> InStrings(TokenList tokens)
    {
        for (var at = 0; at < tokens.Count; at++)
        {
            if (!tokens.Opens(at, Token.String) || tokens[tokens[at].Parent].Group == Token.Hole)
            {
                continue;
            }

            var content = TextSpan.FromBounds(
                tokens[at].End,
                Math.Max(tokens[tokens[at].Partner].Start, tokens[at].End)
            );
            var hasBrace = tokens.Text.IndexOf('{', content.Start, content.Length) >= 0;
            if (hasBrace && content.Length < Limits.ScriptLength && RuleStart.IsMatch(content.In(tokens.Text)))
            {
                yield return content;
            }

            at = tokens[at].Partner;
        }
    }

    /// <summary>
    /// The CSS of one span at its own length, with each Razor expression and template hole made unknown.
    /// </summary>
    public static string CssOf(Document document, TextSpan span)
    {
        var text = span.In(document.Text);
        var css = text.ToCharArray();
        for (var at = 0; at < text.Length; at++)
        {
            var isRazor = text[at] == '@' && document.Kind.IsRazor();
            var isLineBreak = text[at] == '\\' && text.At(at + 1) is 'n' or 'r' or 't';
            var (end, filler) = (text[at], text.At(at + 1)) switch
            {
                ('@', '@') when isRazor => (at + 1, ' '),
                ('@', '*') when isRazor => (text.IndexAfter(at + 2, "*@"), ' '),
                ('$', '{') => (text.IndexAfter(at, "}"), SelectorReader.Unknown),
                _ when isRazor => (RazorCode.SkipExpression(text, at + 1), SelectorReader.Unknown),
                _ => (isLineBreak ? at + 2 : at, ' '),
            };
            css.AsSpan(at, end - at).Fill(filler);
            at = isRazor && text.At(at + 1) == '@' ? end : Math.Max(at, end - 1);
        }

        return new string(css);
    }
}
