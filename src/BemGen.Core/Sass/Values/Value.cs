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

    /// <summary>A function, a mixin or a Less ruleset.</summary>
    Callable,
}

/// <summary>A Sass or Less value, as far as selectors can depend on it.</summary>
internal sealed class Value
{
    public static readonly Value Unknown = new(ValueKind.Unknown, SelectorReader.Unknown.ToString())
    {
        HasUnknown = true,
    };
    public static readonly Value Null = new(ValueKind.Null, "");
    public static readonly Value True = new(ValueKind.Boolean, "true");
    public static readonly Value False = new(ValueKind.Boolean, "false");

    // A value may double in each round of a loop; past these it becomes unknown.
    private const int MaxSize = 1_000_000;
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

    public bool IsUnknown => Kind == ValueKind.Unknown;

    /// <summary>
    /// What <c>type-of</c> says where the kind does not. A colour's text is unknown, yet it is surely no null and no
    /// map.
    /// </summary>
    public string? TypeName { get; private init; }

    /// <summary>What a callable runs.</summary>
    public object? Target { get; private init; }

    /// <summary>For the rest of a call's arguments: a map of those that were given by name.</summary>
    public Value? Keywords { get; private init; }

    /// <summary>Null where that is not known.</summary>
    public bool? IsTrue => IsUnknown && TypeName is null ? null : this != False && this != Null;

    /// <summary>In Less, only the word true is.</summary>
    public bool? IsKeywordTrue => IsTrue is null ? null : Text == "true";

    public bool IsCollection => Kind is ValueKind.List or ValueKind.Map;

    public IReadOnlyList<Value> AsList => IsCollection ? Items : [this];

    public int? AsInteger =>
        Kind == ValueKind.Number && Math.Abs(Amount) < int.MaxValue && Amount == Math.Floor(Amount)
            ? (int)Amount
            : null;

    private int Depth { get; init; }

    public static Value From(bool? condition) =>
        condition is null ? Unknown
        : condition.Value ? True
        : False;

    public static Value From(string text) =>
        text.Length > MaxSize || text.IndexOf(SelectorReader.Unknown) >= 0
            ? Opaque("string")
            : new(ValueKind.String, text);

    public static Value Opaque(string typeName) =>
        new(ValueKind.Unknown, Unknown.Text) { HasUnknown = true, TypeName = typeName };

    public static Value Callable(string typeName, object target) =>
        new(ValueKind.Callable, Unknown.Text) { TypeName = typeName, Target = target };

    /// <summary>What is known of a value that is one of two.</summary>
    public static Value Either(Value one, Value other) =>
        one.IsEqual(other) == true ? one
        : one.Type == other.Type && one.Type is "color" or "number" or "string" ? Opaque(one.Type)
        : Unknown;

    public static Value Arguments(IEnumerable<Value> items, Value keywords) =>
        Collection(ValueKind.List, [.. items], ", ", keywords);

    public static Value From(double amount, string unit = "") =>
        double.IsNaN(amount) || double.IsInfinity(amount) ? Unknown : new(ValueKind.Number, unit) { Amount = amount };

    public static Value List(IEnumerable<Value> items, string separator) =>
        Collection(ValueKind.List, [.. items], separator);

    public static Value Entry(Value key, Value value) => Collection(ValueKind.List, [key, value], " ");

    /// <summary>An entry that was too large to keep spoils its map.</summary>
    public static Value Map(IEnumerable<Value> entries)
    {
        Value[] all = [.. entries];
        return Array.Exists(all, entry => entry.IsUnknown) ? Unknown : Collection(ValueKind.Map, all, ", ");
    }

    /// <summary>What <c>type-of</c> gives, or null where that is not known.</summary>
    public string? Type =>
        TypeName
        ?? Kind switch
        {
            ValueKind.Unknown => null,
            ValueKind.Null => "null",
            ValueKind.Boolean => "bool",
            ValueKind.Number => "number",
            ValueKind.Map => "map",
            ValueKind.List => Keywords is null ? "list" : "arglist",
            _ => Colours.IsColour(Text) ? "color" : "string",
        };

    /// <summary>Each string and number in it, as text.</summary>
    public IEnumerable<string> Strings() =>
        Kind is ValueKind.String or ValueKind.Number ? [ToString()] : Items.SelectMany(item => item.Strings());

    /// <summary>Null where that is not known.</summary>
    public bool? IsEqual(Value other)
    {
        if (IsUnknown || other.IsUnknown)
        {
            return Type is null || other.Type is null || Type == other.Type ? null : false;
        }

        if (Kind == ValueKind.String && other.Kind == ValueKind.String && Text != other.Text)
        {
            return Colours.AreEqual(Text, other.Text);
        }

        if (!IsCollection || !other.IsCollection)
        {
            return Kind == other.Kind
                && Text == other.Text
                && Math.Abs(Amount - other.Amount) < 1e-11
                && Target == other.Target;
        }

        return Items.Count == other.Items.Count
            ? Items.Zip(other.Items, (a, b) => a.IsEqual(b)).Aggregate((bool?)true, (all, same) => all & same)
            : false;
    }

    /// <summary>What interpolation writes.</summary>
    public override string ToString() =>
        Kind switch
        {
            ValueKind.Number => Amount.ToString("0.##########", CultureInfo.InvariantCulture) + Text,
            ValueKind.List => string.Join(Text, Items.Where(item => item != Null)),
            ValueKind.Map => Unknown.Text,
            _ => Text,
        };

    private static Value Collection(ValueKind kind, Value[] items, string separator, Value? keywords = null)
    {
        var (size, depth, hasUnknown) = (1L, 1, false);
        foreach (var item in items)
        {
            size += item.Size;
            depth = Math.Max(depth, item.Depth + 1);
            hasUnknown |= item.HasUnknown;
        }

        return size > MaxSize || depth > MaxDepth
            ? Unknown
            : new(kind, separator)
            {
                Items = items,
                Size = (int)size,
                Depth = depth,
                HasUnknown = hasUnknown,
                Keywords = keywords,
            };
    }
}
