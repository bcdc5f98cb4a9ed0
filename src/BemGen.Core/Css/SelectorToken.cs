namespace BemGen.Css;

internal enum SelectorTokenKind
{
    Comment,

    /// <summary>One character: white space, <c>&gt;</c>, <c>+</c> or <c>~</c>.</summary>
    Combinator,
    Comma,
    Class,

    /// <summary>An <c>&amp;</c> with any suffix.</summary>
    Parent,
    Id,

    /// <summary>An element's name, or a word in a pseudo-class's arguments.</summary>
    Word,

    /// <summary>With its brackets.</summary>
    Attribute,

    /// <summary>With its colons, and without its arguments.</summary>
    Pseudo,

    /// <summary><c>::deep</c> in any letter case.</summary>
    Deep,
    Open,
    Close,
    Other,
}

/// <summary>A piece of a selector. All that reads a selector goes by these.</summary>
internal readonly record struct SelectorToken(SelectorTokenKind Kind, int Start, int End)
{
    public static SelectorToken At(string text, int at, int end)
    {
        var (kind, after) = text[at] switch
        {
            '.' when CssText.StartsIdent(text, at + 1, end) => (
                SelectorTokenKind.Class,
                CssText.SkipName(text, at + 1, end)
            ),
            '&' => (SelectorTokenKind.Parent, CssText.SkipName(text, at + 1, end)),
            '#' => (SelectorTokenKind.Id, CssText.SkipName(text, at + 1, end)),
            '>' or '+' or '~' => (SelectorTokenKind.Combinator, at + 1),
            ',' => (SelectorTokenKind.Comma, at + 1),
            '(' => (SelectorTokenKind.Open, at + 1),
            ')' => (SelectorTokenKind.Close, at + 1),
            '[' => (SelectorTokenKind.Attribute, SkipBracket(text, at, end)),
            ':' => ReadPseudo(text, at, end),
            '"' or '\'' => (SelectorTokenKind.Other, CssText.SkipString(text, at, end)),
            // A // comment is no CSS, but its words are no classes either.
            '/' when CssText.SkipComment(text, at, end, lineComments: true) is var close && close > at => (
                SelectorTokenKind.Comment,
                close
            ),
            var c when CssText.IsSpace(c) => (SelectorTokenKind.Combinator, at + 1),
            _ when CssText.SkipName(text, at, end) is var word && word > at => (SelectorTokenKind.Word, word),
            _ => (SelectorTokenKind.Other, at + 1),
        };
        return new SelectorToken(kind, at, after);
    }

    /// <summary>The tokens outside parentheses. An opening one reaches to its partner.</summary>
    public static IEnumerable<SelectorToken> AtTopLevel(string selector)
    {
        for (var at = 0; at < selector.Length; )
        {
            var token = At(selector, at, selector.Length);
            at = token.Kind == SelectorTokenKind.Open ? SkipBracket(selector, at, selector.Length) : token.End;
            yield return token with
            {
                End = at,
            };
        }
    }

    /// <summary>From a <c>(</c> or <c>[</c> to just after its partner.</summary>
    public static int SkipBracket(string text, int at, int end)
    {
        var (open, close) = text[at] == '(' ? ('(', ')') : ('[', ']');
        var depth = 0;
        do
        {
            depth +=
                text[at] == open ? 1
                : text[at] == close ? -1
                : 0;
            at = text[at] switch
            {
                '"' or '\'' => CssText.SkipString(text, at, end),
                '\\' => CssText.SkipEscape(text, at, end),
                _ => Math.Max(CssText.SkipComment(text, at, end, lineComments: false), at + 1),
            };
        } while (depth > 0 && at < end);

        return at;
    }

    /// <summary>The name of a class, an id or an element, with its escapes read.</summary>
    public string NameIn(string text) =>
        CssText.Unescape(text, Kind == SelectorTokenKind.Word ? Start : Start + 1, End);

    private static (SelectorTokenKind Kind, int End) ReadPseudo(string text, int at, int end)
    {
        var name = at + 1 < end && text[at + 1] == ':' ? at + 2 : at + 1;
        var after = CssText.SkipName(text, name, end);
        return (CssText.Matches(text, at, after, "::deep") ? SelectorTokenKind.Deep : SelectorTokenKind.Pseudo, after);
    }
}
