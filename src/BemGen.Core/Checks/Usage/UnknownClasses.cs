using BemGen.Code;
using BemGen.Facts;
using BemGen.Frameworks;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>BEM101, BEM107 and BEM110 for one list of classes: the verdict on each name, and what its place adds.</summary>
internal sealed class UnknownClasses(ProjectFacts facts, ClassJudge judge)
{
    private readonly SpaceSlips _spaces = new(facts.Known, facts.Written, judge);

    public IEnumerable<Finding> In(Document document, ClassValue value)
    {
        var ofSpaces = _spaces.In(document, value).ToList();
        foreach (
            var word in value.Words.Where(word =>
                word.IsWhole && !ofSpaces.Exists(found => found.Span.Contains(word.Span.Start))
            )
        )
        {
            if (VerdictAt(document, value, word) is { Kind: { } kind } verdict)
            {
                yield return Report(document, value, word, kind, verdict);
            }
        }

        foreach (var finding in ofSpaces)
        {
            yield return finding;
        }
    }

    public Verdict VerdictAt(Document document, ClassValue value, ClassWord word)
    {
        var verdict = judge.Judge(word.Text, value.Evidence);
        return verdict.Kind is not null && ExcuseOf(document, value, word, verdict) is { } excuse
            ? Verdict.Quiet(excuse)
            : verdict;
    }

    private Finding Report(Document document, ClassValue value, ClassWord word, DiagnosticKind kind, Verdict verdict)
    {
        var finding = new Finding(kind, document.Path, word.Span, verdict.Message) { Class = word.Text };

        // Only an attribute takes several classes where one stood.
        var fits =
            verdict.Meant is { } meant && Escape.IsPlain(meant) && (value is AttributeValue || !meant.Contains(" "));
        if (!fits || word.Span.In(document.Text) != word.Text)
        {
            return finding;
        }

        var isSure = value.Evidence == Evidence.Certain && !ChangesKind(word.Text, verdict.Meant ?? "");
        return ClassFixes.Replace(finding, document, value, word, verdict.Meant ?? "") with
        {
            Safety = isSure ? verdict.Safety : FixSafety.Offered,
        };
    }

    private string? ExcuseOf(Document document, ClassValue value, ClassWord word, Verdict verdict)
    {
        // In "month month-3", month is a base class and not a class that lost its value.
        var isBaseOfAnother =
            verdict.Slip is { Meant: [] } && value.Words.Any(other => other.Text.StartsWithOrdinal(word.Text + "-"));
        var isBesideMeant =
            verdict.Slip?.Kind == SlipKind.Separators
            && value.Words.Any(other => other.Text == verdict.Meant && other.Branch == 0);
        return verdict.Kind == DiagnosticKinds.Strict && value.IsSelector ? "a script only looks it up here"
            : verdict.Meant is null && IsDefaultArm(value, word)
                ? "it is the default of a choice whose other arms have rules"
            : IsCodeOfParameter(value) ? "a parameter that is no string takes this as C#"
            : isBesideMeant ? "the class that it resembles stands beside it"
            : isBaseOfAnother ? "it is the base of a class beside it"
            : KnownFrameworks.IsLeftByTemplate(word.Text, document.Path) ? "the SDK's template writes it here"
            : null;
    }

    // tabs__list in place of tabs--list would put the styles of a child on its parent.
    private bool ChangesKind(string name, string meant) =>
        facts.Known.AsChild(name) is { } written
        && facts.Known.Find(meant) is { IsBemShaped: true } other
        && (written.Parts.Element is null) != (other.Parts.Element is null);

    // In done ? "step--done" : "step--waiting", the base class has the styles of the last arm.
    private bool IsDefaultArm(ClassValue value, ClassWord word)
    {
        if (!word.IsInDefaultArm || facts.Known.AsChild(word.Text) is not { Parts.Modifier: not null } modifier)
        {
            return false;
        }

        var others = value
            .Words.Where(other => other.Branch != 0 && other.Text != word.Text)
            .Where(other =>
                modifier.Convention.Split(other.Text) is { Modifier: not null } parts
                && parts.Base == modifier.Parts.Base
            )
            .ToList();
        return others.Count > 0 && others.TrueForAll(other => facts.Known.HasRule(other.Text));
    }

    // As in <Card Class="Bem.Promo" />. On a string parameter that is BEM108.
    private static bool IsCodeOfParameter(ClassValue value) =>
        value is AttributeValue { Tag.Kind: TagKind.Component, IsAllLiteral: true, Words: [var first, ..] }
        && char.IsUpper(first.Text.At(0))
        && first.Text.Contains(".");
}
