using System.Runtime.CompilerServices;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Walks the statements of a batch of Sass and Less files for their selectors. It computes no style.</summary>
internal sealed class SourceInterpreter
{
    // Lets the analyzers use what the generator evaluated. An entry dies with its batch's first file.
    private static readonly ConditionalWeakTable<SourceTree, StrongBox<Result?>> LastResults = new();

    private static readonly ConditionalWeakTable<string, StrongBox<Sheet?>> LoadedSheets = new();

    private readonly BatchSheets _sheets = new();
    private readonly Evaluator _values;
    private readonly SelectorResolver _selectors;
    private readonly ControlFlow _flow;
    private readonly MixinRunner _mixins;
    private readonly LessCalls _less;
    private readonly LessScopes _lessScopes;
    private readonly ModuleLoader _modules;
    private readonly bool _hasReferenceImport;

    private SourceInterpreter(SourceBatch batch, CancellationToken cancellation)
    {
        _values = new Evaluator(new Budget(cancellation));
        _selectors = new SelectorResolver(_values, _sheets);
        _flow = new ControlFlow(_values, _sheets, RunBlock);
        _mixins = new MixinRunner(_values, _flow, _sheets, RunBlock);
        _less = new LessCalls(_values, _flow, _mixins, _sheets);
        _modules = new ModuleLoader(batch, _values, _sheets, Run);
        _lessScopes = new LessScopes(_modules, _mixins, _values.Budget);
        _hasReferenceImport = batch.Files.Any(file =>
            file.Tree.Loads.Exists(load => load.Node.Options.Contains("reference"))
        );
        _sheets.HasMissingImport = _mixins.HasMissingImport = _modules.HasMissingImport;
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
        interpreter.RunBatch(batch);
        return (known.Value = new Result(batch, interpreter._sheets.Build().ConvertAll(Shared))).Sheets;
    }

    // Outside an editor, only the names of a loaded file matter. Projects that get the same names from it share one
    // copy.
    private static Sheet Shared(Sheet sheet)
    {
        if (sheet.File is not { Kind: InputKind.Loaded, KeepsOccurrences: false })
        {
            return sheet;
        }

        var last = LoadedSheets.GetValue(sheet.Text, _ => new());
        var known = last.Value;
        var hasSameNames =
            known is not null
            && known.Classes.Select(each => each.Name).SequenceEqual(sheet.Classes.Select(each => each.Name));
        return
            known is not null
            && hasSameNames
            && known.File == sheet.File
            && known.Patterns.SequenceEqual(sheet.Patterns)
            && known.Problems.SequenceEqual(sheet.Problems)
            ? known
            : last.Value = sheet;
    }

    // An entry file that styles no class is taken for a library of mixins. BemGen cannot see who includes them, so it
    // reads them all.
    private void RunBatch(SourceBatch batch)
    {
        List<Callable> ofLibraries = [];
        foreach (var entry in _modules.Entries())
        {
            var styledBefore = _sheets.StyledRules;
            _mixins.Defined.Clear();
            _modules.RunEntry(entry);
            if (_sheets.StyledRules == styledBefore)
            {
                ofLibraries.AddRange(
                    _mixins.Defined.Where(mixin =>
                        mixin.Scope.File.Source.Batch == batch.Number && !mixin.Scope.Tree.IsLoaded
                    )
                );
            }
        }

        _sheets.GiveExtended(givesAll: _sheets.StyledRules == 0);
        _mixins.ReadUncalled(ofLibraries);
        _sheets.GiveExtended(givesAll: true);
    }

    private void RunBlock(SourceNode node, Frame frame)
    {
        if (node.Children is [_, ..] children)
        {
            Run(children, frame);
        }
        else if (node.Kind is NodeKind.Rule or NodeKind.AtRoot or NodeKind.Include)
        {
            // The compiler drops an empty rule, but its author means to fill it.
            frame.Rule?.MakeReal(_sheets, isWritten: false);
        }
    }

    private void Run(List<SourceNode> nodes, Frame frame)
    {
        if (nodes.Count == 0)
        {
            return;
        }

        if (!_values.Budget.TryEnter())
        {
            _sheets.PastLimit(
                nodes[0],
                frame,
                $"Rules, mixins and imports nest deeper here than the limit of {Limits.Nesting} levels"
            );
            _flow.Abandon();
            return;
        }

        // An imported file's members were declared with those of the block that imports it.
        if (frame.Tree.IsLess && !frame.Scope.IsImported)
        {
            _lessScopes.Declare(nodes, frame);
        }

        _values.Budget.Spend(nodes.Count);
        foreach (var node in nodes)
        {
            Step(node, frame);
        }

        _values.Budget.Leave();
    }

    private void Step(SourceNode node, Frame frame)
    {
        if (frame.Tree.IsLess && ExtendsIntoReference(node, frame))
        {
            _sheets.NeedsCompiler(node, frame);
        }
        switch (node.Kind)
        {
            case NodeKind.Declaration:
                Declare(node, frame);
                break;
            case NodeKind.Styles when !AtRules.ContainsNoRules(frame.Tree.Text, node.Span.Start, node.Span.End):
                _sheets.Style(frame);
                break;
            case NodeKind.Extend:
                Extend(node, frame);
                break;
            case NodeKind.Rule when !node.Guard.IsEmpty:
                RunGuardedRule(node, frame);
                break;
            case NodeKind.Rule:
                RunRule(node, frame);
                break;
            case NodeKind.AtRoot when !node.Rest.IsEmpty && frame.Tree.Text[node.Rest.Start] != '(':
                RunRule(node, frame with { IsDetached = true });
                break;
            case NodeKind.Group when AtRules.Utility(frame.Tree.Text, node.Span.Start, node.Span.End) is { } utility:
                _sheets.AddPattern(utility, frame);
                break;
            case NodeKind.AtRoot or NodeKind.Group:
                RunBlock(
                    node,
                    frame.Nest() with
                    {
                        IsDetached = frame.IsDetached || (node.Kind == NodeKind.AtRoot && node.Rest.IsEmpty),
                    }
                );
                break;
            case NodeKind.Scope:
                _sheets.Style(frame with { Rule = _selectors.Resolve(node, frame) });
                RunBlock(node, frame.Nest());
                break;
            case NodeKind.Variable when !frame.Tree.IsLess:
                _values.Assign(node, frame);
                break;
            case NodeKind.Mixin when !frame.Tree.IsLess:
                _mixins.Define(node, frame);
                break;
            case NodeKind.Function:
                frame.Scope.Define(MemberKind.Function, node.Name).Callables = [new Callable(node, frame.Scope)];
                break;
            case NodeKind.Include when frame.Tree.IsLess:
                frame.Rule?.Kept?.Borrowed.AddRange(node.Name.Words());
                _less.Include(node, frame);
                break;
            case NodeKind.EachCall:
                _less.Each(node, frame);
                break;
            case NodeKind.LoadCss:
                _modules.LoadCss(node, frame);
                break;
            case NodeKind.Include:
                _mixins.Include(node, frame);
                break;
            case NodeKind.Content:
                _mixins.Content(node, frame);
                break;
            case NodeKind.If:
                _flow.If(node, frame);
                break;
            case NodeKind.Each or NodeKind.For or NodeKind.While:
                _flow.Loop(node, frame);
                break;
            case NodeKind.Use:
                _modules.Use(node, frame);
                break;
            case NodeKind.Forward:
                _modules.Forward(node, frame);
                break;
            case NodeKind.Import:
                _modules.Import(node, frame);
                break;
            case NodeKind.Unsupported:
                _sheets.NeedsCompiler(node, frame);
                _sheets.OpenParent(frame);
                break;
        }
    }

    // With "all", Less copies whole selectors out of a (reference) import, and their other classes with them.
    private bool ExtendsIntoReference(SourceNode node, Frame frame) =>
        _hasReferenceImport
        && node.Kind is NodeKind.Rule or NodeKind.Declaration
        && node.Span.In(frame.Tree.Text) is var text
        && text.Contains(":extend(")
        && text.Contains(" all");

    private void Extend(SourceNode node, Frame frame)
    {
        var filled = Interpolation.Fill(node.Rest, frame, _values, Limits.NameLength * 100).ToString();
        var targets = filled.Replace(',', ' ').Words().Where(word => word[0] != '!').ToList();
        frame.Rule?.Kept?.Borrowed.AddRange(targets);
        _sheets.Extend(targets, node, frame, isOptional: filled.Contains("!optional"));
    }

    private void Declare(SourceNode declaration, Frame frame)
    {
        var wouldBeFirst = frame is { Rule.IsReal: false, IsHypothetical: false };
        if (frame.Rule is not { } rule)
        {
            return;
        }

        if (wouldBeFirst && IsNull(declaration, frame))
        {
            // A setting that is null here may have a value in another configuration.
            if (_values.Read.HasFlag(Sources.Setting))
            {
                rule.MakeReal(_sheets, isWritten: false);
            }

            return;
        }

        _sheets.Style(frame);
        rule.Doc?.AddDeclaration(frame.Tree.Text, declaration.Span.Start, declaration.Span.End);
    }

    // Sass writes no declaration whose value is null. Only a variable or a call can give null.
    private bool IsNull(SourceNode declaration, Frame frame)
    {
        var text = frame.Tree.Text;
        var colon = frame.Tree.IsLess ? -1 : Prelude.Find(text, declaration.Span, ':');
        if (colon < 0 || text.HasAtIgnoreCase(declaration.Span.Start, "--"))
        {
            return false;
        }

        var value = Prelude.Trim(text, colon + 1, declaration.Span.End);
        var (name, after) = Prelude.TakeName(text, value);
        var isCall =
            text.At(after.Start) == '(' && !after.IsEmpty && Prelude.Skip(text, after.Start, after.End) == after.End;
        var mayBeNull =
            isCall
            || (after.IsEmpty && (name == "null" || name.Contains("$")))
            || text.HasAtIgnoreCase(value.Start, "#{");
        return mayBeNull && _values.Evaluate(value, frame) == Value.Null;
    }

    private void RunGuardedRule(SourceNode rule, Frame frame)
    {
        var holds = _values.EvaluateGuard(rule.Guard, frame);
        if (holds is null)
        {
            _flow.Guess(rule, frame, guessed => RunRule(rule, guessed));
        }
        else if (holds.Value)
        {
            RunRule(rule, frame);
        }
    }

    private void RunRule(SourceNode node, Frame frame)
    {
        if (_values.Budget.Steps > 2L * Limits.Steps)
        {
            _sheets.OutOfSteps(node, frame);
        }
        else if (_selectors.Resolve(node, frame) is { } rule)
        {
            if (!frame.Tree.IsLoaded)
            {
                _sheets.Keep(rule, node, frame);
            }

            RunBlock(node, frame with { Scope = frame.Scope.Nest(), Rule = rule, IsDetached = false });
        }
    }

    private sealed record Result(SourceBatch Batch, IReadOnlyList<Sheet> Sheets);
}
