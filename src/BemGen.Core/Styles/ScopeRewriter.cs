using BemGen.Css;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Styles;

/// <summary>
/// What the SDK makes of a scoped stylesheet. It adds the scope attribute to the last compound of each selector, or to
/// the last before <c>::deep</c>. SDK 8, 9 and 10 agree in all that is modelled here.
/// </summary>
internal static class ScopeRewriter
{
    /// <summary>Stands for the scope attribute. It is a pseudo-class, so that it is read as part of its compound.</summary>
    public const string Mark = ":-bem-scope";

    public const string Deep = "::deep";

    // Other frameworks' ways to leave a scope. No browser knows them, nor a ::deep that the SDK left.
    private static readonly string[] Unknown = [Deep, "::ng-deep", "::v-deep", ":deep(", ":global(", "/deep/", ">>>"];

    public static List<ServedSelector> Read(ProjectSheet sheet) => sheet.IsSource ? OfSource(sheet) : OfPlainCss(sheet);

    /// <summary>A quick test, which spares most stylesheets the reading of their rules.</summary>
    public static bool MayHaveLeftover(string text) => Array.Exists(Unknown, text.ContainsIgnoreCase);

    public static string Rewrite(string selector)
    {
        var deep = FindDeep(selector);
        if (deep < 0)
        {
            return selector + Mark;
        }

        var end = selector.SkipBackWhile(deep, IsCombinator);
        var after = selector[(deep + Deep.Length)..];
        return end == 0 ? selector[..deep] + Mark + after : selector[..end] + Mark + selector[end..deep] + after;
    }

    /// <summary>The first piece of a selector that no browser knows, as typed.</summary>
    public static string? LeftoverIn(string selector) =>
        (
            from token in SelectorToken.AtTopLevel(selector)
            from piece in Unknown
            // ::deeper is no ::deep.
            where selector.HasAtIgnoreCase(token.Start, piece) && token.End <= token.Start + piece.Length
            select selector.Substring(token.Start, piece.Length)
        ).FirstOrDefault();

    /// <summary>The one <c>::deep</c> that the SDK takes: the first that is in lower case and starts a compound.</summary>
    public static int FindDeep(string selector) =>
        (
            from token in SelectorToken.AtTopLevel(selector)
            where token.Kind == SelectorTokenKind.Deep && selector[token.Start..token.End] == Deep
            where token.Start == 0 || IsCombinator(selector[token.Start - 1])
            where selector.At(token.End) != '('
            select token.Start
        )
            .DefaultIfEmpty(-1)
            .First();

    private static bool IsCombinator(char c) => CssText.IsSpace(c) || c is '>' or '+' or '~';

    private static string? FirstLeftover(IEnumerable<string> selectors) =>
        selectors.Select(LeftoverIn).FirstOrDefault(piece => piece is not null);

    // The compiler has resolved the nesting before the SDK sees the file.
    private static List<ServedSelector> OfSource(ProjectSheet sheet) =>
        [
            .. from rule in sheet.Rules
            let typed = Prelude.Split(sheet.Text, rule.Span, ',')
            let served = rule.Selectors.Select(Rewrite).ToList()
            let leftover = FirstLeftover(served)
            from index in Enumerable.Range(0, rule.Selectors.Count)
            select new ServedSelector(
                typed.Count == rule.Selectors.Count ? typed[index] : rule.Span,
                rule.Selectors[index],
                served[index]
            )
            {
                IsIgnored = rule.IsIgnored,
                HasStyles = rule.HasStyles,
                Leftover = leftover,
            },
        ];

    private static List<ServedSelector> OfPlainCss(ProjectSheet sheet)
    {
        List<ServedSelector> all = [];
        var pending = new Queue<Block>([new Block(PlainCssRules.Parse(sheet.File, sheet.Text), [], IsSure: true)]);
        while (pending.Count > 0)
        {
            var (nodes, parents, isSure) = pending.Dequeue();
            var isNested = parents.Count > 0;
            var isFirst = true;
            foreach (var node in nodes.Where(node => node.Children is not null))
            {
                // The SDK's parser is older than nesting, and loses its place at an at-rule in a rule.
                isSure &= !isNested || node.Kind == NodeKind.Rule;
                var selectors = parents;
                if (node.Kind == NodeKind.Rule)
                {
                    selectors = Serve(sheet.Text, node, parents, isSure, isPassedOver: isSure && isNested && isFirst);
                    all.AddRange(selectors);
                }

                pending.Enqueue(new Block(node.Children ?? [], selectors, isSure && !isNested));
                isFirst = false;
            }
        }

        return all;
    }

    private static List<ServedSelector> Serve(
        string text,
        SourceNode rule,
        List<ServedSelector> parents,
        bool isSure,
        bool isPassedOver
    )
    {
        // What is not sure is taken at its most permissive: with no scope, and with a ::deep that works.
        string Own(TextSpan span) =>
            isPassedOver ? span.In(text)
            : isSure ? Rewrite(span.In(text))
            : span.In(text).Replace(Deep, " ");

        var typed = Prelude.Split(text, rule.Rest, ',');
        var leftover = isSure ? FirstLeftover(typed.Select(Own)) : null;
        var served =
            from parent in parents.DefaultIfEmpty()
            from span in typed
            select new ServedSelector(
                span,
                parent is null ? span.In(text) : PlainCssRules.Nest(parent.Flat, span.In(text)),
                parent is null ? Own(span) : PlainCssRules.Nest(parent.Text, Own(span))
            )
            {
                IsIgnored = rule.IsIgnored,
                Parent = parent,
                Leftover = leftover,
                IsPassedOver = isPassedOver,
            };
        return [.. served.Take(Limits.SelectorsInRule)];
    }

    private sealed record Block(List<SourceNode> Nodes, List<ServedSelector> Parents, bool IsSure);
}
