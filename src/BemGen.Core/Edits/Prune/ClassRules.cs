using System.Text;
using BemGen.Css;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>One selector of a rule, as the classes in it see it.</summary>
/// <param name="Selector">With its nesting resolved.</param>
/// <param name="Bytes">Its share of the rule's source.</param>
/// <param name="Rule">The rule, or an at-rule inside one.</param>
/// <param name="Conditions">The at-rules around its declarations, outermost first.</param>
internal sealed record WeighedSelector(string Selector, int Bytes, RuleTree Rule, IReadOnlyList<string> Conditions);

/// <summary>Says which rules of a stylesheet each class has, and what they weigh.</summary>
internal static class ClassRules
{
    /// <summary>A rule that a mixin or a loop makes has no text of its own, and is not among them.</summary>
    public static IEnumerable<WeighedSelector> In(ProjectSheet sheet) =>
        In(sheet.Text, RuleTree.Read(sheet, entersIncludes: _ => true), []);

    /// <summary>The bytes of all selectors that have a class, by that class.</summary>
    public static Dictionary<string, int> Weights(IEnumerable<ProjectSheet> sheets) =>
        sheets
            .SelectMany(In)
            .SelectMany(each => SelectorReader.ClassesOf(each.Selector).Distinct(), (each, name) => (name, each.Bytes))
            .GroupBy(each => each.name, each => each.Bytes)
            .ToDictionary(same => same.Key, same => same.Sum());

    /// <summary>What stands in a rule besides the rules that it nests.</summary>
    public static IEnumerable<TextSpan> StatementsOf(RuleTree rule) =>
        from node in rule.Node.Children ?? []
        where node.Children is null || node.Kind is not (NodeKind.Rule or NodeKind.Group or NodeKind.Include)
        select TextSpan.FromBounds(node.Span.Start, Math.Max(node.End, node.Span.End));

    private static IEnumerable<WeighedSelector> In(string text, List<RuleTree> rules, IReadOnlyList<string> conditions)
    {
        const int Braces = 4;
        foreach (var rule in rules)
        {
            var around = rule.Node.Kind != NodeKind.Rule ? [.. conditions, rule.Node.Span.In(text)] : conditions;
            var selectors = RuleTree.Resolve(text, rule.Typed, rule.Parents);
            var bytes =
                Braces
                + StatementsOf(rule).Append(rule.Node.Span).Sum(span => Encoding.UTF8.GetByteCount(span.In(text)) + 1);
            var own = selectors.Select(selector => new WeighedSelector(
                selector,
                bytes / selectors.Count,
                rule,
                around
            ));
            foreach (var selector in own.Concat(In(text, rule.Children, around)))
            {
                yield return selector;
            }
        }
    }
}
