using System.Collections.Concurrent;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// Gives each written class its one verdict. A warning needs evidence: the class is a part of one of the project's own
/// blocks, or a slip that no gap covers. In strict mode, having no rule is enough.
/// </summary>
internal sealed class ClassJudge(ProjectFacts facts, bool isStrict)
{
    private const string AddOrRemove = "Add a rule for it, or take it out.";

    private static readonly Verdict HasRule = Verdict.Quiet("it has a rule");
    private static readonly Verdict MayBeNoClass = Verdict.Quiet("nothing shows that this text is a class");

    private readonly KnownClasses _known = facts.Known;
    private readonly ConcurrentDictionary<(string Name, bool IsLoose), Verdict> _verdicts = new();

    private readonly ConcurrentDictionary<string, BlockParts> _parts = new();

    public GapCover Cover { get; } = new(facts);

    public Verdict Judge(string name, Evidence evidence)
    {
        if (_known.Find(name) is not null)
        {
            return HasRule;
        }

        // A helper may be given a key, and add the value itself.
        var isClass = evidence switch
        {
            Evidence.Certain => true,
            Evidence.Mention => false,
            _ => _known.HasDelimiter(name) && !IsKeyOfKnownValue(name),
        };
        return isClass && name.Length <= Limits.NameLength
            ? _verdicts.GetOrAdd((name, evidence < Evidence.Likely), key => Decide(key.Name, key.IsLoose))
            : MayBeNoClass;
    }

    /// <summary>Judges a key, as in <c>card--size</c>, whose value is not known before the program runs.</summary>
    public Verdict JudgeKey(string name) =>
        _known.AsChild(name) is { } key
        && !_known.ClassesOf(key.Parts.Block).Any(sibling => sibling.Name.StartsWithOrdinal(name))
        && facts.Owners.IsOwn(key.Parts.Block)
            ? MissingFromOwnBlock(
                key,
                PartsOf(key).All.Select(part => part.Convention.Grammar.Format(part.Parts with { Value = null })),
                slip: null
            )
            : HasRule;

    private static Verdict OfSlip(string name, Slip slip)
    {
        var meant = slip.Meant is [var first, ..] ? first : null;
        return Verdict.NoRule(name, slip.Cause, slip.Advice ?? $"Did you mean '{meant}'?") with
        {
            Meant = meant,
            Slip = slip,
        };
    }

    // Any string may be no class at all, so there only a slip of the letters counts.
    private Verdict Decide(string name, bool isLoose)
    {
        var slip = isLoose ? LetterSlips.Of(_known.OneSlipFrom(name)) : facts.Slips.Of(name);
        if (isLoose && slip is null)
        {
            return MayBeNoClass;
        }

        if (WhyNoRuleIsNeeded(name) is { } excuse)
        {
            return Verdict.Quiet(excuse);
        }

        var child = _known.MayHaveRule(name) ? null : _known.AsChild(name);
        if (child is not null && facts.Owners.IsOwn(child.Parts.Block))
        {
            return MissingFromOwnBlock(child, PartsOf(child).Near(name).Select(part => part.Name), slip);
        }

        if (facts.Styles.Open.MayProduce(name, slip?.Meant is [var meant, ..] ? meant : name))
        {
            return Verdict.Quiet("a selector that does not name it may match it");
        }

        if (slip is not null && Cover.Of(name, slip) is null)
        {
            return OfSlip(name, slip);
        }

        if (facts.Gaps.Holding(name) is not null && facts.Slips.OfOtherMarkup(name) is { } typo)
        {
            return OfSlip(name, typo);
        }

        return Cover.Of(name, slip: null) is { } gap ? new Verdict(gap.Reason)
            : isLoose ? MayBeNoClass
            : WithoutEvidence(name, child);
    }

    private string? WhyNoRuleIsNeeded(string name) =>
        _known.HasOtherRule(name) ? "a style element, an attribute selector or @utility has it"
        : facts.Written.IsHook(name) ? "it is a hook: markup has it, and a script looks it up"
        : KnownFrameworks.LeavingUnstyled(name) is { } system ? $"{system.Name}'s own markup has it, with no rule"
        : facts.Frameworks.Of(name).FirstOrDefault().Framework is { } framework ? $"{framework.Name} uses it"
        : null;

    private Verdict WithoutEvidence(string name, KnownClass? child)
    {
        var manifest = facts.Styles.Manifest;
        var isForeign = manifest.NamesForeign(manifest.Defaults.Convention.Split(name).Block);
        if (isStrict && !isForeign && !name.StartsWithOrdinal("js-"))
        {
            return Verdict.Quiet("it has no rule") with
            {
                Kind = DiagnosticKinds.Strict,
                Message = $"'{name}' has no rule. Correct it, add a rule, or accept it with 'bemgen baseline'.",
            };
        }

        if (isStrict || child is null || facts.Owners.WhyNotOwn(child.Parts.Block) is not { } owner)
        {
            return Verdict.Quiet(
                isStrict
                    ? "BemForeign or its js- says that it needs no rule"
                    : "it is no part of an own block and no slip of a known class; strict mode reports such a class"
            );
        }

        return new Verdict(owner)
        {
            Kind = DiagnosticKinds.NoRule,
            Message =
                $"'{name}' has no rule in sight. It may be a hook, or left from an older version. It gets no warning, because {owner.Text}.",
        };
    }

    private bool IsKeyOfKnownValue(string name) =>
        _known.AsChild(name) is { Parts.Modifier: not null } key && PartsOf(key).HasStart(name);

    private BlockParts PartsOf(KnownClass child) =>
        _parts.GetOrAdd(child.Parts.Block, block => new BlockParts([
            .. _known.ClassesOf(block).Where(part => part.Name != block),
        ]));

    private Verdict MissingFromOwnBlock(KnownClass child, IEnumerable<string> candidates, Slip? slip)
    {
        var (name, block) = (child.Name, child.Parts.Block);

        var lacksElement = _known.Find(child.Base) is null;
        var modifierStart = child.Base.Length + child.Convention.Grammar.ModifierDelimiter.Length;
        var cause = lacksElement
            ? $"the block '{block}' has no element '{child.Parts.Element}'"
            : $"'{child.Base}' has no modifier '{name[Math.Min(modifierStart, name.Length)..]}'";

        // A class of the same block is likelier than any other.
        var near = Suggestions.Among(name, [.. candidates.Distinct()]);
        var meant = near.Concat(slip is null || slip.Kind == SlipKind.Words ? [] : slip.Meant).FirstOrDefault();
        var advice =
            meant is not null ? $"Did you mean '{meant}'?"
            : PartsOf(child).Alternatives(child, lacksElement) is { } listed ? $"{listed} {AddOrRemove}"
            : AddOrRemove;
        return Verdict.NoRule(name, cause, advice) with { Meant = meant, Slip = slip };
    }
}
