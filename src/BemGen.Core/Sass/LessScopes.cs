namespace BemGen.Sass;

/// <summary>
/// In Less a block's variables and mixins, with those of its imports, hold from its start, and the last definition
/// wins.
/// </summary>
internal sealed class LessScopes(ModuleLoader modules, MixinRunner mixins, Budget budget)
{
    public void Declare(List<SourceNode> nodes, Place place)
    {
        List<(SourceNode Import, Place Place)> waiting = [];
        Declare(nodes, place, waiting);
        for (var i = 0; i < waiting.Count && !budget.IsSpent; i++)
        {
            DeclareImport(waiting[i].Import, waiting[i].Place, waiting);
        }
    }

    private void Declare(List<SourceNode> nodes, Place place, List<(SourceNode, Place)> waiting)
    {
        budget.Spend(nodes.Count);
        foreach (var node in nodes)
        {
            LessMaps.Declare(node, place.Scope);
            if (node.Kind == NodeKind.Mixin && place.Scope.IsTopLevel)
            {
                mixins.Defined.Add(new Callable(node, place.Scope));
            }
            else if (modules.WaitsForVariable(node, place))
            {
                waiting.Add((node, place));
            }
            else if (node.Kind == NodeKind.Import)
            {
                DeclareImport(node, place, waiting);
            }
        }
    }

    private void DeclareImport(SourceNode import, Place place, List<(SourceNode, Place)> waiting)
    {
        if (!budget.IsSpent && modules.FirstLessImport(import, place) is { } source && budget.TryEnter())
        {
            Declare(source.Tree.Statements, place with { Scope = place.Scope.ForImport(source) }, waiting);
            budget.Leave();
        }
    }
}
