using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Tells the mixins that only put their block inside at-rules such as <c>@media</c>, and write no rule themselves.</summary>
internal sealed class WrappingMixins(ProjectStyles styles)
{
    private readonly Dictionary<string, bool> _known = [];

    private ILookup<string, SourceNode> Definitions =>
        field ??= styles
            .Inputs.Concat(styles.Loaded)
            .SelectMany(sheet => sheet.Read.Source?.Statements ?? [])
            .Where(node => node.Kind == NodeKind.Mixin)
            .ToLookup(node => KeyOf(node.Name));

    public bool OnlyWraps(SourceNode include) =>
        _known.GetOrAdd(KeyOf(include.Name), name =>
            Graphs
                .Reach([name], [], Called)
                .TrueForAll(each => Definitions.Contains(each) && Statements(each).All(IsPlain))
        );

    private static string KeyOf(string name) => name[(name.LastIndexOf('.') + 1)..].Replace('_', '-');

    private static bool IsPlain(SourceNode node) =>
        node.Kind
            is NodeKind.Mixin
                or NodeKind.Group
                or NodeKind.Content
                or NodeKind.Include
                or NodeKind.Variable
                or NodeKind.If
                or NodeKind.Else;

    private List<SourceNode> Statements(string mixin) =>
        Graphs.Reach(Definitions[mixin], [], node =>
            (node.Children ?? []).Concat(node.Else is { } other ? [other] : [])
        );

    private IEnumerable<string> Called(string mixin) =>
        Statements(mixin).Where(node => node.Kind == NodeKind.Include).Select(node => KeyOf(node.Name));
}
