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
            ("abs", []) => Value.Of(Math.Abs(amount), unit),
            ("ceil", []) => Value.Of(Math.Ceiling(amount), unit),
            ("floor", []) => Value.Of(Math.Floor(amount), unit),
            ("round", []) => Value.Of(Math.Round(amount, MidpointRounding.AwayFromZero), unit),
            ("sqrt", []) => Value.Of(Math.Sqrt(amount), unit),
            ("percentage", []) => Value.Of(amount * 100, "%"),
            ("pow", [{ Kind: ValueKind.Number } exponent]) => Value.Of(Math.Pow(amount, exponent.Amount), unit),
            ("min", _) when areAlike => Value.Of(rest.Prepend(number).Min(each => each.Amount), unit),
            ("max", _) when areAlike => Value.Of(rest.Prepend(number).Max(each => each.Amount), unit),
            ("unit", []) => Value.Of(unit),
            ("unitless", []) => Value.Of(unit.Length == 0),
            ("comparable", [{ Kind: ValueKind.Number } other])
                when areAlike || unit.Length == 0 || other.Text.Length == 0 => Value.True,
            _ => null,
        };
    }
}
