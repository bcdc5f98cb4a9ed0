using System.Collections.Immutable;

namespace BemGen.Sass.Values;

/// <summary>
/// The functions of Sass that names are made with, by their global names. Any other gives an unknown value.
/// </summary>
internal static class BuiltIns
{
    private static readonly HashSet<string> CssFunctions =
    [
        "linear-gradient",
        "radial-gradient",
        "cubic-bezier",
        "translate",
        "translateX",
        "translateY",
        "scale",
        "rotate",
        "repeat",
        "minmax",
        "blur",
        "unique-id",
    ];

    /// <summary>The global name of a member of a module such as <c>sass:map</c>.</summary>
    public static string GlobalName(string module, string member) =>
        (module, member) switch
        {
            ("sass:map", _) => "map-" + member,
            ("sass:string", "index" or "length" or "slice" or "insert" or "split") => "str-" + member,
            ("sass:selector", not "simple-selectors") => "selector-" + member,
            ("sass:list", "separator" or "slash") => "list-" + member,
            ("sass:math", "is-unitless") => "unitless",
            ("sass:math", "compatible") => "comparable",
            ("sass:color", "adjust" or "scale" or "change") => "color-" + member,
            _ => member,
        };

    /// <summary>Only the functions that stylesheets test for, to tell versions of Sass apart.</summary>
    public static bool Exists(string name) =>
        name is "get-function" or "div" or "call" or "content-exists"
        || name.StartsWithOrdinal("map-")
        || name.StartsWithOrdinal("str-")
        || Colours.IsMadeBy(name);

    public static Value Call(string name, ImmutableArray<Value> arguments)
    {
        if (Colours.IsMadeBy(name) || CssFunctions.Contains(name))
        {
            return Value.Opaque(Colours.IsMadeBy(name) ? "color" : "string");
        }

        return (name, arguments) switch
        {
            ("type-of", [var value]) => value.Type is { } type ? Value.From(type) : Value.Unknown,
            ("inspect", [var value]) => Value.From(Inspect(value)),
            ("keywords", [var rest]) => rest.Keywords ?? Value.Unknown,
            ("feature-exists", _) => Value.True,
            (_, [var first, .. var rest]) when first.Type is not null => OnFirst(name, first, rest) ?? Value.Unknown,
            _ => Value.Unknown,
        };
    }

    /// <summary>Sass counts from 1, and has null for what is not there.</summary>
    public static Value Position(int index) => index < 0 ? Value.Null : Value.From(index + 1);

    private static Value? OnFirst(string name, Value first, ImmutableArray<Value> rest) =>
        MapFunctions.Call(name, first, rest)
        ?? ListFunctions.Call(name, first, rest)
        ?? StringFunctions.Call(name, first, rest)
        ?? NumberFunctions.Call(name, first, rest)
        ?? SelectorFunctions.Call(name, first, rest);

    private static string Inspect(Value value) =>
        value switch
        {
            { Kind: ValueKind.Null } => "null",
            { IsCollection: true, Items: [] } => "()",
            { Kind: ValueKind.List, Text: ", ", Items: [var only] } => $"({only},)",
            _ => value.ToString(),
        };
}
