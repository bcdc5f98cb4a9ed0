using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// A rule or an at-rule as it is typed, with its selectors resolved as far as nesting alone resolves them.
/// </summary>
/// <param name="Node">Its statement.</param>
/// <param name="Typed">Each selector of its list. Empty for an at-rule.</param>
/// <param name="Parents">The selectors around it. Empty at the top.</param>
internal sealed record RuleTree(SourceNode Node, List<TextSpan> Typed, IReadOnlyList<string> Parents)
{
    /// <summary>The rules and at-rules in its block. Mixins, loops and conditions are not entered.</summary>
    public List<RuleTree> Children { get; } = [];

    /// <param name="sheet">The stylesheet.</param>
    /// <param name="entersIncludes">Tells whether to take an <c>@include</c> with a block for an at-rule.</param>
    public static List<RuleTree> Read(ProjectSheet sheet, Func<SourceNode, bool> entersIncludes)
    {
        var statements = sheet.Read.Source?.Statements
            ?? SourceParser.Parse(
                sheet.Text,
                Dialect.Css,
                new SheetBuilder(sheet.File, sheet.Text, isUnicode: true),
                default
            );
        return [.. Read(sheet.Text, statements, [], entersIncludes)];
    }

    public static IEnumerable<RuleTree> Flatten(IEnumerable<RuleTree> trees) =>
        trees.SelectMany(tree => Flatten(tree.Children).Prepend(tree));

    /// <summary>
    /// What its declarations apply to, if it stood below <paramref name="parents"/> and had only these selectors.
    /// </summary>
    public static IReadOnlyList<string> Resolve(string text, IEnumerable<TextSpan> typed, IReadOnlyList<string> parents)
    {
        var own = typed
            .Select(span => span.In(text))
            .Select(selector =>
                selector.Contains("#{") || selector.Contains("@{") || selector.Contains("$")
                    ? SelectorReader.Unknown.ToString()
                    : selector
            )
            .ToList();
        if (own.Count == 0 || parents.Count == 0)
        {
            return own.Count == 0 ? parents : own;
        }

        return (long)own.Count * parents.Count > Limits.SelectorsInRule
            ? [SelectorReader.Unknown.ToString()]
            : [.. parents.SelectMany(_ => own, PlainCssRules.Nest)];
    }

    // This recursion is bounded, because the parser limits nesting.
    private static IEnumerable<RuleTree> Read(
        string text,
        List<SourceNode> nodes,
        IReadOnlyList<string> parents,
        Func<SourceNode, bool> entersIncludes
    )
    {
        bool IsEntered(SourceNode node) =>
            node.Kind is NodeKind.Rule or NodeKind.Group || (node.Kind == NodeKind.Include && entersIncludes(node));

        foreach (var node in nodes.Where(node => node.Children is not null && IsEntered(node)))
        {
            var tree = new RuleTree(
                node,
                node.Kind == NodeKind.Rule ? Prelude.Split(text, node.Rest, ',') : [],
                parents
            );
            tree.Children.AddRange(Read(text, node.Children ?? [], Resolve(text, tree.Typed, parents), entersIncludes));
            yield return tree;
        }
    }
}
