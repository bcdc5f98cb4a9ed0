using BemGen.Facts;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>Says which names a gap covers: all that it could hold, but for those whose whole family is in sight.</summary>
internal sealed class GapCover(ProjectFacts facts)
{
    private bool? _isFrameworkInSight;

    /// <summary>Null where no gap covers the name.</summary>
    /// <param name="name">A class with no rule.</param>
    /// <param name="slip">What it would be a slip of, which may lie in another family.</param>
    public Gap? Of(string name, Slip? slip) =>
        facts.Gaps.Holding(name) is { } gap && !(slip is null ? IsInSight(name) : IsSureSlip(name, slip))
            ? facts.Gaps.HomeOf(name) ?? gap
            : null;

    private bool IsInSight(string name)
    {
        var family = Families.Of(name);
        if (!KnownFrameworks.IsCommonFamily(family))
        {
            var isWhole = facts.Known.IsPrefixInSight(family) || facts.Owners.Families.IsInSight(family);
            return family != name && isWhole && facts.Gaps.HomeOf(name) is null && !KnownFrameworks.IsIcon(name);
        }

        // Two frameworks share such words as btn and mt, and each has names that the other lacks.
        _isFrameworkInSight ??= facts.Owners.Families.AreWhollyInSight(KnownFrameworks.IsCommonFamily);
        return _isFrameworkInSight.Value && !facts.Gaps.All.Exists(gap => gap.MayBeFramework && gap.MayHold(name));
    }

    private bool IsSureSlip(string name, Slip slip)
    {
        // A stylesheet on another host may be an older copy of a design system, or a theme that holds one.
        if (slip.IsUpgrade)
        {
            return IsInSight(name)
                && !facts.Gaps.All.Exists(gap => Authorship.IsRemoteUrl(gap.Name) && gap.MayHold(name));
        }

        // If a committed bundle has nearly all of that family, it is taken as a copy of the missing package.
        if (facts.Gaps.HomeOf(name) is not null)
        {
            return facts.Owners.Families.AreWhollyInSight(family => family == Families.Of(name));
        }

        var isTypo = slip.Kind == SlipKind.Letters || slip.Kind == SlipKind.Separators;
        if (!isTypo || slip.Meant is not [var classes, ..])
        {
            return IsInSight(name);
        }

        var meant = classes.Words()[0];
        var isLibrarys = facts.Styles.Own.Find(meant) is null || facts.Styles.IsVendors(meant);
        var isOwnPart = facts.Known.Find(meant) is { IsBemShaped: true } part && facts.Owners.IsOwn(part.Parts.Block);
        return (isLibrarys && slip.Kind == SlipKind.Letters)
            || facts.Known.IsPrefixInSight(Families.Of(meant))
            || isOwnPart
            || IsInSight(meant);
    }
}
