using BemGen.Code;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>BEM101 for a space too few, too many or of the wrong kind, which only the whole list of classes shows.</summary>
internal sealed class SpaceSlips(KnownClasses known, WrittenClasses written, ClassJudge judge)
{
    public IEnumerable<Finding> In(Document document, ClassValue value)
    {
        if (value is not { Evidence: Evidence.Certain, IsSelector: false })
        {
            return [];
        }

        var cut = value.Words.Zip(value.Words.Skip(1), (first, second) => CutInTwo(document, value, first, second));
        var joined = value.Words.Select(word =>
            JoinedBySpace(document, word) ?? JoinedToCode(document, word) ?? TakenForAddress(document, value, word)
        );
        return cut.Concat(joined).OfType<Finding>();
    }

    private static Finding Report(Document document, TextSpan span, string name, string message, string? fix = null) =>
        new(DiagnosticKinds.UnknownClass, document.Path, span, message)
        {
            Class = name,
            Replacement = fix,
            Safety = SlipKind.Separators.Safety,
        };

    private bool IsUnknown(string name) => known.Find(name) is null && !known.HasOtherRule(name);

    // ui-grid cell. Where the first word is a class too, as in "card active", the second is likelier a state.
    private Finding? CutInTwo(Document document, ClassValue value, ClassWord first, ClassWord second)
    {
        var areNeighbours = first.IsWhole && second.IsWhole && second.Span.Start == first.Span.End + 1;
        if (!areNeighbours || !IsUnknown(second.Text) || !IsUnknown(first.Text))
        {
            return null;
        }

        var whole = $"{first.Text}-{second.Text}";
        var slip = new Slip(SlipKind.Separators, "a space seems to cut a known class in two", [whole]);
        var isMeant = known.HasRule(whole) && value.Words.All(word => word.Text != whole);
        if (!isMeant || written.IsHook(second.Text) || judge.Cover.Of(second.Text, slip) is not null)
        {
            return null;
        }

        var message = $"'{second.Text}' is in no stylesheet: {slip.Cause}. Did you mean '{whole}'?";
        var span = TextSpan.FromBounds(first.Span.Start, second.Span.End);
        return Report(document, span, second.Text, message, Escape.IsPlain(whole) ? whole : null);
    }

    private Finding? JoinedBySpace(Document document, ClassWord word)
    {
        if (
            !word.IsWhole
            || !word.Text.Any(char.IsWhiteSpace)
            || word.Text.Words().All(IsUnknown)
            || !IsUnknown(word.Text)
        )
        {
            return null;
        }

        var space = word.Text.First(char.IsWhiteSpace);
        var kind = space == '\u00A0' ? "a no-break space" : "a space that is not ASCII";
        var message =
            $"'{word.Text}' is one class to a browser, because it holds {kind} (U+{(int)space:X4}). Type a plain space.";
        var meant = string.Join(" ", word.Text.Words());
        var canFix = word.Span.In(document.Text) == word.Text && Escape.IsPlain(meant);
        return Report(document, word.Span, word.Text, message, canFix ? meant : null);
    }

    // a@(on ? "b" : "")
    private Finding? JoinedToCode(Document document, ClassWord word)
    {
        if (word.IsWhole || word.Text.IndexOf(ClassWords.Unknown) >= 0 || word.Span.Length >= word.Text.Length)
        {
            return null;
        }

        var (first, second) = (word.Text[..word.Span.Length], word.Text[word.Span.Length..]);
        var message = $"'{word.Text}' is in no stylesheet: {SeparatorSlips.LacksSpace}. Put a space after '{first}'.";
        return known.HasRule(first) && known.HasRule(second) && IsUnknown(word.Text)
            ? Report(document, word.Span, word.Text, message)
            : null;
    }

    // prose@Size
    private Finding? TakenForAddress(Document document, ClassValue value, ClassWord word)
    {
        var mark = word.Text.IndexOf('@');
        var isLiteral = mark > 0 && value is AttributeValue && word.Span.In(document.Text) == word.Text;
        if (!isLiteral || !document.Kind.IsRazor() || !IsUnknown(word.Text))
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
        return isCode && known.Find(first) is not null ? Report(document, word.Span, word.Text, message) : null;
    }
}
