using System.Collections.Immutable;
using BemGen.Css;

namespace BemGen.Sass.Values;

internal static class SelectorFunctions
{
    private const int MaxSelectors = 1024;

    public static Value? Call(string name, Value first, ImmutableArray<Value> rest) =>
        first.HasUnknown || rest.Any(value => value.HasUnknown)
            ? null
            : (name, rest) switch
            {
                ("selector-parse", []) => Parse(first.ToString()),
                ("selector-append", _) => rest.Aggregate(Parse(first.ToString()), (outer, inner) =>
                    Combine(outer, inner, (a, b) => a + b)
                ),
                ("selector-nest", _) => rest.Aggregate(Parse(first.ToString()), (outer, inner) =>
                    Combine(outer, inner, (a, b) => b.Contains("&") ? b.Replace("&", a) : $"{a} {b}")
                ),
                ("selector-unify", [var other]) => Combine(Parse(first.ToString()), other, Unify),
                ("selector-replace", [var old, var other]) => Replace(
                    first.ToString(),
                    old.ToString(),
                    other.ToString()
                ),
                ("simple-selectors", []) => Value.List(SimpleSelectors(first.ToString()).Select(Value.From), ", "),
                _ => null,
            };

    /// <summary>A selector list as Sass holds it: a list of selectors, each a list of its compounds.</summary>
    public static Value Parse(string list) =>
        list.IndexOf(SelectorReader.Unknown) >= 0
            ? Value.Unknown
            : Value.List(
                Split(list, ',').Select(selector => Value.List(Split(selector, ' ').Select(Value.From), " ")),
                ", "
            );

    private static List<string> Split(string text, char separator) =>
        Prelude.Split(text, new TextSpan(0, text.Length), separator).ConvertAll(span => span.In(text));

    private static Value Combine(Value outer, Value inner, Func<string, string, string> join)
    {
        var (firsts, seconds) = (Split(outer.ToString(), ','), Split(inner.ToString(), ','));
        var isTooLarge =
            (long)firsts.Count * seconds.Count > MaxSelectors
            || (long)outer.Size * inner.Size > MaxSelectors * MaxSelectors;
        return isTooLarge ? Value.Unknown : Parse(string.Join(",", firsts.SelectMany(_ => seconds, join)));
    }

    // An element's name goes before the classes of its compound.
    private static string Unify(string selector, string compound) =>
        char.IsLetter(compound[0]) && !compound.Contains(" ")
            ? selector.Insert(selector.LastIndexOf(' ') + 1, compound)
            : selector + compound;

    private static Value Replace(string list, string old, string replacement) =>
        (long)list.Length * replacement.Length > MaxSelectors * MaxSelectors || SimpleSelectors(old).Count != 1
            ? Value.Unknown
            : Parse(string.Concat(SimpleSelectors(list).Select(simple => simple == old ? replacement : simple)));

    private static List<string> SimpleSelectors(string text)
    {
        List<string> simple = [];
        for (var at = 0; at < text.Length; )
        {
            var end = text[at] is '.' or '#' or ':' or '%'
                ? CssText.SkipName(text, at + 1, text.Length)
                : Math.Max(CssText.SkipName(text, at, text.Length), Prelude.Skip(text, at, text.Length));
            simple.Add(text[at..end]);
            at = end;
        }

        return simple;
    }
}
