using BemGen.Naming;

namespace BemGen.Inputs;

/// <summary>How one input's class names are read: a grammar, and the prefixes that stand outside it.</summary>
internal sealed class Convention(NameGrammar grammar, string prefixes, string statePrefixes) : IEquatable<Convention>
{
    private readonly string[] _prefixes = LongestFirst(prefixes);
    private readonly string[] _statePrefixes = LongestFirst(statePrefixes);
    private readonly string _identity = string.Join(
        "\n",
        grammar.ElementDelimiter,
        grammar.ModifierDelimiter,
        grammar.ValueDelimiter,
        grammar.Words.Pattern,
        prefixes,
        statePrefixes
    );

    public NameGrammar Grammar => grammar;

    public string Prefixes => prefixes;

    public string StatePrefixes => statePrefixes;

    /// <summary>
    /// Splits any class. The block keeps its prefix, so that the grammar formats the parts back to the class.
    /// </summary>
    public NameParts Split(string name) =>
        grammar.Split(name, Math.Max(PrefixLength(name), MatchLength(_statePrefixes, name)));

    public int PrefixLength(string name) => MatchLength(_prefixes, name);

    public int StatePrefixLength(string name) => MatchLength(_statePrefixes, name);

    public bool IsState(string name) => StatePrefixLength(name) > 0 && Split(name).Block.Length == name.Length;

    /// <summary>Whether a class shows by its delimiters that it is an element or a modifier.</summary>
    public bool IsBemShaped(string name, NameParts parts)
    {
        // A single hyphen is common in all class names. It counts as a delimiter only after a block with a capital, as
        // in React's and SUIT's Card-title.
        var delimiter = parts.Element is null ? grammar.ModifierDelimiter : grammar.ElementDelimiter;
        return parts.Block != name && (delimiter != "-" || parts.Block.Any(char.IsUpper));
    }

    /// <summary>The delimiters that show BEM by themselves. A single hyphen is in names of every kind.</summary>
    public IEnumerable<string> Delimiters =>
        new[] { grammar.ElementDelimiter, grammar.ModifierDelimiter }.Where(delimiter => delimiter != "-");

    public bool Equals(Convention? other) => _identity == other?._identity;

    public override bool Equals(object? obj) => Equals(obj as Convention);

    public override int GetHashCode() => _identity.GetHashCode();

    private static string[] LongestFirst(string words) => [.. words.Words().OrderByDescending(word => word.Length)];

    private static int MatchLength(string[] candidates, string name)
    {
        foreach (var candidate in candidates)
        {
            if (name.Length > candidate.Length && string.CompareOrdinal(name, 0, candidate, 0, candidate.Length) == 0)
            {
                return candidate.Length;
            }
        }

        return 0;
    }
}
