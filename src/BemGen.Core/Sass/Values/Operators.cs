namespace BemGen.Sass.Values;

internal static class Operators
{
    private static readonly string[][] ConvertibleUnits =
    [
        ["px", "in", "cm", "mm", "pt", "pc", "q"],
        ["s", "ms"],
        ["deg", "rad", "grad", "turn"],
    ];

    public static Value Apply(string op, Value left, Value right) =>
        op switch
        {
            "or" => left.IsTrue switch
            {
                true => left,
                false => right,
                _ => right == Value.True ? right : Value.Unknown,
            },
            "and" => left.IsTrue switch
            {
                true => right,
                false => left,
                _ => right.IsTrue == false ? right : Value.Unknown,
            },
            "=" or "==" or "!=" when NeedConverting(left, right) => Value.Unknown,
            "=" => Value.From(IsLooselyEqual(left, right)),
            "==" => Value.From(left.IsEqual(right)),
            "!=" => Value.From(!left.IsEqual(right)),
            _ when left.Kind == ValueKind.Number && right.Kind == ValueKind.Number => OnNumbers(op, left, right),
            "<" or ">" or "<=" or "=<" or ">=" => Value.Unknown,
            _ when left.Type is null || right.Type is null => Value.Unknown,
            _ when left.Type == "number" && right.Type == "number" => Value.Opaque("number"),
            "+" => Value.From($"{left}{right}"),
            "-" or "/" => Value.From($"{left}{op}{right}"),
            _ => Value.Unknown,
        };

    // 1in is 96px.
    private static bool NeedConverting(Value left, Value right)
    {
        var differInUnit = left.Kind == ValueKind.Number && right.Kind == ValueKind.Number && left.Text != right.Text;
        return differInUnit
            && Array.Exists(ConvertibleUnits, units => units.Contains(left.Text) && units.Contains(right.Text));
    }

    // Less takes 1 for 1px, and the word true for ~"true".
    private static bool? IsLooselyEqual(Value left, Value right)
    {
        if (left.HasUnknown || right.HasUnknown || (left.Type == "color" && right.Type == "color"))
        {
            return left.IsEqual(right);
        }

        var lacksUnit =
            left.Kind == ValueKind.Number
            && right.Kind == ValueKind.Number
            && (left.Text.Length == 0 || right.Text.Length == 0);
        return lacksUnit ? left.Amount == right.Amount : left.ToString() == right.ToString();
    }

    private static Value OnNumbers(string op, Value left, Value right)
    {
        var (a, b) = (left.Amount, right.Amount);
        var bothHaveUnits = left.Text.Length > 0 && right.Text.Length > 0;
        var unit = left.Text.Length > 0 ? left.Text : right.Text;
        if (bothHaveUnits && left.Text != right.Text)
        {
            return op is "+" or "-" or "%" or "*" or "/" ? Value.Opaque("number") : Value.Unknown;
        }

        return op switch
        {
            "<" => Value.From(a < b),
            ">" => Value.From(a > b),
            "<=" or "=<" => Value.From(a <= b),
            ">=" => Value.From(a >= b),
            "+" => Value.From(a + b, unit),
            "-" => Value.From(a - b, unit),
            "%" => Value.From(a - (b * Math.Floor(a / b)), unit),
            "*" when !bothHaveUnits => Value.From(a * b, unit),
            "/" when bothHaveUnits || right.Text.Length == 0 => Value.From(a / b, bothHaveUnits ? "" : unit),
            _ => Value.Opaque("number"),
        };
    }
}
