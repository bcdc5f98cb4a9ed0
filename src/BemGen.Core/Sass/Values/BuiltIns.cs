using System.Collections.Immutable;

namespace BemGen.Sass.Values;

/// <summary>The functions of Sass that names are made with. Any other gives an unknown value.</summary>
internal static class BuiltIns
{
    /// <summary>The global name of a member of a module such as <c>sass:map</c>.</summary>
    public static string GlobalName(string module, string member) => (module, member) switch
    {
        ("sass:map", _) => "map-" + member,
        ("sass:string", "index" or "length" or "slice" or "insert") => "str-" + member,
        ("sass:selector", _) => "selector-" + member,
        _ => member,
    };

    public static Value Call(string name, ImmutableArray<Value> arguments) => arguments.Any(argument => argument == Value.Unknown) && name != "append"
        ? Value.Unknown
        : OnMaps(name, arguments) ?? OnLists(name, arguments) ?? OnStrings(name, arguments) ?? OnNumbers(name, arguments) ?? Value.Unknown;

    private static Value? OnMaps(string name, ImmutableArray<Value> arguments) => arguments is not [var map, .. var rest] || !IsMap(map) ? null : (name, rest) switch
    {
        ("map-get", [_, ..]) => rest.Aggregate(map, (inner, key) => Get(inner, key) ?? Value.Null),
        ("map-has-key", [var key]) => HasUnknownKey(map) ? Value.Unknown : Value.Of(Get(map, key) is not null),
        ("map-keys", []) => Value.List(map.Items.Select(entry => entry.Items[0]), ", "),
        ("map-values", []) => Value.List(map.Items.Select(entry => entry.Items[1]), ", "),
        ("map-merge", [var other]) when IsMap(other) => Merge(map.Items.Concat(other.Items)),
        ("map-set", [var key, var value]) => Merge(map.Items.Append(Value.Entry(key, value))),
        ("map-remove", _) => Value.Map(map.Items.Where(entry => !rest.Any(key => key.IsEqual(entry.Items[0]) == true))),
        _ => null,
    };

    private static Value? OnLists(string name, ImmutableArray<Value> arguments) => (name, arguments) switch
    {
        ("length", [var list]) => Value.Of(list.AsList.Count),
        ("nth" or "extract", [var list, { AsInteger: { } n and not 0 }]) when Math.Abs(n) <= list.AsList.Count => list.AsList[n > 0 ? n - 1 : list.AsList.Count + n],
        ("index", [{ HasUnknown: false } list, var item]) => Position(list.AsList.ToList().FindIndex(other => other.IsEqual(item) == true)),
        ("append", [{ Kind: not ValueKind.Unknown } list, var item, .. var rest]) => Value.List(list.AsList.Append(item), Separator(list, rest)),
        ("join", [var list, var other, .. var rest]) => Value.List(list.AsList.Concat(other.AsList), Separator(list.AsList.Count > 1 ? list : other, rest)),
        ("type-of", [{ Kind: not ValueKind.String } value]) => Value.Of(value.Kind == ValueKind.Boolean ? "bool" : value.Kind.ToString().ToLowerInvariant()),

        // A colour is read as a string, so only a word that looks like none is surely one.
        ("type-of", [{ Text: not ['#', ..] }]) => Value.Of("string"),
        _ => null,
    };

    private static Value? OnStrings(string name, ImmutableArray<Value> arguments) => (name, arguments) switch
    {
        ("quote" or "unquote" or "e", [var value]) => value,
        ("inspect", [var value]) => Value.Of(value == Value.Null ? "null" : value.ToString()),
        ("selector-append", _) when arguments.All(part => !part.ToString().Contains(",")) => Value.Of(string.Concat(arguments.AsEnumerable())),
        (_, [{ Kind: ValueKind.String, Text: var text }, .. var rest]) => (name, rest) switch
        {
            ("to-lower-case", []) => Value.Of(text.ToLowerInvariant()),
            ("to-upper-case", []) => Value.Of(text.ToUpperInvariant()),
            ("str-length", []) => Value.Of(text.Length),
            ("str-index", [var part]) => Position(text.IndexOf(part.ToString(), StringComparison.Ordinal)),
            ("str-slice", [{ AsInteger: { } first }]) => Slice(text, first, -1),
            ("str-slice", [{ AsInteger: { } first }, { AsInteger: { } last }]) => Slice(text, first, last),
            _ => null,
        },
        _ => null,
    };

    private static Value? OnNumbers(string name, ImmutableArray<Value> arguments) => arguments is not [{ Kind: ValueKind.Number } number, .. var rest] ? null : (name, rest) switch
    {
        ("div", [var divisor]) => Operators.Apply("/", number, divisor),
        ("abs", []) => Value.Of(Math.Abs(number.Amount), number.Text),
        ("ceil", []) => Value.Of(Math.Ceiling(number.Amount), number.Text),
        ("floor", []) => Value.Of(Math.Floor(number.Amount), number.Text),
        ("round", []) => Value.Of(Math.Round(number.Amount, MidpointRounding.AwayFromZero), number.Text),
        _ => null,
    };

    private static bool IsMap(Value value) => value.Kind == ValueKind.Map || value is { Kind: ValueKind.List, Items.Count: 0 };

    private static bool HasUnknownKey(Value map) => map.Items.Any(entry => entry.Items[0].HasUnknown);

    private static Value? Get(Value map, Value key) =>
        map == Value.Null ? null
        : !IsMap(map) ? Value.Unknown
        : map.Items.FirstOrDefault(entry => entry.Items[0].IsEqual(key) == true)?.Items[1] ?? (HasUnknownKey(map) ? Value.Unknown : null);

    private static Value Merge(IEnumerable<Value> entries) =>
        Value.Map(entries.GroupBy(entry => (entry.Items[0].Kind, entry.Items[0].ToString())).Select(same => same.Last()));

    private static Value Position(int index) => index < 0 ? Value.Null : Value.Of(index + 1);

    private static string Separator(Value list, ImmutableArray<Value> given) =>
        given is [{ Text: "comma" }, ..] ? ", " : given is [{ Text: "space" }, ..] || !list.IsCollection ? " " : list.Text;

    private static Value Slice(string text, int first, int last)
    {
        var start = Math.Max((first < 0 ? text.Length + first + 1 : first) - 1, 0);
        var end = Math.Min(last < 0 ? text.Length + last + 1 : last, text.Length);
        return Value.Of(start < end ? text[start..end] : "");
    }
}
