using System.Runtime.CompilerServices;
using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Walks the statements of a batch of Sass and Less files for their selectors. It computes no style.</summary>
internal sealed class SourceInterpreter
{
    // Lets the analyzers use what the generator evaluated. An entry dies with its batch's first file.
    private static readonly ConditionalWeakTable<SourceTree, StrongBox<Result?>> LastResults = new();

    private readonly Findings _findings = new();
    private readonly Evaluator _values;
    private readonly SelectorResolver _selectors;
    private readonly ControlFlow _flow;
    private readonly MixinRunner _mixins;
    private readonly ModuleLoader _modules;

    private SourceInterpreter(SourceBatch batch, CancellationToken cancellation)
    {
        _values = new Evaluator(new Budget(cancellation));
        _selectors = new SelectorResolver(_values, _findings);
        _flow = new ControlFlow(_values, _findings, RunBlock);
        _mixins = new MixinRunner(_values, _flow, _findings, RunBlock);
        _modules = new ModuleLoader(batch, _values, _findings, Run);
    }

    /// <summary>Gives a sheet for each file in which something was found.</summary>
    public static IReadOnlyList<Sheet> Sheets(SourceBatch batch, CancellationToken cancellation)
    {
        if (batch.Files.Count == 0)
        {
            return [];
        }

        var known = LastResults.GetValue(batch.Files[0].Tree, _ => new());
        if (known.Value is { } last && last.Batch == batch)
        {
            return last.Sheets;
        }

        var interpreter = new SourceInterpreter(batch, cancellation);
        interpreter._modules.RunAll();
        interpreter._mixins.ReadUncalled(batch.Number);
        return (known.Value = new Result(batch, interpreter._findings.Build())).Sheets;
    }

    private void RunBlock(SourceNode node, Place place)
    {
        if (node.Children is [_, ..] children)
        {
            Run(children, place);
        }
        else if (node.Kind is NodeKind.Rule or NodeKind.AtRoot or NodeKind.Include)
        {
            // The compiler drops an empty rule, but its author means to fill it.
            place.Rule?.MakeReal(_findings.SheetOf);
        }
    }

    private void Run(List<SourceNode> nodes, Place place)
    {
        if (nodes.Count == 0)
        {
            return;
        }

        if (!_values.Budget.TryEnter())
        {
            _findings.PastLimit(nodes[0], place, $"Rules, mixins and imports nest deeper here than the limit of {Limits.Nesting} levels");
            _flow.Abandon();
            return;
        }

        // An imported file's members were declared with those of the block that imports it.
        if (place.Tree.IsLess && !place.Scope.IsImported)
        {
            DeclareLess(nodes, place);
        }

        _values.Budget.Spend(nodes.Count);
        foreach (var node in nodes)
        {
            Step(node, place);
        }

        _values.Budget.Leave();
    }

    private void Step(SourceNode node, Place place)
    {
        switch (node.Kind)
        {
            case NodeKind.Declaration:
                place.Rule?.MakeReal(_findings.SheetOf);
                place.Rule?.Doc?.AddDeclaration(place.Tree.Text, node.Span.Start, node.Span.End);
                break;
            case NodeKind.Styles:
                place.Rule?.MakeReal(_findings.SheetOf);
                break;
            case NodeKind.Rule:
                RunRule(node, place);
                break;
            case NodeKind.AtRoot when !node.Rest.IsEmpty && place.Tree.Text[node.Rest.Start] != '(':
                RunRule(node, place with { IsDetached = true });
                break;
            case NodeKind.AtRoot or NodeKind.Group:
                RunBlock(node, place.Nest() with { IsDetached = place.IsDetached || (node.Kind == NodeKind.AtRoot && node.Rest.IsEmpty) });
                break;
            case NodeKind.Scope:
                _selectors.Resolve(node, place)?.MakeReal(_findings.SheetOf);
                RunBlock(node, place.Nest());
                break;
            case NodeKind.Variable when !place.Tree.IsLess:
                _values.Assign(node, place);
                break;
            case NodeKind.Mixin when !place.Tree.IsLess:
                _mixins.Define(node, place);
                break;
            case NodeKind.Function:
                place.Scope.Define("(", node.Name).Callables = [new Callable(node, place.Scope)];
                break;
            case NodeKind.Include:
                _mixins.Include(node, place);
                break;
            case NodeKind.Content:
                _mixins.Content(node, place);
                break;
            case NodeKind.If:
                _flow.If(node, place);
                break;
            case NodeKind.Each or NodeKind.For or NodeKind.While:
                _flow.Loop(node, place);
                break;
            case NodeKind.Use:
                _modules.Use(node, place);
                break;
            case NodeKind.Forward:
                _modules.Forward(node, place);
                break;
            case NodeKind.Import:
                _modules.Import(node, place);
                break;
            case NodeKind.Unsupported:
                _findings.NeedsCompiler(node, place);
                break;
        }
    }

    private void RunRule(SourceNode node, Place place)
    {
        if (_values.Budget.Steps > 2L * Limits.Steps)
        {
            _findings.PastLimit(node, place, "This rule comes after the limit of 5,000,000 steps");
        }
        else if (_selectors.Resolve(node, place) is { } rule)
        {
            RunBlock(node, place with { Scope = place.Scope.Nest(), Rule = rule, IsDetached = false });
        }
    }

    // In Less a block's variables and mixins, with those of its imports, hold from its start, and the last definition wins.
    private void DeclareLess(List<SourceNode> nodes, Place place)
    {
        foreach (var node in nodes)
        {
            if (node.Kind == NodeKind.Variable)
            {
                place.Scope.Define("", node.Name).Deferred = (place.Tree, node);
            }
            else if (node.Kind is NodeKind.Mixin or NodeKind.Rule && node.Name.Length > 0)
            {
                _mixins.Define(node, place);
            }
            else if (node.Kind == NodeKind.Import && _modules.FirstLessImport(node, place) is { } source && _values.Budget.TryEnter())
            {
                DeclareLess(source.Tree.Statements, place with { Scope = place.Scope.ForImport(source) });
                _values.Budget.Leave();
            }
        }
    }

    private sealed record Result(SourceBatch Batch, IReadOnlyList<Sheet> Sheets);
}
