namespace BemGen.Sass.Values;

internal static class Operators
{
    public static Value Apply(string op, Value left, Value right) => op switch
    {
        "or" => left.IsTrue switch { true => left, false => right, _ => Value.Unknown },
        "and" => left.IsTrue switch { true => right, false => left, _ => right.IsTrue == false ? right : Value.Unknown },
        "==" or "=" => Value.Of(left.IsEqual(right)),
        "!=" => Value.Of(!left.IsEqual(right)),
        _ when left.Kind == ValueKind.Number && right.Kind == ValueKind.Number => OnNumbers(op, left, right),
        "+" => Value.Of($"{left}{right}"),
        "-" => Value.Of($"{left}-{right}"),
        _ => Value.Unknown,
    };

    private static Value OnNumbers(string op, Value left, Value right)
    {
        var (a, b) = (left.Amount, right.Amount);
        var bothHaveUnits = left.Text.Length > 0 && right.Text.Length > 0;
        var unit = left.Text.Length > 0 ? left.Text : right.Text;
        return bothHaveUnits && left.Text != right.Text ? Value.Unknown : op switch
        {
            "<" => Value.Of(a < b),
            ">" => Value.Of(a > b),
            "<=" or "=<" => Value.Of(a <= b),
            ">=" => Value.Of(a >= b),
            "+" => Value.Of(a + b, unit),
            "-" => Value.Of(a - b, unit),
            "%" => Value.Of(a - (b * Math.Floor(a / b)), unit),
            "*" when !bothHaveUnits => Value.Of(a * b, unit),
            "/" when bothHaveUnits || right.Text.Length == 0 => Value.Of(a / b, bothHaveUnits ? "" : unit),
            _ => Value.Unknown,
        };
    }
}
