using System.Runtime.CompilerServices;
using BemGen.Css;
using BemGen.Styles;

namespace BemGen.History;

/// <summary>Sums up what each class's rules declare, so that a rule is recognised under another name.</summary>
internal static class RuleStyles
{
    private static readonly ConditionalWeakTable<ProjectSheet, List<(string Class, string Declaration)>> Known = new();

    /// <summary>By class. One whose rules declare nothing has no entry.</summary>
    public static Dictionary<string, string> Of(IEnumerable<ProjectSheet> sheets) =>
        sheets
            .SelectMany(sheet => Known.GetValue(sheet, DeclarationsIn))
            .GroupBy(each => each.Class, each => each.Declaration)
            .ToDictionary(same => same.Key, same => string.Join(";", same.OrderByOrdinal(declaration => declaration)));

    private static List<(string Class, string Declaration)> DeclarationsIn(ProjectSheet sheet) =>
        [
            .. from rule in sheet.Rules
            from name in rule
                .Selectors.SelectMany(selector => CompoundSelector.Parse(selector).LastOrDefault()?.Classes ?? [])
                .Distinct()
            from declaration in rule.Declarations
            select (name, declaration),
        ];
}
