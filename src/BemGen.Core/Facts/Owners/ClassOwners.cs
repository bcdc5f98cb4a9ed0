using System.Collections.Concurrent;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Says whose a block or class is: the project's own, or another's that it uses or restyles.</summary>
internal sealed class ClassOwners(ProjectStyles styles, IProjectHost host, FileOrigins origins, MarkupEvidence markup)
{
    private readonly BlockOwners _blocks = new(styles, host.Libraries);
    private readonly ConcurrentDictionary<string, Reason?> _whyNotOwn = new();

    /// <summary>Whether all rules of a block are in sight, so that a part with no rule is a mistake.</summary>
    public bool IsOwn(string block) => WhyNotOwn(block) is null;

    /// <summary>Null for a block that is the project's own.</summary>
    public Reason? WhyNotOwn(string block) =>
        _whyNotOwn.GetOrAdd(block, _ =>
            _blocks.WhyNotOwn(block) ?? markup.WhyForeign(block, _blocks.OwnClassesOf(block)) ?? InCopy(block)
        );

    /// <summary>Why a rule of the project only restyles a class that others gave. Null where nothing shows that.</summary>
    public Reason? WhyRestyled(string name)
    {
        var copied = styles.RulesOf(name).Where(rule => origins.IsCopy(rule.Sheet.File.FullPath));
        var ofVendorsBlock = styles
            .Others.ClassesOf(styles.Own.Find(name)?.Parts.Block ?? name)
            .Where(known => known.IsBemShaped)
            .SelectMany(known => styles.VendorRulesOf(known.Name));
        if (styles.VendorRulesOf(name).Concat(copied).Concat(ofVendorsBlock).FirstOrDefault() is { Sheet: { } sheet })
        {
            return new Reason(
                $"it restyles {sheet.File.DisplayPath}, whose scripts or components may set it",
                sheet.File.FullPath
            );
        }

        var isInLibrary = host.Libraries.Any(library => library.Classes.Find(name) is not null);
        return isInLibrary ? new Reason("it restyles a class of a referenced library") : WhyOfUnseenStyles(name);
    }

    /// <summary>Why a class of the inputs seems to restyle one whose own stylesheet cannot be seen, or null.</summary>
    public Reason? WhyOfUnseenStyles(string name) =>
        styles.Own.Find(name)?.Parts.Block is not { } block ? null
        : styles.Manifest.NamesForeign(block) ? new Reason("BemForeign names its block", styles.Manifest.ProjectFile)
        : styles.Unseen.Naming(block) is { } url ? new Reason($"it seems to restyle '{url}', which is out of sight")
        : markup.WhyForeign(block, [.. styles.Own.ClassesOf(block)]);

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
}
