using System.Collections.Immutable;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Gives expressions their values, keeps variables, and runs functions.</summary>
internal sealed class Evaluator(Budget budget) : IValueContext
{
    // One call may take this many steps. Functions mostly compute colours and sizes, so giving up on one is no fault.
    private const int StepsInCall = 200_000;

    private readonly List<(Binding Variable, Value Value, Sources Sources)> _overwritten = [];
    private readonly HashSet<Binding> _deferring = [];
    private Frame? _frame;
    private int _trials;
    private long _callDeadline = long.MaxValue;

    public Budget Budget => budget;

    /// <summary>What the last evaluation read.</summary>
    public Sources Read { get; private set; }

    /// <summary>Globals that a mixin or rule changed, whose value depends on what ran before.</summary>
    public HashSet<Binding> Mutated { get; } = [];

    public bool MustStopCall => budget.Steps > _callDeadline;

    public Frame Here => _frame ?? throw new InvalidOperationException("Only an expression asks for values.");

    public Value Evaluate(TextSpan span, Frame frame) => ReadAt(span, frame, static reader => reader.ReadAll());

    public List<Argument> EvaluateArguments(TextSpan span, Frame frame) =>
        ReadAt(span, frame, static reader => reader.ReadAllArguments());

    public (Value Value, int End) Interpolate(TextSpan span, Frame frame) =>
        ReadAt(span, frame, static reader => (reader.ReadInterpolation(out var end), end));

    /// <summary>Whether a Less guard holds. A comma in it means "or".</summary>
    public bool? EvaluateGuard(TextSpan guard, Frame frame) =>
        guard.IsEmpty
            ? true
            : Evaluate(guard, frame)
                .AsList.Aggregate((bool?)false, (holds, condition) => holds | condition.IsKeywordTrue);

    public void Assign(SourceNode node, Frame frame)
    {
        var (expression, isDefault, isGlobal) = node.Assignment ??= Assignment.Read(frame.Tree.Text, node.Rest);
        var scope = frame.Scope;
        var isSetting = isDefault && (scope.IsTopLevel || isGlobal);
        if (
            isDefault
            && scope.IsTopLevel
            && frame.Configuration?.Find(scope.Key(MemberKind.Variable, node.Name))
                is { Kind: not ValueKind.Null } configured
        )
        {
            Set(scope.Target(node.Name, isGlobal), configured, Sources.None);
        }
        else if (!isDefault || scope.Find(MemberKind.Variable, node.Name) is null or { Value.Kind: ValueKind.Null })
        {
            var value = Evaluate(expression, frame);
            var variable = scope.Target(node.Name, isGlobal);
            Set(variable, value, isSetting ? Read | Sources.Setting : Read);
            if (isGlobal && !isDefault && !scope.IsTopLevel)
            {
                Mutated.Add(variable);
            }
        }
    }

    /// <summary>
    /// Runs statements that may never run, and takes their assignments back. Gives the variables that they changed.
    /// </summary>
    public List<Binding> Trial(Action statements)
    {
        var mark = _overwritten.Count;
        _trials++;
        statements();
        _trials--;
        List<Binding> changed = [];
        for (var i = _overwritten.Count - 1; i >= mark; i--)
        {
            var (variable, value, sources) = _overwritten[i];
            (variable.Value, variable.Sources) = (value, sources);
            changed.Add(variable);
        }

        _overwritten.RemoveRange(mark, _overwritten.Count - mark);
        return changed;
    }

    public void Forget(IEnumerable<Binding> variables)
    {
        foreach (var variable in variables)
        {
            Set(variable, Value.Unknown, variable.Sources);
        }
    }

    Value IValueContext.Variable(string name) => Variable(name, Here);

    public Value Variable(string name, Frame frame)
    {
        var variable = frame.Scope.Find(MemberKind.Variable, name);
        Read |= variable?.Sources ?? Sources.None;
        if (variable?.Deferred is not { } deferred)
        {
            return variable?.Value ?? Value.Unknown;
        }

        if (deferred.Node.Children is not null)
        {
            return Value.Callable("ruleset", deferred);
        }

        if (budget.IsSpent || !_deferring.Add(variable))
        {
            return Value.Unknown;
        }

        var outer = _frame;
        _frame = variable.IsReturned ? frame with { Scope = deferred.Scope } : frame;
        var value = new ExpressionReader(deferred.Scope.Tree, deferred.Node.Rest, this).ReadAll();
        _frame = outer;
        _deferring.Remove(variable);
        return value;
    }

    public Value Lookup(Value map, string key) =>
        LessMaps.Entries(map, Here, this)?.LastOrDefault(entry => key.Length == 0 || entry.Key == key).Value
        ?? Value.Unknown;

    public Value Call(string name, List<Argument> arguments)
    {
        var scope = Here.Scope;
        if (scope.Find(MemberKind.Function, name)?.Callables is [var function])
        {
            return RunFunction(function, arguments);
        }

        var builtIn = scope.File.GlobalName(name);
        var given = arguments.Select(argument => argument.Value).ToImmutableArray();
        budget.Spend(given.Sum(value => value.Items.Count + (value.Text.Length / 16)) / 4);
        if (builtIn == "call" && arguments is [{ Value: var callee }, ..])
        {
            return CallValue(callee, arguments.GetRange(1, arguments.Count - 1));
        }

        if (arguments.Exists(argument => argument.IsOpenEnded))
        {
            return Value.Unknown;
        }

        return scope.Tree.IsLess
            ? LessFunctions.Call(name, given, Here.IsDefaultCase)
            : MetaFunctions.Call(builtIn, arguments, Here) ?? BuiltIns.Call(builtIn, given);
    }

    private Value CallValue(Value callee, List<Argument> arguments) =>
        callee.Target switch
        {
            Callable function => RunFunction(function, arguments),
            string builtIn => BuiltIns.Call(builtIn, arguments.Select(argument => argument.Value).ToImmutableArray()),
            _ => callee is { Kind: ValueKind.String, Text: not "call" } ? Call(callee.Text, arguments) : Value.Unknown,
        };

    private Value RunFunction(Callable function, List<Argument> arguments)
    {
        // A quarter of the steps is kept for loops and mixins, which make the names.
        if (MustStopCall || budget.Steps > Limits.Steps / 4 * 3)
        {
            return Value.Unknown;
        }

        var (deadline, read) = (_callDeadline, Read);
        _callDeadline = Math.Min(deadline, budget.Steps + StepsInCall);
        var frame = new Frame(function.Scope.Nest()) { Rule = Here.Rule };
        Parameters.Bind(function.Node, arguments, frame, this);
        var result = new FunctionBody(this).Run(function.Node, frame) ?? Value.Unknown;
        _callDeadline = deadline;
        Read = read | (Read & Sources.Setting);
        return result;
    }

    private T ReadAt<T>(TextSpan span, Frame frame, Func<ExpressionReader, T> read)
    {
        var outer = _frame;
        (_frame, Read) = (frame, Sources.None);
        var result = read(new ExpressionReader(frame.Tree, span, this));
        _frame = outer;
        return result;
    }

    private void Set(Binding variable, Value value, Sources sources)
    {
        if (_trials > 0)
        {
            _overwritten.Add((variable, variable.Value, variable.Sources));
        }

        (variable.Value, variable.Sources) = (value, sources);
    }
}
