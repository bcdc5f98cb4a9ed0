using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Tells what a statement of SCSS is. PostCSS files are read the same way.</summary>
internal static class SassStatements
{
    public static IEnumerable<SourceNode> Read(string text, Statement statement)
    {
        var (span, opens) = (statement.Span, statement.Ending == Ending.OpenBrace);
        if (text[span.Start] == '@')
        {
            return ReadAtRule(text, span, opens);
        }

        var (name, rest) = Prelude.TakeName(text, span);
        if (!rest.IsEmpty && text[rest.Start] == ':' && name.Length > 0)
        {
            if (name.Contains("$") && !opens)
            {
                return [new SourceNode(NodeKind.Variable, span, Prelude.Trim(text, rest.Start + 1, span.End), name)];
            }

            // "font: {" and "font: bold {" hold properties, where "a:hover {" is a rule.
            var isColonAlone = rest.Length == 1 || CssText.IsSpace(text[rest.Start + 1]);
            if (opens && !name.Contains(".") && isColonAlone)
            {
                return [new SourceNode(NodeKind.Styles, span, span)];
            }
        }

        return [new SourceNode(opens ? NodeKind.Rule : NodeKind.Declaration, span, span)];
    }

    /// <summary>The indented syntax has short forms for mixins.</summary>
    public static IEnumerable<SourceNode> ReadIndented(string text, Statement statement)
    {
        var span = statement.Span;
        var definesMixin = text[span.Start] == '=';
        var includesMixin = text[span.Start] == '+' && CssText.StartsIdent(text, span.Start + 1, span.End);
        if (!definesMixin && !includesMixin)
        {
            return Read(text, statement);
        }

        var (name, rest) = Prelude.TakeName(text, Prelude.Trim(text, span.Start + 1, span.End));
        return [new SourceNode(definesMixin ? NodeKind.Mixin : NodeKind.Include, span, rest, name)];
    }

    /// <summary>An at-rule that means the same in every dialect.</summary>
    public static SourceNode ReadCssAtRule(string text, TextSpan span, bool opens)
    {
        if (AtRules.SelectorStart(text, span.Start, span.End) is { } start)
        {
            var isNest = CssText.EndsWith(text, span.Start, start, "@nest");
            return new SourceNode(isNest ? NodeKind.Rule : NodeKind.Scope, span, TextSpan.FromBounds(start, span.End));
        }

        var holdsRules = opens && !AtRules.ContainsNoRules(text, span.Start, span.End);
        return new SourceNode(holdsRules ? NodeKind.Group : NodeKind.Styles, span, span);
    }

    private static IEnumerable<SourceNode> ReadAtRule(string text, TextSpan span, bool opens)
    {
        var keywordEnd = CssText.SkipName(text, span.Start + 1, span.End);
        var rest = Prelude.Trim(text, keywordEnd, span.End);
        SourceNode Plain(NodeKind kind) => new(kind, span, rest);
        SourceNode Named(NodeKind kind) =>
            Prelude.TakeName(text, rest) is var (name, after) ? new(kind, span, after, name) : Plain(kind);

        return text[(span.Start + 1)..keywordEnd].ToLowerInvariant() switch
        {
            "use" => Load(text, NodeKind.Use, span, rest),
            "forward" => Load(text, NodeKind.Forward, span, rest),
            "import" => Prelude.Split(text, rest, ',').SelectMany(url => Load(text, NodeKind.Import, span, url)),
            "mixin" or "define-mixin" when opens => [Named(NodeKind.Mixin)],
            "include" or "mixin" => [AsLoad(text, Named(NodeKind.Include))],
            "extend" => [Plain(NodeKind.Extend)],
            "function" => [Named(NodeKind.Function)],
            "return" => [Plain(NodeKind.Return)],
            "content" or "mixin-content" => [Plain(NodeKind.Content)],
            "at-root" => [Plain(NodeKind.AtRoot)],
            "if" => [Plain(NodeKind.If)],
            "elseif" => [Plain(NodeKind.Else)],
            "else" => [new SourceNode(NodeKind.Else, span, Prelude.Trim(text, rest.Start + "if".Length, rest.End))],
            "each" => [Plain(NodeKind.Each)],
            "for" => [Plain(NodeKind.For)],
            "while" => [Plain(NodeKind.While)],
            "debug" or "warn" or "error" or "charset" => [],
            _ => [ReadCssAtRule(text, span, opens)],
        };
    }

    private static SourceNode AsLoad(string text, SourceNode include)
    {
        if (!include.Name.EndsWithOrdinal(".load-css"))
        {
            return include;
        }

        var arguments = Prelude.InParentheses(text, include.Rest);
        var (url, after) = Prelude.TakeString(text, Prelude.Trim(text, arguments.Start, arguments.End));
        var isLiteral = url is not null && !url.Contains("#{");
        return new SourceNode(isLiteral ? NodeKind.LoadCss : NodeKind.Unsupported, include.Span, after, url ?? "");
    }

    private static IEnumerable<SourceNode> Load(string text, NodeKind kind, TextSpan span, TextSpan rest)
    {
        if (Prelude.TakeUrl(text, rest) is ({ } url, var after))
        {
            return [new SourceNode(kind, span, after, url)];
        }

        // The indented syntax needs no quotes.
        if (kind != NodeKind.Import || rest.In(text).Words() is not [var bare])
        {
            return [];
        }

        return IsFirst(text, span, rest, bare) ? [new SourceNode(kind, span, default, bare)] : [];
    }

    // After a quoted URL, what follows a comma is a media query.
    private static bool IsFirst(string text, TextSpan span, TextSpan rest, string bare) =>
        bare.IndexOf('(') < 0 && text[span.Start..rest.Start].IndexOfAny(['"', '\'', '(']) < 0;
}
