using System.Collections.Concurrent;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>What is wrong with a class that has no rule, and the class that was likely meant.</summary>
internal sealed record Verdict(DiagnosticKind Kind, string Message, string? Meant)
{
    /// <summary>The class is one slip from <see cref="Meant"/> and from no other.</summary>
    public bool IsCertain { get; init; }
}

/// <summary>
/// Decides whether a class that has no rule is a mistake. A warning needs evidence: the class is an element or modifier
/// of one of the project's own blocks, or it is one slip from a class that is known or often facts.Written.
/// </summary>
internal sealed class ClassJudge(ProjectFacts facts)
{
    private readonly ConcurrentDictionary<string, Verdict?> _verdicts = new();

    private readonly ConcurrentDictionary<string, bool> _hooks = new();
    private readonly Lazy<MarkupSlips> _markupSlips = new(() => new MarkupSlips(facts.Written, facts.Known));

    /// <summary>Null where nothing speaks against the class.</summary>
    public Verdict? Judge(string name, Evidence evidence)
    {
        if (evidence == Evidence.Mention || name.Length > Limits.NameLength || facts.Known.Find(name) is not null)
        {
            return null;
        }

        var verdict = evidence switch
        {
            Evidence.Certain => _verdicts.GetOrAdd(name, JudgeClass),
            _ when !facts.Known.HasDelimiter(name) => null,
            // A helper may be given a key, and add the value itself.
            Evidence.Likely when IsKeyOfKnownValue(name) => null,
            Evidence.Likely => _verdicts.GetOrAdd(name, JudgeClass),
            _ => Slip(name, facts.Known.OneSlipFrom(name)),
        };
        return verdict is null || _hooks.GetOrAdd(name, facts.Written.IsHook) ? null : verdict;
    }

    /// <summary>Why a class gets no finding where markup writes it.</summary>
    public string WhyQuiet(string name) =>
        facts.Known.Find(name) is not null || facts.Known.HasOtherRule(name) ? "it has a rule, and is not surely unused"
        : facts.Written.IsHook(name) ? "it is a hook: markup has it, and a script looks it up"
        : facts.Known.MayHaveRule(name) ? "a selector that does not name it may match it"
        : Judge(name, Evidence.Certain) is not null ? "bem-ignore or the kind of its place silences it"
        : "it is no part of an own block and no slip of a known class";

    /// <summary>Judges a key, as in <c>card--size</c>, whose value is not known before the program runs.</summary>
    public Verdict? JudgeKey(string name)
    {
        if (
            facts.Known.AsChild(name) is not { } key
            || facts.Known.ClassesOf(key.Parts.Block).Any(sibling => sibling.Name.StartsWithOrdinal(name))
        )
        {
            return null;
        }

        return facts.Owners.IsOwn(key.Parts.Block)
            ? MissingFromOwnBlock(key, sibling =>
                sibling.Convention.Grammar.Format(sibling.Parts with { Value = null })
            )
            : null;
    }

    private static Verdict Unknown(string name, string cause, List<string> meant)
    {
        var advice = meant is [var first, ..] ? $"Did you mean '{first}'?" : "Add a rule for it, or take it out.";
        return new Verdict(
            DiagnosticKinds.UnknownClass,
            $"'{name}' is in no stylesheet{cause}. {advice}",
            meant.FirstOrDefault()
        )
        {
            IsCertain = meant is [var only] && SlipIndex.IsSlip(name, only),
        };
    }

    private Verdict MissingFromForeignBlock(KnownClass child)
    {
        var block = child.Parts.Block;
        var why = facts.Styles.Unseen.Naming(block) is { } url
            ? $"The block '{block}' seems to come from '{url}', which is out of sight."
            : $"The block '{block}' is not this project's own, so it may be a hook, or left from an older version.";
        return new Verdict(
            DiagnosticKinds.NoRule,
            $"'{child.Name}' has no rule that BemGen can see. {why}",
            Meant: null
        );
    }

    private bool IsKeyOfKnownValue(string name) =>
        facts.Known.AsChild(name) is { Parts.Modifier: not null } key
        && facts
            .Known.ClassesOf(key.Parts.Block)
            .Any(sibling =>
                sibling.Name.StartsWithOrdinal(name) && !char.IsLetterOrDigit(sibling.Name.At(name.Length))
            );

    private Verdict? JudgeClass(string name)
    {
        if (name.Any(char.IsWhiteSpace))
        {
            return JoinedBySpace(name);
        }

        var child = facts.Known.AsChild(name);
        var hasNoRule = child is not null && !facts.Known.HasOtherRule(name) && !facts.Known.MayHaveRule(name);
        if (child is not null && hasNoRule && facts.Owners.IsOwn(child.Parts.Block))
        {
            return MissingFromOwnBlock(child, sibling => sibling.Name);
        }

        var slip = Slip(name, facts.Known.OneSlipFrom(name))
            ?? Slip(name, WithRightDelimiter(name))
            ?? SlipByMarkup(name);
        return slip ?? (child is not null && hasNoRule ? MissingFromForeignBlock(child) : null);
    }

    private Verdict? JoinedBySpace(string name)
    {
        var space = name.First(char.IsWhiteSpace);
        var kind = space == '\u00A0' ? "a no-break space" : "a space that is not ASCII";
        var message =
            $"'{name}' is one class to a browser, because it holds {kind} (U+{(int)space:X4}). Type a plain space.";
        var hidesKnownClass = name.Words().Any(part => facts.Known.Find(part) is not null);
        return hidesKnownClass
            ? new Verdict(DiagnosticKinds.UnknownClass, message, string.Join(" ", name.Words())) { IsCertain = true }
            : null;
    }

    private Verdict? Slip(string name, List<string> meant) =>
        meant is [] || MayBeMeant(name, meant[0]) ? null : Unknown(name, "", meant);

    private bool MayBeMeant(string name, string near) =>
        facts.Known.HasOtherRule(name) || facts.Styles.Open.MayProduce(name, near);

    private Verdict? SlipByMarkup(string name) =>
        !facts.Written.IsInMoreDocumentsThan(name, MarkupSlips.MostUsesOfTypo)
        && _markupSlips.Value.Correct(name) is { } meant
        && !MayBeMeant(name, meant)
            ? new Verdict(
                DiagnosticKinds.UnknownClass,
                $"'{name}' is in no stylesheet that BemGen can see, and other markup spells it differently. Did you mean '{meant}'?",
                meant
            )
            : null;

    // An own element with an underscore too few, or a capital too many: card_title, Card__title.
    private List<string> WithRightDelimiter(string name)
    {
        string[] spellings = name.Contains("_") ? [name.ToLowerInvariant(), name.Replace("_", "__")] : [];
        return
        [
            .. spellings.Where(spelling =>
                facts.Styles.Own.Find(spelling) is { IsBemShaped: true } meant && facts.Owners.IsOwn(meant.Parts.Block)
            ),
        ];
    }

    private Verdict MissingFromOwnBlock(KnownClass child, Func<KnownClass, string> spelling)
    {
        var (name, block) = (child.Name, child.Parts.Block);
        var siblings = facts
            .Known.ClassesOf(block)
            .Where(sibling => sibling.Name != block)
            .Select(spelling)
            .Distinct()
            .ToList();
        var modifierStart = child.Base.Length + child.Convention.Grammar.ModifierDelimiter.Length;
        var cause = facts.Known.Find(child.Base) is null
            ? $": the block '{block}' has no element '{child.Parts.Element}'"
            : $": '{child.Base}' has no modifier '{name[Math.Min(modifierStart, name.Length)..]}'";
        return Unknown(name, cause, Suggestions.Among(name, siblings));
    }
}
