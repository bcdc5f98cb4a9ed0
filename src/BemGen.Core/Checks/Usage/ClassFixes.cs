using BemGen.Code;
using BemGen.Markup;

namespace BemGen.Checks;

internal static class ClassFixes
{
    /// <summary>Puts classes in place of a word, but for those that the list has already.</summary>
    public static Finding Replace(Finding finding, Document document, ClassValue value, ClassWord word, string classes)
    {
        var present = value
            .Words.Where(other => other.IsWhole && (other.Branch == 0 || other.Branch == word.Branch))
            .Select(other => other.Text);
        var added = string.Join(" ", classes.Words().Except(value.IsSelector ? [] : present));
        var (text, span) = (document.Text, word.Span);
        if (added.Length > 0)
        {
            return finding with { Replacement = added };
        }

        // Remove the word with one adjacent space. A word that is a whole string cannot be removed.
        return text.At(span.End) == ' '
                ? finding with
                {
                    Replacement = "",
                    ReplacedSpan = span with { Length = span.Length + 1 },
                }
            : text.At(span.Start - 1) == ' '
                ? finding with
                {
                    Replacement = "",
                    ReplacedSpan = TextSpan.FromBounds(span.Start - 1, span.End),
                }
            : finding with { Replacement = classes };
    }
}
