using BemGen.Naming;

namespace BemGen;

/// <summary>A block, an element, or a modifier of either, apart from any naming. Equal when its parts are.</summary>
public sealed record BemEntity
{
    /// <summary>
    /// Makes an entity of its parts. A <see cref="BemNaming"/> judges their spelling when it formats them.
    /// </summary>
    /// <exception cref="ArgumentException">A part is empty, or there is a value but no modifier.</exception>
    public BemEntity(string block, string? element = null, string? modifier = null, string? value = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(block);
        if (value is not null && modifier is null)
        {
            throw new ArgumentException($"The value '{value}' needs a modifier.", nameof(value));
        }

        Block = block;
        Element = NotEmpty(element, nameof(element));
        Modifier = NotEmpty(modifier, nameof(modifier));
        Value = NotEmpty(value, nameof(value));
    }

    /// <summary>The block's name.</summary>
    public string Block { get; }

    /// <summary>The element's name, or null for a block and its modifiers.</summary>
    public string? Element { get; }

    /// <summary>The modifier's name, which is its key where it has a value; or null.</summary>
    public string? Modifier { get; }

    /// <summary>The modifier's value, or null for a flag.</summary>
    public string? Value { get; }

    /// <summary>Which of the four kinds this is.</summary>
    public BemEntityKind Kind =>
        (Element, Modifier) switch
        {
            (null, null) => BemEntityKind.Block,
            (null, _) => BemEntityKind.BlockModifier,
            (_, null) => BemEntityKind.Element,
            _ => BemEntityKind.ElementModifier,
        };

    internal NameParts Parts => new(Block, Element, Modifier, Value);

    /// <summary>The parts with the delimiters of <see cref="BemNaming.TwoDashes"/>, for display.</summary>
    public override string ToString() => NameGrammar.TwoDashes.Format(Parts);

    internal static BemEntity From(NameParts parts) => new(parts.Block, parts.Element, parts.Modifier, parts.Value);

    private static string? NotEmpty(string? part, string name) =>
        part is "" ? throw new ArgumentException($"The {name} must not be empty; pass null for none.", name) : part;
}
