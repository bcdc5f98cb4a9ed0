namespace BemGen.Styles;

/// <summary>A referenced assembly's classes, as its own build saw them.</summary>
/// <param name="Classes">All of them.</param>
/// <param name="ForeignBlocks">The blocks that were not its own.</param>
internal sealed record Library(Vocabulary Classes, HashSet<string> ForeignBlocks)
{
    /// <summary>Its project's folder, where it was read from source.</summary>
    public string? Folder { get; init; }
}
