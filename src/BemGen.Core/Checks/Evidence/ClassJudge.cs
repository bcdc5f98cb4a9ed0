using System.Collections.Concurrent;
using BemGen.Code;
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
/// of one of the project's own blocks, or it is one slip from a class that is known or often written.
/// </summary>
internal sealed class ClassJudge(
    ProjectStyles styles,
    KnownClasses known,
    BlockOwners owners,
    MarkupEvidence markup,
    WrittenClasses written,
    CopiedLibraries copies
)
{
    private readonly ConcurrentDictionary<string, Verdict?> _verdicts = new();
    private readonly ConcurrentDictionary<string, bool> _ownBlocks = new();
    private readonly ConcurrentDictionary<string, bool> _hooks = new();
    private readonly Lazy<MarkupSlips> _markupSlips = new(() => new MarkupSlips(written, known));

    public bool IsOwn(string block) =>
        _ownBlocks.GetOrAdd(block, _ =>
            owners.IsOwn(block) && !markup.ShowsForeign(block, owners.OwnClassesOf(block)) && !IsOfCopiedLibrary(block)
        );

    /// <summary>Null where nothing speaks against the class.</summary>
    public Verdict? Judge(string name, Evidence evidence)
    {
        if (evidence == Evidence.Mention || name.Length > Limits.NameLength || known.Find(name) is not null)
        {
            return null;
        }

        var verdict = evidence switch
        {
            Evidence.Certain => _verdicts.GetOrAdd(name, JudgeClass),
            _ when !known.HasDelimiter(name) => null,
            // A helper may be given a key, and add the value itself.
            Evidence.Likely when IsKeyOfKnownValue(name) => null,
            Evidence.Likely => _verdicts.GetOrAdd(name, JudgeClass),
            _ => Slip(name, known.OneSlipFrom(name)),
        };
        return verdict is null || _hooks.GetOrAdd(name, written.IsHook) ? null : verdict;
    }

    /// <summary>Judges a key, as in <c>card--size</c>, whose value is not known before the program runs.</summary>
    public Verdict? JudgeKey(string name)
    {
        if (
            known.AsChild(name) is not { } key
            || known.ClassesOf(key.Parts.Block).Any(sibling => sibling.Name.StartsWithOrdinal(name))
        )
        {
            return null;
        }

        return IsOwn(key.Parts.Block)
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
        var why = styles.Unseen.Naming(block) is { } url
            ? $"The block '{block}' seems to come from '{url}', which is out of sight."
            : $"The block '{block}' is not this project's own, so it may be a hook, or left from an older version.";
        return new Verdict(
            DiagnosticKinds.NoRule,
            $"'{child.Name}' has no rule that BemGen can see. {why}",
            Meant: null
        );
    }

    private bool IsKeyOfKnownValue(string name) =>
        known.AsChild(name) is { Parts.Modifier: not null } key
        && known
            .ClassesOf(key.Parts.Block)
            .Any(sibling =>
                sibling.Name.StartsWithOrdinal(name) && !char.IsLetterOrDigit(sibling.Name.At(name.Length))
            );

    private bool IsOfCopiedLibrary(string block) =>
        styles.Own.ClassesOf(block).SelectMany(each => styles.RulesOf(each.Name)).ToList() is [_, ..] rules
        && rules.TrueForAll(rule => copies.Contains(rule.Sheet.File.FullPath));

    private Verdict? JudgeClass(string name)
    {
        if (name.Any(char.IsWhiteSpace))
        {
            return JoinedBySpace(name);
        }

        var child = known.AsChild(name);
        var hasNoRule = child is not null && !known.HasOtherRule(name) && !known.MayHaveRule(name);
        if (child is not null && hasNoRule && IsOwn(child.Parts.Block))
        {
            return MissingFromOwnBlock(child, sibling => sibling.Name);
        }

        var slip = Slip(name, known.OneSlipFrom(name)) ?? Slip(name, WithRightDelimiter(name)) ?? SlipByMarkup(name);
        return slip ?? (child is not null && hasNoRule ? MissingFromForeignBlock(child) : null);
    }

    private Verdict? JoinedBySpace(string name)
    {
        var space = name.First(char.IsWhiteSpace);
        var kind = space == '\u00A0' ? "a no-break space" : "a space that is not ASCII";
        var message =
            $"'{name}' is one class to a browser, because it holds {kind} (U+{(int)space:X4}). Type a plain space.";
        var hidesKnownClass = name.Words().Any(part => known.Find(part) is not null);
        return hidesKnownClass
            ? new Verdict(DiagnosticKinds.UnknownClass, message, string.Join(" ", name.Words())) { IsCertain = true }
            : null;
    }

    private Verdict? Slip(string name, List<string> meant) =>
        meant is [] || MayBeMeant(name, meant[0]) ? null : Unknown(name, "", meant);

    private bool MayBeMeant(string name, string near) => known.HasOtherRule(name) || styles.Open.MayProduce(name, near);

    private Verdict? SlipByMarkup(string name) =>
        !written.IsInMoreDocumentsThan(name, MarkupSlips.MostUsesOfTypo)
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
                styles.Own.Find(spelling) is { IsBemShaped: true } meant && IsOwn(meant.Parts.Block)
            ),
        ];
    }

    private Verdict MissingFromOwnBlock(KnownClass child, Func<KnownClass, string> spelling)
    {
        var (name, block) = (child.Name, child.Parts.Block);
        var siblings = known
            .ClassesOf(block)
            .Where(sibling => sibling.Name != block)
            .Select(spelling)
            .Distinct()
            .ToList();
        var modifierStart = child.Base.Length + child.Convention.Grammar.ModifierDelimiter.Length;
        var cause = known.Find(child.Base) is null
            ? $": the block '{block}' has no element '{child.Parts.Element}'"
            : $": '{child.Base}' has no modifier '{name[Math.Min(modifierStart, name.Length)..]}'";
        return Unknown(name, cause, Suggestions.Among(name, siblings));
    }
}
