using System.Collections.Concurrent;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>Decides whether the project made a name up, and so can change it.</summary>
internal sealed class CoinedNames(ProjectStyles styles, WrittenClasses written, ClassOwners owners)
{
    // Markup uses most of the project's own classes, but only a few of an icon font or a library's skin.
    private const int NamesPerWrittenOne = 20;

    private readonly ConcurrentDictionary<(string Block, Convention Convention), bool> _namedByVendor = new();

    /// <summary>Those that the project coined, of names that break the convention alike in one file.</summary>
    public HashSet<string> Among(List<string> names, Convention convention)
    {
        HashSet<string> coined = [.. names.Where(name => IsCoined(name, convention))];
        var isFew =
            coined.Count > 0 && coined.Count * NamesPerWrittenOne < names.Count(name => !IsAnothers(name, convention));
        return isFew ? [] : coined;
    }

    private bool IsCoined(string name, Convention convention)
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

    // A skin has rules for parts that the vendor's own stylesheet leaves out, under names that the vendor gave them.
    private bool HasVendorsNaming(string block, Convention convention) =>
        styles
            .Others.ClassesOf(block)
            .TakeWhile(_ => !convention.Grammar.Words.HasTimedOut)
            .Any(other =>
                other.IsBemShaped && styles.IsVendors(other.Name) && NameFault.Exists(other.Name, convention)
            );
}
