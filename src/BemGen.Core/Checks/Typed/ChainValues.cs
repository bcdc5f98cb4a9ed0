using BemGen.Catalogs;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>BEM103 in typed code: one chain gives two values of a key, with no condition.</summary>
internal static class ChainValues
{
    public static IEnumerable<Finding> In(Document document, TypedChain chain)
    {
        var tokens = document.Code;
        Dictionary<Key, string?> given = [];
        foreach (var use in chain.Uses.Skip(chain.Uses.FindLastIndex(each => each.Member is Entity) + 1))
        {
            var arguments = tokens.Inside(tokens.IndexAt(use.Span.End));
            if (use.Member is Key called)
            {
                // Size(value) removes the earlier values, so those cannot conflict.
                given[called] = use.TakesAnyValue
                    ? null
                    : called.Values.FirstOrDefault(value => tokens.Is(arguments.To - 1, value.Name))?.Class;
            }

            var isAlways = arguments.Count == 0 || (arguments.Count == 1 && tokens.Is(arguments.From, "true"));
            var keys = use is { Member: Flag, Owner: Entity owner } && isAlways ? owner.Keys : [];
            foreach (var key in keys.Where(key => key.Values.Any(value => value.Flag == use.Member)))
            {
                if (given.Find(key) is { } first && first != use.Member.Class && IsForPage(document, use.Span))
                {
                    var message =
                        $"'{first}' and '{use.Member.Class}' are both values of the key '{key.OwnText}'. Keep one, or call {key.Name}(), which replaces.";
                    yield return new Finding(DiagnosticKinds.TwoValues, document.Path, use.Span, message)
                    {
                        Class = use.Member.Class,
                    };
                }

                given[key] = use.Member.Class;
            }
        }
    }

    // Elsewhere in C#, as in a test, the text with both classes may be what is wanted.
    private static bool IsForPage(Document document, TextSpan span) =>
        document.Kind.IsMarkup() || document.Values.Exists(value => value.Span.Contains(span.Start));
}
