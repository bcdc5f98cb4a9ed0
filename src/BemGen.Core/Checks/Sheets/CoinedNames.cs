using System.Collections.Concurrent;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>Decides whether the project made a name up, and so can change it.</summary>
internal sealed class CoinedNames(ProjectStyles styles, WrittenClasses written, ClassOwners owners)
{
    private readonly ConcurrentDictionary<(string Block, Convention Convention), bool> _namedByVendor = new();

    public bool IsCoined(string name, Convention convention)
    {
        var block = convention.Split(name).Block;
        var writesOwnBlock = written.IsWritten(block) && !styles.IsVendors(block);
        return (!written.HasMarkup || written.IsWritten(name) || writesOwnBlock) && !IsAnothers(name, convention);
    }

    private bool IsAnothers(string name, Convention convention) =>
        styles.IsVendors(name)
        || owners.WhyOfUnseenStyles(name) is not null
        || _namedByVendor.GetOrAdd((convention.Split(name).Block, convention), key =>
            HasVendorsNaming(key.Block, key.Convention)
        );

    // A theme may style a vendor's parts that have no rule in the vendor's CSS. The vendor still chose those names.
    private bool HasVendorsNaming(string block, Convention convention) =>
        styles
            .Others.ClassesOf(block)
            .TakeWhile(_ => !convention.Grammar.Words.HasTimedOut)
            .Any(other =>
                other.IsBemShaped && styles.IsVendors(other.Name) && NameFault.Exists(other.Name, convention)
            );
}
