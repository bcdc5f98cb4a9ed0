using System.Collections.Immutable;

namespace BemGen.Sass.Values;

internal static class ListFunctions
{
    public static Value? Call(string name, Value list, ImmutableArray<Value> rest)
    {
        var items = list.AsList;
        var allAreKnown = rest.All(other => other.Type is not null);
        return (name, rest) switch
        {
            ("length", []) => Value.From(items.Count),
            ("nth" or "extract", [var number]) when IndexOf(number, items) is { } index => items[index],
            ("set-nth", [var number, var item]) when IndexOf(number, items) is { } index => Value.List(
                items.Select((old, i) => i == index ? item : old),
                Separator(list)
            ),
            ("index", [var item]) => Find(items, item),
            ("append", [var item, .. var given]) => Value.List(items.Append(item), Separator(list, given)),
            ("join", [var other, .. var given]) when allAreKnown => Value.List(
                items.Concat(other.AsList),
                Separator(HasSeparator(list) ? list : other, given)
            ),
            ("zip", _) when allAreKnown => Zip([list, .. rest]),
            ("list-slash", _) => Value.List(rest.Prepend(list), " / "),
            ("list-separator", []) => Value.From(
                Separator(list) switch
                {
                    ", " => "comma",
                    " / " => "slash",
                    _ => "space",
                }
            ),
            _ => null,
        };
    }

    private static int? IndexOf(Value number, IReadOnlyList<Value> items) =>
        number.AsInteger is { } n and not 0 && Math.Abs(n) <= items.Count ? (n > 0 ? n - 1 : items.Count + n) : null;

    private static Value Find(IReadOnlyList<Value> items, Value wanted)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (items[i].IsEqual(wanted) is not false and var isIt)
            {
                return isIt is null ? Value.Unknown : BuiltIns.Position(i);
            }
        }

        return Value.Null;
    }

    private static Value Zip(Value[] lists) =>
        Value.List(
            Enumerable
                .Range(0, lists.Min(list => list.AsList.Count))
                .Select(i => Value.List(lists.Select(list => list.AsList[i]), " ")),
            ", "
        );

    private static bool HasSeparator(Value list) => list.Items.Count > 1 || list is { IsCollection: true, Text: ", " };

    private static string Separator(Value list, IReadOnlyList<Value>? given = null) =>
        given switch
        {
            [{ Text: "comma" }, ..] => ", ",
            [{ Text: "space" }, ..] => " ",
            _ => list.IsCollection ? list.Text : " ",
        };
}
