namespace BemGen;

/// <summary>A file of a level, or a folder that is a tech, such as <c>button.tests</c>.</summary>
public sealed record BemFile
{
    internal BemFile(string path, BemLevel level, BemEntity? entity, string tech, string layer) =>
        (Path, Level, Entity, Tech, Layer) = (path, level, entity, tech, layer);

    /// <summary>The level's path followed by the file's own.</summary>
    public string Path { get; }

    /// <summary>The level that holds it, with any wildcard filled in.</summary>
    public BemLevel Level { get; }

    /// <summary>The entity that it belongs to, or null where its name or folder does not fit the scheme.</summary>
    public BemEntity? Entity { get; }

    /// <summary>All that follows the first dot of its name: <c>css</c>, <c>deps.json</c>.</summary>
    public string Tech { get; }

    /// <summary>
    /// The <c>touch</c> of <c>a@touch.css</c>, or else of <c>touch.blocks</c>, or else <c>common</c>.
    /// </summary>
    public string Layer { get; }
}
