namespace BemGen.Facts;

/// <summary>Finds the patterns that a name fits by their fixed start or end, without trying them all.</summary>
internal sealed class PatternIndex<T>
{
    private readonly ILookup<string, T> _byPattern;
    private readonly ILookup<string, string> _byStart;
    private readonly ILookup<string, string> _byEnd;

    public PatternIndex(IEnumerable<(string Pattern, T Value)> entries)
    {
        _byPattern = entries.ToLookup(entry => entry.Pattern, entry => entry.Value);
        var patterns = _byPattern.Select(same => same.Key).ToLookup(pattern => pattern[0] == '*');
        _byStart = patterns[false].ToLookup(pattern => pattern.Split('*', '?')[0]);
        _byEnd = patterns[true].ToLookup(pattern => pattern.Split('*', '?')[^1]);
    }

    public IEnumerable<T> Matching(string name) =>
        from length in Enumerable.Range(0, _byPattern.Count == 0 ? 0 : name.Length + 1)
        from pattern in _byStart[name[..length]].Concat(_byEnd[name[length..]])
        where Wildcard.IsMatch(pattern, name)
        from value in _byPattern[pattern]
        select value;
}
