using BemGen.Code;
using BemGen.Facts;
using BemGen.Frameworks;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>BEM101, BEM107 and BEM110 for one list of classes: the verdict on each name, and what its place adds.</summary>
internal sealed class UnknownClasses(ProjectFacts facts, ClassJudge judge)
{
    private readonly HookRows _hookRows = new(facts.Styles, facts.Known, facts.Written);
    private readonly SpaceSlips _spaces = new(facts.Known, facts.Written);

    public IEnumerable<Finding> In(Document document, ClassValue value)
    {
        var ofSpaces = _spaces.In(document, value).ToList();
        foreach (
            var word in value.Words.Where(word =>
                word.IsWhole && !ofSpaces.Exists(found => found.Span.Contains(word.Span.Start))
            )
        )
        {
            if (judge.Judge(word.Text, value.Evidence) is { } verdict && !IsExcused(document, value, word, verdict))
            {
                // Only an attribute takes several classes where one stood.
                var fits =
                    verdict.Meant is { } meant
                    && Escape.IsPlain(meant)
                    && (value is AttributeValue || !meant.Contains(" "));
                yield return new Finding(verdict.Kind, document.Path, word.Span, verdict.Message)
                {
                    Class = word.Text,
                    Replacement = fits && word.Span.In(document.Text) == word.Text ? verdict.Meant : null,
                    IsFixCertain =
                        verdict.IsCertain && value.Evidence == Evidence.Certain && !LeavesItsBase(value, word, verdict),
                };
            }
        }

        foreach (var finding in ofSpaces)
        {
            yield return finding;
        }
    }

    private bool IsExcused(Document document, ClassValue value, ClassWord word, Verdict verdict) =>
        (verdict.Meant is { } near && _hookRows.Contain(document, value, near))
        || (
            verdict.Kind == DiagnosticKinds.Strict
                ? value.IsSelector
                : verdict.Slip is null && IsDefaultArm(value, word) && !IsInTable(document.Text, word)
        )
        || (verdict.Slip is { Meant: [] } && IsBaseOfAnother(value, word))
        || KnownFrameworks.IsLeftByTemplate(word.Text, document.Path);

    // In "tabs tabs--list", tabs__list would put the styles of a child on its parent.
    private bool LeavesItsBase(ClassValue value, ClassWord word, Verdict verdict) =>
        facts.Known.AsChild(word.Text) is { Parts.Modifier: not null } modifier
        && value.Words.Any(other => other.Text == modifier.Base)
        && facts.Known.Find(verdict.Meant ?? "")?.Base != modifier.Base;

    // In "month month-3", month is a base class and not a class that lost its value.
    private static bool IsBaseOfAnother(ClassValue value, ClassWord word) =>
        value.Words.Any(other => other.Text.StartsWithOrdinal(word.Text + "-"));

    // A dictionary's values are read like the arms of a choice, but its last value is not a default.
    private static bool IsInTable(string text, ClassWord word)
    {
        var quote = text.SkipBackWhile(Math.Min(word.Span.Start, text.Length), c => c is not ('"' or '\'' or '`')) - 1;
        return quote > 0 && text.At(text.SkipBackWhile(quote, char.IsWhiteSpace) - 1) is '=' or ',';
    }

    // In done ? "step--done" : "step--waiting", the base class has the styles of the last arm.
    private bool IsDefaultArm(ClassValue value, ClassWord word)
    {
        if (word.Branch == 0 || facts.Known.AsChild(word.Text) is not { Parts.Modifier: not null } modifier)
        {
            return false;
        }

        var others = value
            .Words.Where(other =>
                other.Branch != 0
                && other.Text != word.Text
                && modifier.Convention.Split(other.Text) is { Modifier: not null } parts
                && parts.Base == modifier.Parts.Base
            )
            .ToList();
        var isLastArm = value.Words.Any(same =>
            same.Text == word.Text && others.TrueForAll(other => other.Branch < same.Branch)
        );
        return isLastArm && others.Count > 0 && others.TrueForAll(other => facts.Known.HasRule(other.Text));
    }
}
