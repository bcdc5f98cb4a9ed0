using System.Collections.Immutable;

namespace BemGen.Sass.Values;

internal static class NumberFunctions
{
    public static Value? Call(string name, Value number, ImmutableArray<Value> rest)
    {
        if (number.Kind != ValueKind.Number)
        {
            var givesNumber = name is "div" or "abs" or "ceil" or "floor" or "round" or "percentage" or "pow" or "sqrt";
            return givesNumber && number.Type == "number" ? number : null;
        }

        var (amount, unit) = (number.Amount, number.Text);
        var areAlike = rest.All(other => other.Kind == ValueKind.Number && other.Text == unit);
        return (name, rest) switch
        {
            ("div", [var divisor]) => Operators.Apply("/", number, divisor),
            ("abs", []) => Value.From(Math.Abs(amount), unit),
            ("ceil", []) => Value.From(Math.Ceiling(amount), unit),
            ("floor", []) => Value.From(Math.Floor(amount), unit),
            ("round", []) => Value.From(Math.Round(amount, MidpointRounding.AwayFromZero), unit),
            ("sqrt", []) => Value.From(Math.Sqrt(amount), unit),
            ("percentage", []) => Value.From(amount * 100, "%"),
            ("pow", [{ Kind: ValueKind.Number } exponent]) => Value.From(Math.Pow(amount, exponent.Amount), unit),
            ("min", _) when areAlike => Value.From(rest.Prepend(number).Min(each => each.Amount), unit),
            ("max", _) when areAlike => Value.From(rest.Prepend(number).Max(each => each.Amount), unit),
            ("unit", []) => Value.From(unit),
            ("unitless", []) => Value.From(unit.Length == 0),
            ("comparable", [{ Kind: ValueKind.Number } other])
                when areAlike || unit.Length == 0 || other.Text.Length == 0 => Value.True,
            _ => null,
        };
    }
}
