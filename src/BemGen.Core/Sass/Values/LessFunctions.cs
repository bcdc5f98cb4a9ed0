using System.Collections.Immutable;
using System.Text.RegularExpressions;
using BemGen.Css;

namespace BemGen.Sass.Values;

/// <summary>The functions of Less that names and guards are made with.</summary>
internal static class LessFunctions
{
    private const int MaxRange = 10_000;
    private const int MaxReplaced = 1000;

    public static Value Call(string name, ImmutableArray<Value> arguments, bool isDefaultCase) =>
        (name, arguments) switch
        {
            ("default", []) => Value.From(isDefaultCase),
            ("isdefined", [{ Type: not null }]) => Value.True,
            ("boolean", [var condition]) => Value.From(condition.IsKeywordTrue),
            ("isnumber", [var value]) => Is(value, "number"),
            ("iscolor", [var value]) => Is(value, "color"),
            ("isruleset", [var value]) => Is(value, "ruleset"),

            // Quotes are not kept, so a word may be a quoted or an unquoted string.
            ("isstring" or "iskeyword", [{ Type: not (null or "string") }]) => Value.False,
            _ when arguments.Any(argument => argument.IsUnknown) => BuiltIns.Call(name, arguments),
            ("e", [var value]) => Value.From(value.ToString()),
            ("escape", [var value]) when value.ToString().All(CssText.IsNameChar) => value,
            ("ispixel", [var value]) => HasUnit(value, "px"),
            ("isem", [var value]) => HasUnit(value, "em"),
            ("ispercentage", [var value]) => HasUnit(value, "%"),
            ("isunit", [var value, var unit]) => HasUnit(value, unit.Text),
            ("unit", [{ Kind: ValueKind.Number } number, .. var unit]) => Value.From(
                number.Amount,
                unit is [var given] ? given.Text : ""
            ),
            ("get-unit", [{ Kind: ValueKind.Number } number]) => Value.From(number.Text),
            ("mod", [var number, var divisor]) => Operators.Apply("%", number, divisor),
            ("length", [_, _, ..]) => Value.From(arguments.Length),
            ("range", [var last]) => Range(Value.From(1), last, Value.From(1)),
            ("range", [var first, var last, .. var step]) => Range(
                first,
                last,
                step is [var given] ? given : Value.From(1)
            ),
            ("%", [var format, .. var parts]) => Format(format.ToString(), parts),
            ("replace", [var text, var pattern, var replacement, .. var flags]) => Replace(
                $"{text}",
                $"{pattern}",
                $"{replacement}",
                string.Concat(flags.AsEnumerable())
            ),
            _ => BuiltIns.Call(name, arguments),
        };

    private static Value Is(Value value, string type) =>
        value.Type is null ? Value.Unknown : Value.From(value.Type == type);

    private static Value HasUnit(Value value, string unit) =>
        Value.From(value.Kind == ValueKind.Number && value.Text == unit);

    private static Value Range(Value first, Value last, Value step)
    {
        var count = Math.Floor((last.Amount - first.Amount) / step.Amount) + 1;
        var isUsable = last.Kind == ValueKind.Number && step.Amount > 0 && count <= MaxRange;
        return isUsable
            ? Value.List(
                Enumerable
                    .Range(0, (int)Math.Max(count, 0))
                    .Select(i => Value.From(first.Amount + (i * step.Amount), last.Text)),
                " "
            )
            : Value.Unknown;
    }

    private static Value Format(string format, ImmutableArray<Value> parts)
    {
        var next = 0;
        return Value.From(
            Regex.Replace(format, "%[sda]", mark => next < parts.Length ? parts[next++].ToString() : mark.Value)
        );
    }

    private static Value Replace(string text, string pattern, string replacement, string flags)
    {
        // The result may not depend on a timeout, so a repeated group, which could backtrack without end, is left to
        // the compiler.
        var isSafe =
            text.Length + pattern.Length + replacement.Length <= MaxReplaced
            && !Regex.IsMatch(pattern, @"\)[*+{]")
            && pattern.Count(c => c is '*' or '+' or '?' or '{') <= 2;
        try
        {
            var options = RegexOptions.ECMAScript | (flags.Contains("i") ? RegexOptions.IgnoreCase : RegexOptions.None);
            var count = flags.Contains("g") ? -1 : 1;
            return isSafe
                ? Value.From(new Regex(pattern, options, TimeSpan.FromSeconds(1)).Replace(text, replacement, count))
                : Value.Unknown;
        }
        catch (Exception e) when (e is ArgumentException or RegexMatchTimeoutException)
        {
            return Value.Unknown;
        }
    }
}
