using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The rules that take another class's styles: by <c>@extend</c>, <c>@apply</c>, <c>composes</c> or a Less call.</summary>
internal static class RuleUses
{
    private static readonly Regex Reuse = new(
        @"(?:@extend\b|:extend\(|\bcomposes\s*:|@apply\b)(?<names>[^;{})\r\n]*)",
        RegexOptions.CultureInvariant
    );

    private static readonly Regex LessCall = new(
        @"\.(?<names>[\w-]+)\s*(?:[(;}\[]|!important|>?\s*\.[\w-]+\s*[(;])",
        RegexOptions.CultureInvariant
    );

    public static ILookup<string, ClassUse> Find(ProjectStyles styles) =>
        styles
            .Inputs.SelectMany(In, (sheet, used) =>
                (used.Name, Use: new ClassUse(UseKind.Rule, sheet.File.FullPath, used.Span))
            )
            .ToLookup(each => each.Name, each => each.Use);

    private static IEnumerable<ClassOccurrence> In(ProjectSheet sheet)
    {
        var calls = sheet.Read.Source is { IsLess: true } ? LessCall.Matches(sheet.Text).Cast<Match>() : [];
        var written =
            from match in Reuse.Matches(sheet.Text).Cast<Match>().Concat(calls)
            let names = match.Groups["names"]
            from run in names.Value.Runs(CssText.IsNameChar)
            select new ClassOccurrence(run.In(names.Value), run with { Start = names.Index + run.Start });
        var computed =
            from rule in sheet.IsSource ? sheet.Rules : []
            from name in rule.Borrowed.SelectMany(SelectorReader.ClassesOf)
            select new ClassOccurrence(name, rule.Span);
        return written.Concat(computed);
    }
}
