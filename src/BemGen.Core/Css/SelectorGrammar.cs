using System.Text.RegularExpressions;

namespace BemGen.Css;

/// <summary>
/// Checks a selector list against the grammar of Selectors 4. The names of pseudo-classes and their arguments are not checked,
/// since browsers keep adding to them.
/// </summary>
internal static class SelectorGrammar
{
    private static readonly Regex Attribute = new(
        """^\[\s*(?:[\w*-]*\|)?[\w-]+\s*(?:[~|^$*]?=\s*(?:["'].*|(?!-?\d)[\w-]+(?:\s+[is])?\s*))?\]$""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant
    );

    private enum After
    {
        Comma,
        Combinator,
        Compound,
        Space,
    }

    /// <summary>The place of the first piece that makes a browser reject the list. Null where there is none.</summary>
    /// <param name="text">The stylesheet.</param>
    /// <param name="list">The selector list.</param>
    /// <param name="isNested">A nested selector may start with a combinator.</param>
    public static int? FirstFault(string text, TextSpan list, bool isNested)
    {
        var (after, last) = (After.Comma, list.Start);
        for (var at = list.Start; at < list.End; )
        {
            var next = CssText.SkipComment(text, at, list.End, lineComments: false);
            if (next > at)
            {
                at = next;
                continue;
            }

            if (CssText.IsSpace(text[at]))
            {
                after = after == After.Compound ? After.Space : after;
                at++;
                continue;
            }

            var hasCompound = after is After.Compound or After.Space;
            (next, after) = text[at] switch
            {
                ',' => (hasCompound ? at + 1 : at, After.Comma),
                '>' or '+' or '~' => (
                    hasCompound || (isNested && after == After.Comma) ? at + 1 : at,
                    After.Combinator
                ),
                _ => (SkipSimple(text, at, list.End, startsCompound: after != After.Compound), After.Compound),
            };
            if (next == at)
            {
                return at;
            }

            (last, at) = (at, next);
        }

        return after is After.Compound or After.Space ? null : last;
    }

    /// <summary>The end of the simple selector that starts here, or the same place where none does.</summary>
    private static int SkipSimple(string text, int at, int end, bool startsCompound) =>
        text[at] switch
        {
            '.' or '#' => SkipIdent(text, at + 1, end) ?? at,
            ':' => SkipPseudo(text, at, end),
            '[' => SkipAttribute(text, at, end),

            // A suffix has a diagnostic of its own.
            '&' => CssText.SkipName(text, at + 1, end),
            '|' => text.At(at + 1) == '*' ? at + 2 : SkipIdent(text, at + 1, end) ?? at,
            _ when !startsCompound || text.HasAtIgnoreCase(at, "-->") || text.HasAtIgnoreCase(at, "*@") => at,
            '*' => text.At(at + 1) == '/' && text.At(at + 2) != '*' ? at : at + 1,
            _ => SkipIdent(text, at, end) ?? at,
        };

    private static int? SkipIdent(string text, int at, int end) =>
        at < end && CssText.StartsIdent(text, at, end) ? CssText.SkipName(text, at, end) : null;

    private static int SkipPseudo(string text, int at, int end) =>
        SkipIdent(text, text.At(at + 1) == ':' ? at + 2 : at + 1, end) is not { } nameEnd ? at
        : nameEnd < end && text[nameEnd] == '(' ? Prelude.Skip(text, nameEnd, end)
        : nameEnd;

    private static int SkipAttribute(string text, int at, int end)
    {
        var next = Prelude.Skip(text, at, end);
        var attribute = text[at..next];
        var isPlain =
            attribute.Length <= Limits.NameLength
            && attribute.All(c => c is not ('\\' or < ' ' or > '~'))
            && !attribute.Contains("/*");
        return !isPlain || Attribute.IsMatch(attribute) ? next : at;
    }
}
