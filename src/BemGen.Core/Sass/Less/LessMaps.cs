using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Reads a Less ruleset as a map, as <c>each()</c> and <c>[key]</c> do.</summary>
internal static class LessMaps
{
    /// <summary>Its properties and variables, or null for a value that is no ruleset.</summary>
    public static List<(string Key, Value Value)>? Entries(Value ruleset, Frame frame, Evaluator values)
    {
        if (
            ruleset.Target is not Callable { Node.Children: { } nodes } callable
            || values.Budget.IsSpent
            || !values.Budget.TryEnter()
        )
        {
            return null;
        }

        var inside = frame with { Scope = callable.Scope.NestForCallFrom(frame.Scope) };
        foreach (var variable in nodes.Where(node => node.Kind == NodeKind.Variable))
        {
            inside.Scope.Define(MemberKind.Variable, variable.Name).Deferred = new Callable(variable, inside.Scope);
        }

        values.Budget.Spend(nodes.Count);
        var entries = nodes
            .Where(node => node.Kind is NodeKind.Variable or NodeKind.Declaration)
            .Select(node => (node.Name, ValueOf(node, inside, values)))
            .ToList();
        values.Budget.Leave();
        return nodes.Exists(node => node.Kind is NodeKind.Include or NodeKind.EachCall) ? null : entries;
    }

    /// <summary>A mixin as a value, by its path through namespaces. Its arguments are not followed.</summary>
    public static Value MixinAt(string path, Scope scope) =>
        Find(path, scope, canEnter: _ => true).FirstOrDefault() is [var only]
        && Prelude.InParentheses(only.Scope.Tree.Text, only.Node.Rest).IsEmpty
            ? Value.Callable("ruleset", only)
            : Value.Unknown;

    /// <summary>The overloads that a path names, for each scope that has any, from the nearest outward.</summary>
    public static IEnumerable<List<Callable>> Find(string path, Scope scope, Func<Callable, bool> canEnter)
    {
        var steps = path.Split(' ');
        List<Callable> Inside(List<Callable> spaces, string step) =>
            [.. spaces.Where(canEnter).SelectMany(space => MembersOf(space, step))];

        return scope
            .FindAll(MemberKind.Mixin, steps[0])
            .Select(binding => steps.Skip(1).Aggregate(binding.Callables ?? [], Inside))
            .Where(overloads => overloads.Count > 0);
    }

    /// <summary>
    /// Gives a scope the variables and mixins that a statement defines. A rule can be called by each of its plain
    /// selectors.
    /// </summary>
    public static void Declare(SourceNode node, Scope scope)
    {
        if (node.Kind == NodeKind.Variable)
        {
            var variable = scope.Define(MemberKind.Variable, node.Name);
            (variable.Deferred, variable.Sources) = (new Callable(node, scope), Sources.None);
            return;
        }

        IEnumerable<string> names = node.Kind switch
        {
            NodeKind.Mixin => [node.Name],
            NodeKind.Rule => PlainSelectors(scope.Tree.Text, node.Rest),
            _ => [],
        };
        foreach (var name in names)
        {
            (scope.Define(MemberKind.Mixin, name).Callables ??= []).Add(new Callable(node, scope));
        }
    }

    private static IEnumerable<string> PlainSelectors(string text, TextSpan list) =>
        Prelude
            .Split(text, list, ',')
            .Where(one => text[one.Start] is '.' or '#' && CssText.SkipName(text, one.Start + 1, one.End) == one.End)
            .Select(one => one.In(text));

    private static List<Callable> MembersOf(Callable space, string name)
    {
        var scope = space.Scope.Nest();
        space.Node.Children?.ForEach(node => Declare(node, scope));
        return scope.FindHere(MemberKind.Mixin, name)?.Callables ?? [];
    }

    private static Value ValueOf(SourceNode node, Frame frame, Evaluator values) =>
        node.Kind == NodeKind.Variable
            ? values.Variable(node.Name, frame)
            : values.Evaluate(Prelude.Trim(frame.Tree.Text, node.Rest.Start + 1, node.Rest.End), frame);
}
