using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Gives the parameters of a mixin, function or content block their arguments.</summary>
internal static class Parameters
{
    /// <summary>The arguments of a call that is not seen: each parameter is unknown.</summary>
    public static List<Argument> Unseen => [new Argument("", Value.Unknown)];

    /// <summary>Says whether the call fits, which picks among the overloads of a Less mixin.</summary>
    public static bool Bind(TextSpan signature, List<Argument> arguments, Place callee, Evaluator values)
    {
        var text = callee.Tree.Text;
        var inside = Prelude.InParentheses(text, signature);
        var parameters = Prelude.Split(text, inside, Prelude.Find(text, inside, ';') < 0 ? ',' : ';');
        var positional = new Queue<Value>(arguments.Where(argument => argument.Name is null).Select(argument => argument.Value));
        var isOpenEnded = arguments.Any(argument => argument.Name == "");
        var fits = true;
        values.Budget.Spend(parameters.Count * (1 + (arguments.Count / 4)));
        foreach (var parameter in parameters)
        {
            var name = text[parameter.Start..CssText.SkipName(text, parameter.Start + 1, parameter.End)];
            var key = callee.Scope.Key("", name);
            var colon = Prelude.Find(text, parameter, ':');
            Value? value;
            if (CssText.EndsWith(text, parameter.Start, parameter.End, "..."))
            {
                value = isOpenEnded ? Value.Unknown : Value.List(positional, ", ");
                positional.Clear();
            }
            else
            {
                value = positional.Count > 0 ? positional.Dequeue()
                    : arguments.Find(argument => argument.Name is { } given && callee.Scope.Key("", given) == key).Value
                    ?? (isOpenEnded ? Value.Unknown : colon >= 0 ? values.Evaluate(TextSpan.FromBounds(colon + 1, parameter.End), callee) : null);
            }

            // In Less a parameter may be a word that the argument must equal.
            fits &= value is not null && (name[0] is '$' or '@' or '.' || value.HasUnknown || value.ToString() == name);
            Pass(callee.Scope, name, value ?? Value.Unknown);
        }

        return fits && positional.Count == 0;
    }

    public static void Pass(Scope scope, string name, Value value)
    {
        var variable = scope.Define("", name);
        (variable.Value, variable.IsPassed) = (value, true);
    }
}
