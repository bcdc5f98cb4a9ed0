using System.Collections.Immutable;

namespace BemGen.Sass.Values;

internal static class StringFunctions
{
    public static Value? Call(string name, Value first, ImmutableArray<Value> rest)
    {
        if (name is "quote" or "unquote")
        {
            return first;
        }

        var text = first.Text;
        return first.Kind != ValueKind.String || rest.Any(value => value.HasUnknown)
            ? null
            : (name, rest) switch
            {
                ("to-lower-case", []) => Value.From(text.ToLowerInvariant()),
                ("to-upper-case", []) => Value.From(text.ToUpperInvariant()),
                ("str-length", []) => Value.From(text.Length),
                ("str-index", [var part]) => BuiltIns.Position(text.IndexOf(part.ToString(), StringComparison.Ordinal)),
                ("str-slice", [{ AsInteger: { } start }]) => Slice(text, start, -1),
                ("str-slice", [{ AsInteger: { } start }, { AsInteger: { } last }]) => Slice(text, start, last),
                ("str-insert", [var part, { AsInteger: { } at }]) => Value.From(
                    text.Insert(Within(text, at < 0 ? text.Length + at + 1 : at - 1), part.ToString())
                ),
                ("str-split", [{ Text: [_, ..] separator }]) => Value.List(
                    text.Split([separator], StringSplitOptions.None).Select(Value.From),
                    ", "
                ),
                _ => null,
            };
    }

    private static int Within(string text, int index) => Math.Min(Math.Max(index, 0), text.Length);

    private static Value Slice(string text, int first, int last)
    {
        var start = Within(text, first < 0 ? text.Length + first : first - 1);
        var end = Within(text, last < 0 ? text.Length + last + 1 : last);
        return Value.From(start < end ? text[start..end] : "");
    }
}
