using System.Diagnostics.CodeAnalysis;
using BemGen.Naming;

namespace BemGen;

/// <summary>A convention for writing entities as class names. Equal when delimiters and word pattern are.</summary>
public sealed class BemNaming : IEquatable<BemNaming>
{
    /// <summary>
    /// Makes a convention of your own. Delimiters are literal text; where two overlap, the longer is meant.
    /// </summary>
    /// <param name="elementDelimiter">Stands between block and element.</param>
    /// <param name="modifierDelimiter">Stands before a modifier.</param>
    /// <param name="valueDelimiter">Stands between key and value; null for a convention without values.</param>
    /// <param name="wordPattern">
    /// A regular expression for each part; null for ASCII letters and digits joined by single hyphens.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A delimiter is empty or has white space, the first two are equal, or the pattern is malformed.
    /// </exception>
    public BemNaming(
        string elementDelimiter,
        string modifierDelimiter,
        string? valueDelimiter,
        [StringSyntax(StringSyntaxAttribute.Regex)] string? wordPattern = null
    )
        : this(new NameGrammar(elementDelimiter, modifierDelimiter, valueDelimiter, wordPattern)) { }

    private BemNaming(NameGrammar grammar)
    {
        Grammar = grammar;
        WordsMayHoldValueDelimiter = grammar.ValueDelimiter is "-" || !grammar.Words.IsDefault;
    }

    /// <summary><c>block-name__elem-name--mod-name_value</c></summary>
    public static BemNaming TwoDashes { get; } = new(NameGrammar.TwoDashes);

    /// <summary><c>block-name__elem-name_mod-name_value</c></summary>
    public static BemNaming Origin { get; } = new(NameGrammar.Origin);

    /// <summary><c>BlockName-ElemName_modName_some-value</c></summary>
    public static BemNaming React { get; } = new(NameGrammar.React);

    /// <summary><c>BlockName-elemName--modName</c>, with no values.</summary>
    public static BemNaming Suit { get; } = new(NameGrammar.Suit);

    /// <summary>Stands between block and element.</summary>
    public string ElementDelimiter => Grammar.ElementDelimiter;

    /// <summary>Stands before a modifier.</summary>
    public string ModifierDelimiter => Grammar.ModifierDelimiter;

    /// <summary>Stands between key and value; null where the convention has no values.</summary>
    public string? ValueDelimiter => Grammar.ValueDelimiter;

    /// <summary>The regular expression that each part matches.</summary>
    public string WordPattern => Grammar.Words.Pattern;

    internal NameGrammar Grammar { get; }

    /// <summary>If so, a flag and a key can spell the same class.</summary>
    internal bool WordsMayHoldValueDelimiter { get; }

    /// <summary>Reads a class name. <see cref="Format"/> gives it back exactly.</summary>
    /// <exception cref="FormatException">The name breaks the convention.</exception>
    public BemEntity Parse(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Grammar.TryParse(name, out var parts)
            ? BemEntity.From(parts)
            : throw new FormatException($"'{name}' is no valid name. {Explain(parts)}");
    }

    /// <summary>Reads a class name, and says whether it follows the convention.</summary>
    public bool TryParse([NotNullWhen(true)] string? name, [NotNullWhen(true)] out BemEntity? entity)
    {
        entity = name is not null && Grammar.TryParse(name, out var parts) ? BemEntity.From(parts) : null;
        return entity is not null;
    }

    /// <summary>Whether a class name follows the convention.</summary>
    public bool IsValid([NotNullWhen(true)] string? name) => name is not null && Grammar.TryParse(name, out _);

    /// <summary>Writes an entity as a class name.</summary>
    /// <exception cref="ArgumentException">A part breaks the convention.</exception>
    public string Format(BemEntity entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        return Grammar.IsValid(entity.Parts)
            ? Grammar.Format(entity.Parts)
            : throw new ArgumentException(Explain(entity.Parts), nameof(entity));
    }

    /// <inheritdoc/>
    public bool Equals(BemNaming? other) => other is not null && Identity == other.Identity;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as BemNaming);

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    /// <summary>An example of the convention, such as <c>block__element--modifier_value</c>.</summary>
    public override string ToString() =>
        Grammar.Format(new NameParts("block", "element", "modifier", ValueDelimiter is null ? null : "value"));

    internal string Explain(string part, string? word) =>
        part == "value" && ValueDelimiter is null
            ? $"The value '{word}' cannot be written: the naming {this} has no values."
        : string.IsNullOrEmpty(word) ? $"The {part} must not be empty."
        : $"The {part} '{word}' must be {Grammar.Words.Description}, and hold no delimiter of {this}.";

    private (string, string, string?, string) Identity =>
        (ElementDelimiter, ModifierDelimiter, ValueDelimiter, WordPattern);

    private string Explain(NameParts parts) =>
        !Grammar.IsEntityWord(parts.Block) ? Explain("block", parts.Block)
        : parts.Element is { } element && !Grammar.IsEntityWord(element) ? Explain("element", element)
        : parts.Modifier is { } modifier && !Grammar.IsModifierWord(modifier) ? Explain("modifier", modifier)
        : Explain("value", parts.Value);
}
