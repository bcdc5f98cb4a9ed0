using System.Globalization;
using BemGen.Css;

namespace BemGen.Sass.Values;

internal enum ValueKind
{
    /// <summary>Only the real compiler knows it. Whatever is made from it is unknown too.</summary>
    Unknown,
    Null,
    Boolean,
    Number,
    String,
    List,
    Map,
}

/// <summary>A Sass or Less value, as far as selectors can depend on it.</summary>
internal sealed class Value
{
    public static readonly Value Unknown = new(ValueKind.Unknown, SelectorReader.Unknown.ToString()) { HasUnknown = true };
    public static readonly Value Null = new(ValueKind.Null, "");
    public static readonly Value True = new(ValueKind.Boolean, "true");
    public static readonly Value False = new(ValueKind.Boolean, "false");

    // A value may double in each round of a loop; past these it becomes unknown.
    private const int MaxSize = 200_000;
    private const int MaxDepth = 32;

    private Value(ValueKind kind, string text) => (Kind, Text, Size) = (kind, text, text.Length + 1);

    public ValueKind Kind { get; }

    /// <summary>A string's text, a number's unit or a list's separator.</summary>
    public string Text { get; }

    public double Amount { get; private init; }

    /// <summary>A list's items, or a map's entries as lists of two.</summary>
    public IReadOnlyList<Value> Items { get; private init; } = [];

    public bool HasUnknown { get; private init; }

    /// <summary>Roughly the length of its text, which is what working with it costs.</summary>
    public int Size { get; private init; }

    /// <summary>Null where that is not known.</summary>
    public bool? IsTrue => Kind == ValueKind.Unknown ? null : this != False && this != Null;

    public bool IsCollection => Kind is ValueKind.List or ValueKind.Map;

    public IReadOnlyList<Value> AsList => IsCollection ? Items : [this];

    public int? AsInteger => Kind == ValueKind.Number && Math.Abs(Amount) < int.MaxValue && Amount == Math.Floor(Amount) ? (int)Amount : null;

    private int Depth { get; init; }

    public static Value Of(bool? condition) => condition is null ? Unknown : condition.Value ? True : False;

    public static Value Of(string text) => text.Length > MaxSize || text.IndexOf(SelectorReader.Unknown) >= 0 ? Unknown : new(ValueKind.String, text);

    public static Value Of(double amount, string unit = "") =>
        double.IsNaN(amount) || double.IsInfinity(amount) ? Unknown : new(ValueKind.Number, unit) { Amount = amount };

    public static Value List(IEnumerable<Value> items, string separator) => Collection(ValueKind.List, [.. items], separator);

    public static Value Entry(Value key, Value value) => Collection(ValueKind.List, [key, value], " ");

    public static Value Map(IEnumerable<Value> entries) => Collection(ValueKind.Map, [.. entries], ", ");

    /// <summary>Null where that is not known.</summary>
    public bool? IsEqual(Value other) =>
        HasUnknown || other.HasUnknown ? (IsCollection && other.Kind == ValueKind.Null) || (other.IsCollection && Kind == ValueKind.Null) ? false : null
        : IsCollection && other.IsCollection ? Items.Count == other.Items.Count && Items.Zip(other.Items, (a, b) => a.IsEqual(b)).All(same => same == true)
        : Kind == other.Kind && Text == other.Text && Amount == other.Amount;

    /// <summary>What interpolation writes.</summary>
    public override string ToString() => Kind switch
    {
        ValueKind.Number => Amount.ToString("0.##########", CultureInfo.InvariantCulture) + Text,
        ValueKind.List => string.Join(Text, Items.Where(item => item != Null)),
        ValueKind.Map => Unknown.Text,
        _ => Text,
    };

    private static Value Collection(ValueKind kind, Value[] items, string separator)
    {
        var (size, depth, hasUnknown) = (1L, 1, false);
        foreach (var item in items)
        {
            (size, depth, hasUnknown) = (size + item.Size, Math.Max(depth, item.Depth + 1), hasUnknown || item.HasUnknown);
        }

        return size > MaxSize || depth > MaxDepth ? Unknown : new(kind, separator) { Items = items, Size = (int)size, Depth = depth, HasUnknown = hasUnknown };
    }
}
