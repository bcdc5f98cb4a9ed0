namespace BemGen.Sass;

/// <summary>A file that a statement loads. It is guessed where it was found only by the end of its path.</summary>
internal readonly record struct LoadTarget(SourceTree? Tree, bool IsGuessed);

/// <summary>A file with its place among the others.</summary>
/// <param name="Tree">The file.</param>
/// <param name="Targets">What each of its <see cref="SourceTree.Loads"/> finds.</param>
/// <param name="IsEntry">No other file loads it.</param>
/// <param name="IsConfigured">
/// It, or a file that it loads, gives a module values, so its modules cannot be shared.
/// </param>
/// <param name="Batch">The batch that answers for it, if several load it.</param>
internal sealed record LinkedSource(
    SourceTree Tree,
    EquatableArray<LoadTarget> Targets,
    bool IsEntry,
    bool IsConfigured,
    int Batch
)
{
    /// <summary>What its imports with a variable in their URL may load, by the URL that results.</summary>
    public EquatableArray<(string Url, SourceTree Tree)> Choices { get; init; }

    public bool Finds(string url) =>
        Tree.Loads.Where((load, index) => load.Node.Name == url && Targets[index].Tree is not null).Any();
}

/// <summary>
/// Some entry files with all that they load. A batch is evaluated as a whole and is equal while its files are,
/// so an edit evaluates only the batches that reach the file, and a library is evaluated once a batch and not once an
/// entry.
/// </summary>
internal sealed record SourceBatch(int Number, EquatableArray<LinkedSource> Files)
{
    public const int Count = 32;
}
