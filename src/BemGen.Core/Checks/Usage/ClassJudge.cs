using System.Collections.Concurrent;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>What is wrong with a class that has no rule, and the class that was likely meant.</summary>
internal sealed record Verdict(DiagnosticKind Kind, string Message, string? Meant)
{
    /// <summary>The slip that it is, if it is one.</summary>
    public Slip? Slip { get; init; }

    /// <summary>Nothing but <see cref="Meant"/> can have been meant.</summary>
    public bool IsCertain => Slip?.IsCertain == true;
}

/// <summary>
/// Decides whether a class that has no rule is a mistake. A warning needs evidence: the class is an element or modifier
/// of one of the project's own blocks, or it is a slip. In strict mode, having no rule is enough.
/// </summary>
internal sealed class ClassJudge(ProjectFacts facts)
{
    private readonly KnownClasses _known = facts.Known;
    private readonly ConcurrentDictionary<string, Verdict?> _verdicts = new();
    private readonly ConcurrentDictionary<string, bool> _hooks = new();

    /// <summary>Null where nothing speaks against the class.</summary>
    public Verdict? Judge(string name, Evidence evidence)
    {
        if (evidence == Evidence.Mention || name.Length > Limits.NameLength || _known.Find(name) is not null)
        {
            return null;
        }

        var verdict = evidence switch
        {
            Evidence.Certain => _verdicts.GetOrAdd(name, JudgeClass),
            _ when !_known.HasDelimiter(name) => null,

            // A helper may be given a key, and add the value itself.
            Evidence.Likely when IsKeyOfKnownValue(name) => null,
            Evidence.Likely => _verdicts.GetOrAdd(name, JudgeClass),
            _ => OfSlip(name, Slip.OfAny(LetterSlips.Cause, _known.OneSlipFrom(name))),
        };
        return verdict is null || _hooks.GetOrAdd(name, facts.Written.IsHook) ? null : verdict;
    }

    /// <summary>Why a class gets no finding where markup writes it.</summary>
    public string WhyQuiet(string name) =>
        _known.Find(name) is not null || _known.HasOtherRule(name) ? "it has a rule, and is not surely unused"
        : facts.Written.IsHook(name) ? "it is a hook: markup has it, and a script looks it up"
        : Judge(name, Evidence.Certain) is not null ? "bem-ignore or the kind of its place silences it"
        : _known.MayHaveRule(name) ? "a selector that does not name it may match it"
        : facts.Slips.Of(name) is { Kind: { } kind }
            ? $"a stylesheet out of sight may have it, though it looks like a slip of the kind '{kind.Name}'"
        : "it is no part of an own block and no slip of a known class; strict mode reports such a class";

    /// <summary>Judges a key, as in <c>card--size</c>, whose value is not known before the program runs.</summary>
    public Verdict? JudgeKey(string name)
    {
        if (
            _known.AsChild(name) is not { } key
            || _known.ClassesOf(key.Parts.Block).Any(sibling => sibling.Name.StartsWithOrdinal(name))
        )
        {
            return null;
        }

        return facts.Owners.IsOwn(key.Parts.Block)
            ? MissingFromOwnBlock(
                key,
                sibling => sibling.Convention.Grammar.Format(sibling.Parts with { Value = null }),
                slip: null
            )
            : null;
    }

    private static string AdviceFor(string? meant) =>
        meant is null ? "Add a rule for it, or take it out." : $"Did you mean '{meant}'?";

    private bool IsKeyOfKnownValue(string name) =>
        _known.AsChild(name) is { Parts.Modifier: not null } key
        && _known
            .ClassesOf(key.Parts.Block)
            .Any(sibling =>
                sibling.Name.StartsWithOrdinal(name) && !char.IsLetterOrDigit(sibling.Name.At(name.Length))
            );

    private Verdict? JudgeClass(string name)
    {
        if (name.Any(char.IsWhiteSpace))
        {
            return JoinedBySpace(name);
        }

        if (_known.HasOtherRule(name))
        {
            return null;
        }

        var slip = facts.Slips.Of(name) is { } found && !facts.Markup.MayExplain(name, found) ? found : null;
        var child = _known.MayHaveRule(name) ? null : _known.AsChild(name);
        if (child is not null && facts.Owners.IsOwn(child.Parts.Block))
        {
            return MissingFromOwnBlock(child, sibling => sibling.Name, slip);
        }

        return OfSlip(name, slip) ?? (facts.Styles.Manifest.IsStrict ? Strictly(name) : MissingFromForeignBlock(child));
    }

    private Verdict? JoinedBySpace(string name)
    {
        var space = name.First(char.IsWhiteSpace);
        var kind = space == '\u00A0' ? "a no-break space" : "a space that is not ASCII";
        var message =
            $"'{name}' is one class to a browser, because it holds {kind} (U+{(int)space:X4}). Type a plain space.";
        var meant = string.Join(" ", name.Words());
        return name.Words().Any(part => _known.Find(part) is not null)
            ? new Verdict(DiagnosticKinds.UnknownClass, message, meant) { Slip = new Slip(kind, [meant]) }
            : null;
    }

    private Verdict? OfSlip(string name, Slip? slip)
    {
        var meant = slip?.Meant is [var first, ..] ? first : null;
        if (slip is null || _known.HasOtherRule(name) || facts.Styles.Open.MayProduce(name, meant ?? name))
        {
            return null;
        }

        return new Verdict(
            DiagnosticKinds.UnknownClass,
            $"'{name}' is in no stylesheet: {slip.Cause}. {slip.Advice ?? AdviceFor(meant)}",
            meant
        )
        {
            Slip = slip,
        };
    }

    private Verdict MissingFromOwnBlock(KnownClass child, Func<KnownClass, string> spelling, Slip? slip)
    {
        var (name, block) = (child.Name, child.Parts.Block);
        var siblings = _known.ClassesOf(block).Where(sibling => sibling.Name != block).ToList();
        var modifierStart = child.Base.Length + child.Convention.Grammar.ModifierDelimiter.Length;
        var cause = _known.Find(child.Base) is null
            ? $"the block '{block}' has no element '{child.Parts.Element}'"
            : $"'{child.Base}' has no modifier '{name[Math.Min(modifierStart, name.Length)..]}'";

        // A class of the same block is likelier than any other.
        var near = Suggestions.Among(name, [.. siblings.Select(spelling).Distinct()]);
        var meant = near.Concat(slip?.Meant ?? []).Concat(Suggestions.StartingAlike(child, siblings)).FirstOrDefault();
        var advice = near is [] && slip?.Advice is { } given ? given : AdviceFor(meant);
        return new Verdict(DiagnosticKinds.UnknownClass, $"'{name}' is in no stylesheet: {cause}. {advice}", meant)
        {
            Slip = (slip?.Meant is [var best, ..] ? best : null) == meant ? slip : null,
        };
    }

    // While the block's own stylesheet is out of sight, nothing is known of its parts.
    private Verdict? MissingFromForeignBlock(KnownClass? child) =>
        child is null || facts.Styles.Unseen.Naming(child.Parts.Block) is not null
            ? null
            : new Verdict(
                DiagnosticKinds.NoRule,
                $"'{child.Name}' has no rule that BemGen can see. The block '{child.Parts.Block}' is not this project's own, so it may be a hook, or left from an older version.",
                Meant: null
            );

    private Verdict? Strictly(string name)
    {
        var needsNoRule =
            name.StartsWithOrdinal("js-")
            || facts.Frameworks.Of(name).Any()
            || facts.Styles.Manifest.NamesForeign(facts.Styles.Manifest.Defaults.Convention.Split(name).Block);
        var mayHaveRule =
            facts.Styles.Open.MayProduce(name, name) || (facts.BlindSpots.HideRules && !_known.HasFamilyOf(name));
        return needsNoRule || mayHaveRule
            ? null
            : new Verdict(
                DiagnosticKinds.Strict,
                $"'{name}' has no rule. Correct it, add a rule, or accept it with 'bemgen baseline'.",
                Meant: null
            );
    }
}
