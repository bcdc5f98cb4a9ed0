using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>One parameter. In Less its name may be a word that the argument must equal.</summary>
internal sealed record Parameter(string Name, TextSpan? Default, bool TakesRest)
{
    public bool IsPattern => !TakesRest && Name[0] is not ('$' or '@');
}

/// <summary>Gives the parameters of a mixin, function or content block their arguments.</summary>
internal static class Parameters
{
    /// <summary>The arguments of a call that is not seen: each parameter is unknown.</summary>
    public static List<Argument> Unseen => [Argument.OpenEnded];

    /// <summary>Says whether the call fits, which picks among the overloads of a Less mixin.</summary>
    public static bool Bind(SourceNode callable, List<Argument> arguments, Frame callee, Evaluator values)
    {
        var signature = callable.Kind == NodeKind.Rule ? default : callable.Rest;
        return Bind(callable.Parameters ??= Read(callee.Tree.Text, signature), arguments, callee, values);
    }

    public static bool Bind(List<Parameter> parameters, List<Argument> arguments, Frame callee, Evaluator values)
    {
        var scope = callee.Scope;
        var positional = new Queue<Value>(
            arguments.Where(argument => argument.Name is null).Select(argument => argument.Value)
        );
        var named = arguments.FindAll(argument => argument.Name is [_, ..]);
        var isOpenEnded = arguments.Exists(argument => argument.IsOpenEnded);
        var fits = true;
        values.Budget.Spend(parameters.Count * (1 + (arguments.Count / 4)));
        foreach (var parameter in parameters)
        {
            var value = parameter.TakesRest
                ? TakeRest(positional, named)
                : TakeOne(parameter, positional, named, scope);
            if (isOpenEnded && (value is null || parameter.TakesRest))
            {
                value = Value.Unknown;
            }
            else if (value is null && parameter.Default is { } expression)
            {
                value = values.Evaluate(expression, callee);
            }

            var breaksPattern =
                parameter.IsPattern
                && value is { HasUnknown: false }
                && value.ToString() != parameter.Name.Trim('"', '\'');
            fits &= value is not null && !breaksPattern;
            Pass(scope, parameter.Name, value ?? Value.Unknown);
        }

        return fits && positional.Count == 0 && named.Count == 0;
    }

    public static List<Parameter> Read(string text, TextSpan signature)
    {
        var inside = Prelude.InParentheses(text, signature);
        var separator = Prelude.Find(text, inside, ';') < 0 ? ',' : ';';
        return Prelude
            .Split(text, inside, separator)
            .ConvertAll(span =>
            {
                var colon = Prelude.Find(text, span, ':');
                var isVariable = text[span.Start] is '$' or '@';
                var name = isVariable
                    ? text[span.Start..CssText.SkipName(text, span.Start + 1, span.End)]
                    : span.In(text);
                var takesRest = CssText.EndsWith(text, span.Start, span.End, "...");
                return new Parameter(name, colon < 0 ? null : TextSpan.FromBounds(colon + 1, span.End), takesRest);
            });
    }

    public static void Pass(Scope scope, string name, Value value)
    {
        var variable = scope.Define(MemberKind.Variable, name);
        (variable.Value, variable.Sources) = (value, Sources.Passed);
    }

    private static Value? TakeOne(Parameter parameter, Queue<Value> positional, List<Argument> named, Scope scope)
    {
        var index = named.FindIndex(argument =>
            scope.Key(MemberKind.Variable, argument.Name ?? "") == scope.Key(MemberKind.Variable, parameter.Name)
        );
        if (index < 0)
        {
            return positional.Count > 0 ? positional.Dequeue() : null;
        }

        var value = named[index].Value;
        named.RemoveAt(index);
        return value;
    }

    private static Value TakeRest(Queue<Value> positional, List<Argument> named)
    {
        var keywords = Value.Map(
            named.Select(argument => Value.Entry(Value.From(argument.Name?[1..] ?? ""), argument.Value))
        );
        var rest = Value.Arguments(positional, keywords);
        positional.Clear();
        named.Clear();
        return rest;
    }
}
