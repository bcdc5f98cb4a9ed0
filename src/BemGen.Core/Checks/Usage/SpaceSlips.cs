using BemGen.Code;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>BEM101 for a space too few or too many, which only the whole list of classes shows.</summary>
internal sealed class SpaceSlips(KnownClasses known, WrittenClasses written)
{
    public IEnumerable<Finding> In(Document document, ClassValue value)
    {
        if (value is not { Evidence: Evidence.Certain, IsSelector: false })
        {
            return [];
        }

        var cut = value.Words.Zip(value.Words.Skip(1), (first, second) => CutInTwo(document, first, second));
        var joined = value.Words.Select(word => JoinedToCode(document, word) ?? TakenForAddress(document, value, word));
        return cut.Concat(joined).OfType<Finding>();
    }

    private static Finding Slip(Document document, TextSpan span, string name, string message, string? replacement) =>
        new(DiagnosticKinds.UnknownClass, document.Path, span, message)
        {
            Class = name,
            Replacement = replacement,
            IsFixCertain = replacement is not null,
        };

    private bool IsUnknown(string name) => known.Find(name) is null && !known.HasOtherRule(name);

    // ui-grid cell
    private Finding? CutInTwo(Document document, ClassWord first, ClassWord second)
    {
        var areNeighbours = first.IsWhole && second.IsWhole && second.Span.Start == first.Span.End + 1;
        if (
            !areNeighbours
            || !IsUnknown(second.Text)
            || !known.HasRule($"{first.Text}-{second.Text}")
            || written.IsHook(second.Text)
        )
        {
            return null;
        }

        // In "btn primary" the first word is a class too, and stays.
        var whole = $"{first.Text}-{second.Text}";
        var meant = IsUnknown(first.Text) ? whole : $"{first.Text} {whole}";
        var message =
            $"'{second.Text}' is in no stylesheet: a space seems to cut a known class in two. Did you mean '{meant}'?";
        return Slip(
            document,
            TextSpan.FromBounds(first.Span.Start, second.Span.End),
            second.Text,
            message,
            Escape.IsPlain(meant) ? meant : null
        );
    }

    // a@(on ? "b" : "")
    private Finding? JoinedToCode(Document document, ClassWord word)
    {
        if (word.IsWhole || word.Text.IndexOf(ClassWords.Unknown) >= 0 || word.Span.Length >= word.Text.Length)
        {
            return null;
        }

        var (first, second) = (word.Text[..word.Span.Length], word.Text[word.Span.Length..]);
        if (!known.HasRule(first) || !known.HasRule(second) || !IsUnknown(word.Text))
        {
            return null;
        }

        var message = $"'{word.Text}' is in no stylesheet: {SeparatorSlips.LacksSpace}. Put a space after '{first}'.";
        return Slip(document, word.Span, word.Text, message, replacement: null);
    }

    // prose@Size
    private Finding? TakenForAddress(Document document, ClassValue value, ClassWord word)
    {
        var mark = word.Text.IndexOf('@');
        if (
            mark <= 0
            || value is not AttributeValue
            || !document.Kind.IsRazor()
            || word.Span.In(document.Text) != word.Text
            || !IsUnknown(word.Text)
        )
        {
            return null;
        }

        // A responsive suffix such as @md is meant as text.
        var (first, code) = (word.Text[..mark], word.Text[(mark + 1)..]);
        var tokens = document.Code;
        var isCode =
            char.IsUpper(code.At(0))
            || code.Contains(".")
            || Enumerable.Range(0, tokens.Count).Any(at => tokens.Is(at, code));
        var message =
            $"'{word.Text}' is in no stylesheet: Razor takes it for an e-mail address, and writes it as text. Write '{first} @{code}', or '{first}@({code})'.";
        return isCode && known.Find(first) is not null
            ? Slip(document, word.Span, word.Text, message, replacement: null)
            : null;
    }
}
