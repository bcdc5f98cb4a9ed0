using System.Collections.Concurrent;
using BemGen.Code;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>What is wrong with a class that has no rule, and the class that was likely meant.</summary>
internal sealed record Verdict(Rule Rule, string Message, string? Meant);

/// <summary>
/// Decides whether a class that has no rule is a mistake. A warning needs evidence: the class is an element or modifier
/// of one of the project's own blocks, or it is one slip from a known class. Every host asks here.
/// </summary>
internal sealed class ClassJudge(ProjectStyles styles, KnownClasses known, BlockOwners owners, MarkupEvidence markup)
{
    private readonly ConcurrentDictionary<string, Verdict?> _verdicts = new();
    private readonly ConcurrentDictionary<string, bool> _ownBlocks = new();

    public bool IsOwn(string block) =>
        _ownBlocks.GetOrAdd(block, _ => owners.IsOwn(block) && !markup.ShowsForeign(block, owners.OwnClassesOf(block)));

    /// <summary>Null where nothing speaks against the class.</summary>
    public Verdict? Judge(string name, Evidence evidence)
    {
        if (evidence == Evidence.Mention || name.Length > Limits.NameLength || known.Find(name) is not null)
        {
            return null;
        }

        return evidence switch
        {
            Evidence.Certain => _verdicts.GetOrAdd(name, JudgeClass),
            _ when !known.HasDelimiter(name) => null,
            Evidence.Likely => _verdicts.GetOrAdd(name, JudgeClass),
            _ => Slip(name, known.OneSlipFrom(name)),
        };
    }

    /// <summary>Judges a key, as in <c>card--size</c>, whose value is not known before the program runs.</summary>
    public Verdict? JudgeKey(string name)
    {
        if (
            known.AsChild(name) is not { } key
            || known.ClassesOf(key.Parts.Block).Any(sibling => sibling.Name.Starts(name))
        )
        {
            return null;
        }

        return IsOwn(key.Parts.Block)
            ? Lacking(key, sibling => sibling.Convention.Grammar.Format(sibling.Parts with { Value = null }))
            : null;
    }

    private static string Advice(string? meant) =>
        meant is null ? "Add a rule for it, or take it out." : $"Did you mean '{meant}'?";

    private Verdict? JudgeClass(string name)
    {
        var child = known.AsChild(name);
        var hasNoRule = child is not null && !known.HasOtherRule(name) && !known.MayHaveRule(name);
        if (child is not null && hasNoRule && IsOwn(child.Parts.Block))
        {
            return Lacking(child, sibling => sibling.Name);
        }

        var slip = Slip(name, known.OneSlipFrom(name) ?? Misdelimited(name));
        return slip ?? (child is not null && hasNoRule ? Hook(child) : null);
    }

    private Verdict? Slip(string name, string? meant) =>
        meant is null || known.HasOtherRule(name) || styles.Open.Excuses(name)
            ? null
            : new Verdict(Rules.UnknownClass, $"'{name}' is in no stylesheet. {Advice(meant)}", meant);

    // An own element with an underscore too few, or a capital too many: card_title, Card__title.
    private string? Misdelimited(string name)
    {
        string[] spellings = name.Contains("_") ? [name.ToLowerInvariant(), name.Replace("_", "__")] : [];
        return Array.Find(spellings, spelling =>
            styles.Own.Find(spelling) is { IsBemShaped: true } meant && IsOwn(meant.Parts.Block)
        );
    }

    private Verdict Lacking(KnownClass child, Func<KnownClass, string> spelling)
    {
        var (name, block) = (child.Name, child.Parts.Block);
        var siblings = known.ClassesOf(block).Where(sibling => sibling.Name != block).Select(spelling).ToList();
        var meant = siblings.Find(sibling => SlipIndex.IsSlip(name, sibling))
            ?? Spelling.Nearest(name, siblings, Spelling.Tolerance(name.Length - block.Length));
        var modifier = name[
            Math.Min(child.Base.Length + child.Convention.Grammar.ModifierDelimiter.Length, name.Length)..
        ];
        var lack = known.Find(child.Base) is null
            ? $"the block '{block}' has no element '{child.Parts.Element}'"
            : $"'{child.Base}' has no modifier '{modifier}'";
        return new Verdict(Rules.UnknownClass, $"'{name}' is in no stylesheet: {lack}. {Advice(meant)}", meant);
    }

    private static Verdict Hook(KnownClass child) =>
        new(
            Rules.NoRule,
            $"'{child.Name}' has no rule that BemGen can see. "
                + $"The block '{child.Parts.Block}' is not this project's own, "
                + "so it may be a hook, or left from an older version.",
            Meant: null
        );
}
