using System.Collections.Concurrent;
using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Says whose a block or class is: the project's own, or another's that it uses or restyles.</summary>
internal sealed class ClassOwners(
    ProjectStyles styles,
    IProjectHost host,
    FileOrigins origins,
    KnownClasses known,
    Gaps gaps
)
{
    private readonly BlockOwners _blocks = new(styles, host.Libraries);
    private readonly ConcurrentDictionary<string, Reason?> _whyNotOwn = new();

    public WrittenFamilies Families { get; } = new(styles, host, origins, known);

    /// <summary>Whether all rules of a block are in sight, so that a part with no rule is a mistake.</summary>
    public bool IsOwn(string block) => WhyNotOwn(block) is null;

    /// <summary>Null for a block that is the project's own.</summary>
    public Reason? WhyNotOwn(string block) =>
        _whyNotOwn.GetOrAdd(block, _ => _blocks.WhyNotOwn(block) ?? InCopy(block) ?? InGap(block) ?? TouchedUp(block));

    /// <summary>Whether a name starts with a word that is the project's own, so that no library has it.</summary>
    public bool HasOwnPrefix(string name)
    {
        var family = Styles.Families.Of(name);
        var mayBeLibrarys =
            KnownFrameworks.IsCommonFamily(family)
            || KnownFrameworks.WithPrefix(family) is not null
            || KnownFrameworks.IsIcon(name);
        return family != name && !mayBeLibrarys && gaps.HomeOf(name) is null && Families.IsOwn(family);
    }

    /// <summary>Why a rule of the project only restyles a class that others gave. Null where nothing shows that.</summary>
    public Reason? WhyRestyled(string name)
    {
        var copied = styles.RulesOf(name).Where(rule => origins.IsCopy(rule.Sheet.File.FullPath));
        var ofVendorsBlock = styles
            .Others.ClassesOf(styles.Own.Find(name)?.Parts.Block ?? name)
            .Where(each => each.IsBemShaped)
            .SelectMany(each => styles.VendorRulesOf(each.Name));
        if (styles.VendorRulesOf(name).Concat(copied).Concat(ofVendorsBlock).FirstOrDefault() is { Sheet: { } sheet })
        {
            return new Reason(
                $"it restyles {sheet.File.DisplayPath}, whose scripts or components may set it",
                sheet.File.FullPath
            );
        }

        return known.IsInLibrary(name)
            ? new Reason("it restyles a class of a referenced library")
            : WhyOfUnseenStyles(name);
    }

    /// <summary>Why a class of the inputs seems to restyle one whose own stylesheet cannot be seen, or null.</summary>
    public Reason? WhyOfUnseenStyles(string name) =>
        styles.Own.Find(name)?.Parts.Block is not { } block ? null
        : styles.Manifest.NamesForeign(block) ? new Reason("BemForeign names its block", styles.Manifest.ProjectFile)
        : InGap(block);

    private Reason? InCopy(string block)
    {
        var sheets = styles
            .Own.ClassesOf(block)
            .SelectMany(each => styles.RulesOf(each.Name), (_, rule) => rule.Sheet)
            .ToList();
        return sheets is [var first, ..] && sheets.TrueForAll(sheet => origins.IsCopy(sheet.File.FullPath))
            ? new Reason($"all rules of '{block}' are in a copied library", first.File.FullPath)
            : null;
    }

    private Reason? InGap(string block)
    {
        if (gaps.Holding(block) is not { } gap || _blocks.IsOfLibrary(block))
        {
            return null;
        }

        if (gaps.HomeOf(block) is { } home)
        {
            return home.Reason with { Text = $"'{block}' seems to come from '{home.Name}', which is out of sight" };
        }

        var lacksMost =
            Families.UnknownPartsOf(block) > RulesOf(block) || Families.IsRestyled(Styles.Families.Of(block));
        return lacksMost
            ? gap.Reason with
            {
                Text = $"markup has many names like '{block}' that have no rule, and {gap.Reason.Text}",
            }
            : null;
    }

    // One rule is as likely to adjust a block of the missing stylesheet as to define one.
    private Reason? TouchedUp(string block) =>
        gaps.Holding(block) is { IsSure: true } gap
        && RulesOf(block) < 2
        && !_blocks.IsOfLibrary(block)
        && !HasOwnPrefix(block)
            ? gap.Reason with
            {
                Text = $"the project has only one rule for '{block}', and {gap.Reason.Text}",
            }
            : null;

    private int RulesOf(string block) => styles.Own.ClassesOf(block).Count(each => each.IsStyled);
}
