using BemGen.Css;

namespace BemGen.Sass;

/// <summary>The classes and problems of one batch, each with the file where it was typed.</summary>
internal sealed class Findings
{
    private readonly Dictionary<SourceTree, SheetBuilder> _sheets = [];

    public SheetBuilder SheetOf(SourceTree tree) => _sheets.GetOrAdd(tree, source => new SheetBuilder(source.File, source.IsUnicode));

    public void NeedsCompiler(SourceNode rule, Place place)
    {
        var site = place.Caller is { } caller && caller.Tree != place.Tree ? caller : new Site(place.Tree, rule);
        if (!place.IsUncalled && !rule.IsIgnored && place.Caller is not { Node.IsIgnored: true })
        {
            SheetOf(site.Tree).Report(ProblemKind.NeedsCompiler, site.Node.Span, RuleDoc.OneLine(place.Tree.Text, rule.Span.Start, rule.Span.End, 80));
        }
    }

    public void PastLimit(SourceNode node, Place place, string cause) =>
        Unreadable(node, place, $"{cause}, so it was not read to its end. Give BemGen the compiled CSS instead");

    public void Unreadable(SourceNode node, Place place, string message) => SheetOf(place.Tree).Report(ProblemKind.Unreadable, node.Span, message);

    public List<Sheet> Build() => [.. _sheets.Values.Select(sheet => sheet.Build())];
}
