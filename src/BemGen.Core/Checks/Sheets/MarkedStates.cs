using System.Collections.Concurrent;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// Some conventions chain a marked word to a class, as in <c>.button.-wide</c> or <c>.button.__wide</c>. Without its
/// mark, such a word would pass for a block, so the way out is to make it a state class.
/// </summary>
internal sealed class MarkedStates(ProjectStyles styles)
{
    private readonly ConcurrentDictionary<ProjectSheet, HashSet<string>> _chained = new();

    /// <summary>Null for a name of any other kind.</summary>
    public string? WayOut(string name, Convention convention, Func<string, bool> isTaken)
    {
        var word = name.TrimStart('-', '_');
        if (word == name || !convention.Grammar.IsEntityWord(word) || !IsChained(name))
        {
            return null;
        }

        var mark = name[..^word.Length];
        var setting = $"'{mark}' to BemStatePrefix, which makes it a flag of the class beside it";
        var state = convention.StatePrefixes.Words().Select(prefix => prefix + word).FirstOrDefault();
        return state is null || isTaken(state) ? $"Add {setting}" : $"Rename it to '{state}', or add {setting}";
    }

    private static HashSet<string> ChainedIn(ProjectSheet sheet) =>
        [
            .. sheet
                .Rules.SelectMany(rule => rule.Selectors)
                .SelectMany(CompoundSelector.Parse)
                .Where(compound => compound.Classes.Count > 1)
                .SelectMany(compound => compound.Classes),
        ];

    private bool IsChained(string name) =>
        styles.RulesOf(name).Any(rule => _chained.GetOrAdd(rule.Sheet, ChainedIn).Contains(name));
}
