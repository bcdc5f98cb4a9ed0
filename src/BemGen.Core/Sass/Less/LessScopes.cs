namespace BemGen.Sass;

/// <summary>
/// In Less a block's variables and mixins, with those of its imports, hold from its start, and the last definition
/// wins.
/// </summary>
internal sealed class LessScopes(ModuleLoader modules, MixinRunner mixins, Budget budget)
{
    public void Declare(List<SourceNode> nodes, Frame frame)
    {
        List<(SourceNode Import, Frame Place)> waiting = [];
        Declare(nodes, frame, waiting);
        for (var i = 0; i < waiting.Count && !budget.IsSpent; i++)
        {
            DeclareImport(waiting[i].Import, waiting[i].Place, waiting);
        }
    }

    private void Declare(List<SourceNode> nodes, Frame frame, List<(SourceNode, Frame)> waiting)
    {
        budget.Spend(nodes.Count);
        foreach (var node in nodes)
        {
            LessMaps.Declare(node, frame.Scope);
            if (node.Kind == NodeKind.Mixin && frame.Scope.IsTopLevel)
            {
                mixins.Defined.Add(new Callable(node, frame.Scope));
            }
            else if (modules.WaitsForVariable(node, frame))
            {
                waiting.Add((node, frame));
            }
            else if (node.Kind == NodeKind.Import)
            {
                DeclareImport(node, frame, waiting);
            }
        }
    }

    private void DeclareImport(SourceNode import, Frame frame, List<(SourceNode, Frame)> waiting)
    {
        if (!budget.IsSpent && modules.FirstLessImport(import, frame) is { } source && budget.TryEnter())
        {
            Declare(source.Tree.Statements, frame with { Scope = frame.Scope.ForImport(source) }, waiting);
            budget.Leave();
        }
    }
}
