using System.Collections.Concurrent;
using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The known classes with a name's start form a scale of numbers or sizes, and the name is not on it.</summary>
internal sealed class ValueSlips(KnownClasses known)
{
    private const int FewestSteps = 3;
    private const int MostListed = 8;

    // A longer number is an id.
    private const int MostDigits = 3;

    private static readonly string[] Sizes =
    [
        "xxxs",
        "xxs",
        "xs",
        "s",
        "sm",
        "small",
        "m",
        "md",
        "medium",
        "l",
        "lg",
        "large",
        "xl",
        "xlarge",
        "xxl",
        "xxxl",
    ];

    private readonly ConcurrentDictionary<string, List<Filler>> _scales = new();

    public Slip? Find(string name)
    {
        var words = WordIndex.WordsOf(name);
        if (words.Length < 2 || !WordIndex.CanIndex(words) || KnownFrameworks.IsIcon(name))
        {
            return null;
        }

        var hasValue = StepOf(words[^1]) is not null;
        if (ScaleAfter(hasValue ? [.. words.Take(words.Length - 1)] : words) is not [var first, .., var last] scale)
        {
            return null;
        }

        var values =
            scale.Count > MostListed
                ? $"from '{first.Name}' to '{last.Name}'"
                : $"of {string.Join(", ", scale.Select(step => $"'{step.Name}'"))}";
        return new Slip(
            SlipKind.Value,
            hasValue ? $"the value '{words[^1]}' is not on the scale of its kind" : "it lacks a value",
            []
        )
        {
            Advice = $"Use one {values}.",
        };
    }

    /// <summary>Its place on a scale. Null for a word that is no number and no size.</summary>
    public static double? StepOf(string word) =>
        word.Length <= MostDigits && word.All(c => c is >= '0' and <= '9')
            ? word.Aggregate(0.0, (number, digit) => (number * 10) + digit - '0')
        : Array.IndexOf(Sizes, word) is >= 0 and var size ? size - Sizes.Length
        : null;

    // Where most endings are other words, as after btn, a few sizes make no scale.
    private List<Filler> ScaleAfter(string[] start) => _scales.GetOrAdd(string.Join(" ", start), _ =>
        {
            var endings = known.ByWords(index => index.Inserting(start, start.Length)).ToList();
            List<Filler> steps =
            [
                .. endings.Where(ending => StepOf(ending.Word) is not null).OrderBy(ending => StepOf(ending.Word)),
            ];
            return steps.Count >= FewestSteps && steps.Count * 2 >= endings.Count ? steps : [];
        });
}
