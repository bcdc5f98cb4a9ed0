using System.Collections.Immutable;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Gives expressions their values, keeps variables, and runs functions.</summary>
internal sealed class Evaluator(Budget budget) : IValueContext
{
    // One call may take this many steps. Functions mostly compute colours and sizes, so giving up on one is no fault.
    private const int StepsInCall = 20_000;

    private static readonly string[] Flags = ["!default", "!global"];

    private readonly List<(Binding Variable, Value Value, bool IsPassed)> _overwritten = [];
    private readonly HashSet<Binding> _deferring = [];
    private Place? _place;
    private int _trials;
    private long _callDeadline = long.MaxValue;

    public Budget Budget => budget;

    /// <summary>Whether the last evaluation read an argument or a loop variable.</summary>
    public bool ReadPassed { get; private set; }

    /// <summary>Globals that a mixin or rule changed, whose value depends on what ran before.</summary>
    public HashSet<Binding> Mutated { get; } = [];

    public bool MustStopCall => budget.Steps > _callDeadline;

    public Value Parent => Here.Rule?.AsValue ?? Value.Null;

    private Place Here => _place ?? throw new InvalidOperationException("Only an expression asks for values.");

    public Value Evaluate(TextSpan span, Place place) => Read(span, place, reader => reader.ReadAll());

    public List<Argument> EvaluateArguments(TextSpan span, Place place) => Read(span, place, reader => reader.ReadAllArguments());

    public (Value Value, int End) Interpolate(TextSpan span, Place place) => Read(span, place, reader => (reader.ReadInterpolation(out var end), end));

    public void Assign(SourceNode node, Place place)
    {
        var text = place.Tree.Text;
        var flag = Prelude.Find(text, node.Rest, '!');
        bool Has(string word) => flag >= 0 && Prelude.FindWord(text, TextSpan.FromBounds(flag, node.Rest.End), word) >= 0;
        var (isDefault, isGlobal) = (Has("!default"), Has("!global"));
        if (isDefault && place.Scope.IsTopLevel && place.Configuration?.Find(place.Scope.Key("", node.Name)) is { Kind: not ValueKind.Null } configured)
        {
            Set(place.Scope.Target(node.Name, isGlobal), configured, isPassed: false);
        }
        else if (!isDefault || place.Scope.Find("", node.Name) is null or { Value.Kind: ValueKind.Null })
        {
            var end = Flags.Where(Has).Select(word => Prelude.FindWord(text, node.Rest, word)).Append(node.Rest.End).Min();
            var value = Evaluate(TextSpan.FromBounds(node.Rest.Start, end), place);
            var variable = place.Scope.Target(node.Name, isGlobal);
            Set(variable, value, ReadPassed);
            if (isGlobal && !isDefault && !place.Scope.IsTopLevel)
            {
                Mutated.Add(variable);
            }
        }
    }

    /// <summary>Runs statements that may never run, and takes their assignments back. Gives the variables that they changed.</summary>
    public List<Binding> Trial(Action statements)
    {
        var mark = _overwritten.Count;
        _trials++;
        statements();
        _trials--;
        List<Binding> changed = [];
        for (var i = _overwritten.Count - 1; i >= mark; i--)
        {
            var (variable, value, isPassed) = _overwritten[i];
            (variable.Value, variable.IsPassed) = (value, isPassed);
            changed.Add(variable);
        }

        _overwritten.RemoveRange(mark, _overwritten.Count - mark);
        return changed;
    }

    public void Forget(IEnumerable<Binding> variables)
    {
        foreach (var variable in variables)
        {
            Set(variable, Value.Unknown, variable.IsPassed);
        }
    }

    Value IValueContext.Variable(string name) => Variable(name, Here);

    public Value Variable(string name, Place place)
    {
        var variable = place.Scope.Find("", name);
        ReadPassed |= variable is { IsPassed: true };
        if (variable?.Deferred is not var (tree, node))
        {
            return variable?.Value ?? Value.Unknown;
        }

        if (budget.IsSpent || !_deferring.Add(variable))
        {
            return Value.Unknown;
        }

        var outer = _place;
        _place = place;
        var value = new ExpressionReader(tree, node.Rest, this).ReadAll();
        _place = outer;
        _deferring.Remove(variable);
        return value;
    }

    public Value Call(string name, List<Argument> arguments)
    {
        var scope = Here.Scope;
        if (scope.Find("(", name)?.Callables is [var function])
        {
            return RunFunction(function, arguments);
        }

        var dot = name.IndexOf('.');
        var builtIn = dot < 0 ? name : scope.File.BuiltIns.Find(name[..dot]) is { } module ? BuiltIns.GlobalName(module, name[(dot + 1)..]) : "";
        budget.Spend(arguments.Sum(argument => argument.Value.Items.Count + (argument.Value.Text.Length / 16)) / 4);
        return BuiltIns.Call(builtIn.Replace('_', '-'), arguments.Select(argument => argument.Value).ToImmutableArray());
    }

    private Value RunFunction(Callable function, List<Argument> arguments)
    {
        // Half of the steps are kept for loops and mixins, which make the names.
        if (MustStopCall || budget.Steps > Limits.Steps / 2)
        {
            return Value.Unknown;
        }

        var (deadline, readPassed) = (_callDeadline, ReadPassed);
        _callDeadline = Math.Min(deadline, budget.Steps + StepsInCall);
        var place = new Place(function.Scope.Nest()) { Rule = Here.Rule };
        Parameters.Bind(function.Node.Rest, arguments, place, this);
        var result = new FunctionBody(this).Run(function.Node, place) ?? Value.Unknown;
        (_callDeadline, ReadPassed) = (deadline, readPassed);
        return result;
    }

    private T Read<T>(TextSpan span, Place place, Func<ExpressionReader, T> read)
    {
        var outer = _place;
        (_place, ReadPassed) = (place, false);
        var result = read(new ExpressionReader(place.Tree, span, this));
        _place = outer;
        return result;
    }

    private void Set(Binding variable, Value value, bool isPassed)
    {
        if (_trials > 0)
        {
            _overwritten.Add((variable, variable.Value, variable.IsPassed));
        }

        (variable.Value, variable.IsPassed) = (value, isPassed);
    }
}
