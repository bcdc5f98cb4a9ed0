using BemGen.Css;
using BemGen.Facts;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM101 in a stylesheet: a selector misspells a library's class, and nothing writes the misspelt one.</summary>
internal static class SelectorSlips
{
    public static IEnumerable<Finding> In(ProjectSheet sheet, ProjectFacts facts, CancellationToken cancellation)
    {
        var styles = facts.Styles;
        foreach (var (name, span) in styles.Others.IsEmpty ? [] : sheet.Reportable())
        {
            cancellation.ThrowIfCancellationRequested();

            // A library's script also sets classes that its stylesheet lacks, so only the plainest slips count.
            var words = WordIndex.WordsOf(name);
            var near = styles
                .Others.OneSlipFrom(name)
                .Concat(styles.Others.ByWords.WithLettersOf(words).Where(facts.Known.HasDelimiter));
            if (
                words.Length > 1
                && IsTypedOut(span.In(sheet.Text))
                && styles.Others.Find(name) is null
                && near.Where(styles.IsVendors).Distinct().ToList() is [var meant]
                && facts.Gaps.HomeOf(name) is null
                && !facts.Uses(cancellation).Contains(name)
            )
            {
                var message =
                    $"Nothing writes '{name}', and a library has a class that is spelt almost the same. Did you mean '{meant}'?";
                yield return new Finding(DiagnosticKinds.UnknownClass, sheet.File.FullPath, span, message)
                {
                    Class = name,
                    Replacement = span.In(sheet.Text) == "." + name ? "." + CssText.EscapeInName(meant) : null,
                };
            }
        }
    }

    // A name that a loop or a variable makes is no slip of the fingers.
    private static bool IsTypedOut(string selector) => !selector.Contains("{");
}
