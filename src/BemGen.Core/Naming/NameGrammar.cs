namespace BemGen.Naming;

/// <summary>The one definition of how a name is split, joined and judged.</summary>
internal sealed class NameGrammar
{
    private readonly string[] _forbiddenInEntities;
    private readonly string[] _forbiddenInModifiers;

    /// <exception cref="ArgumentException">A delimiter or the pattern is unusable.</exception>
    public NameGrammar(
        string elementDelimiter,
        string modifierDelimiter,
        string? valueDelimiter,
        string? wordPattern = null
    )
    {
        var valueFits = valueDelimiter is null || IsDelimiter(valueDelimiter);
        if (!IsDelimiter(elementDelimiter) || !IsDelimiter(modifierDelimiter) || !valueFits)
        {
            throw new ArgumentException("A delimiter must have at least one character and no white space.");
        }

        if (elementDelimiter == modifierDelimiter)
        {
            throw new ArgumentException(
                $"The element and the modifier delimiter must differ, but both are '{elementDelimiter}'."
            );
        }

        ElementDelimiter = elementDelimiter;
        ModifierDelimiter = modifierDelimiter;
        ValueDelimiter = valueDelimiter;
        Words = new WordRule(wordPattern);

        // A delimiter need only be forbidden if the word pattern would accept it. In a modifier, a single hyphen is
        // always allowed.
        _forbiddenInEntities =
        [
            .. new[] { elementDelimiter, modifierDelimiter }.Where(d => !Words.IsDefault || Words.IsMatch($"a{d}a")),
        ];
        _forbiddenInModifiers = [.. _forbiddenInEntities.Where(d => d != "-")];
    }

    public static NameGrammar TwoDashes { get; } = new("__", "--", "_");

    public static NameGrammar Origin { get; } = new("__", "_", "_");

    public static NameGrammar React { get; } = new("-", "_", "_");

    public static NameGrammar Suit { get; } = new("-", "--", null);

    public static IReadOnlyList<(string Name, NameGrammar Grammar)> Presets { get; } =
    [("two-dashes", TwoDashes), ("origin", Origin), ("react", React), ("suit", Suit)];

    public string ElementDelimiter { get; }

    public string ModifierDelimiter { get; }

    public string? ValueDelimiter { get; }

    public WordRule Words { get; }

    public static bool IsDelimiter(string? text) => text is { Length: > 0 } && !text.Any(char.IsWhiteSpace);

    /// <summary>Splits any text, valid or not, so that <see cref="Format"/> gives it back.</summary>
    /// <param name="name">The whole name.</param>
    /// <param name="prefixLength">How many leading characters hold no delimiter, whatever they look like.</param>
    public NameParts Split(string name, int prefixLength = 0)
    {
        var blockEnd = prefixLength + 1;
        while (blockEnd < name.Length && DelimiterAt(name, blockEnd) is null)
        {
            blockEnd++;
        }

        if (blockEnd >= name.Length)
        {
            return new NameParts(name);
        }

        var baseEnd = blockEnd;
        while (baseEnd < name.Length && DelimiterAt(name, baseEnd) is var delimiter && delimiter != ModifierDelimiter)
        {
            baseEnd += delimiter?.Length ?? 1;
        }

        var element = baseEnd == blockEnd ? null : name[(blockEnd + ElementDelimiter.Length)..baseEnd];
        if (baseEnd == name.Length)
        {
            return new NameParts(name[..blockEnd], element);
        }

        var (modifier, value) = SplitModifier(name[(baseEnd + ModifierDelimiter.Length)..]);
        return new NameParts(name[..blockEnd], element, modifier, value);
    }

    public string Format(NameParts parts)
    {
        var entity = parts.Element is null ? parts.Block : parts.Block + ElementDelimiter + parts.Element;
        return parts.Modifier is null ? entity
            : parts.Value is null ? entity + ModifierDelimiter + parts.Modifier
            : entity + ModifierDelimiter + parts.Modifier + ValueDelimiter + parts.Value;
    }

    public bool TryParse(string name, out NameParts parts)
    {
        parts = Split(name);
        return IsValid(parts);
    }

    public bool IsValid(NameParts parts) =>
        IsEntityWord(parts.Block)
        && (parts.Element is null || IsEntityWord(parts.Element))
        && (parts.Modifier is null || IsModifierWord(parts.Modifier))
        && (parts.Value is null || (ValueDelimiter is not null && IsModifierWord(parts.Value)));

    public bool IsEntityWord(string word) => Words.IsMatch(word) && ContainsNone(word, _forbiddenInEntities);

    public bool IsModifierWord(string word) => Words.IsMatch(word) && ContainsNone(word, _forbiddenInModifiers);

    private static bool ContainsNone(string word, string[] delimiters)
    {
        foreach (var delimiter in delimiters)
        {
            if (word.Contains(delimiter))
            {
                return false;
            }
        }

        return true;
    }

    private static bool StandsAt(string text, int index, string part) =>
        text[index] == part[0] && string.CompareOrdinal(text, index, part, 0, part.Length) == 0;

    // Where delimiters overlap, as _ and __ do, the longer one is meant.
    private string? DelimiterAt(string name, int index) =>
        (StandsAt(name, index, ElementDelimiter), StandsAt(name, index, ModifierDelimiter)) switch
        {
            (true, true) => ElementDelimiter.Length > ModifierDelimiter.Length ? ElementDelimiter : ModifierDelimiter,
            (true, false) => ElementDelimiter,
            (false, true) => ModifierDelimiter,
            _ => null,
        };

    private (string Modifier, string? Value) SplitModifier(string text)
    {
        if (ValueDelimiter is null)
        {
            return (text, null);
        }

        var at = text.IndexOf(ValueDelimiter, StringComparison.Ordinal);
        var hasValue =
            at > 0
            && at + ValueDelimiter.Length < text.Length
            && !(DelimiterAt(text, at)?.Length > ValueDelimiter.Length);
        return hasValue ? (text[..at], text[(at + ValueDelimiter.Length)..]) : (text, null);
    }
}
