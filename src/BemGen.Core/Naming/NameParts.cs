namespace BemGen.Naming;

/// <summary>The parts of a name. An empty part is one whose delimiter stands with nothing after it.</summary>
internal readonly record struct NameParts(
    string Block,
    string? Element = null,
    string? Modifier = null,
    string? Value = null
)
{
    /// <summary>The block or element without its modifier.</summary>
    public NameParts Base => new(Block, Element);
}
