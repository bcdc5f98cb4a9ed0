using BemGen.Levels;

namespace BemGen;

/// <summary>Lists the files of levels on disk.</summary>
public static class BemWalker
{
    /// <inheritdoc cref="Walk(IEnumerable{BemLevel}, CancellationToken)"/>
    public static IEnumerable<BemFile> Walk(params BemLevel[] levels) => Walk(levels, CancellationToken.None);

    /// <summary>
    /// Gives every file as it is asked for: level by level, a folder's files before its subfolders, each in ordinal
    /// order. Hidden folders, node_modules and links that lead back into the walk are not entered.
    /// </summary>
    /// <exception cref="DirectoryNotFoundException">
    /// The walk reaches a level that does not exist. A wildcard may match none.
    /// </exception>
    public static IEnumerable<BemFile> Walk(IEnumerable<BemLevel> levels, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(levels);
        return levels
            .SelectMany(level => Expand(level, cancellationToken))
            .SelectMany(level => FilesOf(level, cancellationToken));
    }

    private static IEnumerable<BemLevel> Expand(BemLevel level, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var folders = FolderPattern.Expand(level.Path, cancellation);
        return Wildcard.IsPattern(level.Path) ? folders.Select(folder => level with { Path = folder })
            : folders.Count > 0 ? [level]
            : throw new DirectoryNotFoundException(
                $"The level '{level.Path}' does not exist: there is no folder {Path.GetFullPath(level.Path)}."
            );
    }

    private static IEnumerable<BemFile> FilesOf(BemLevel level, CancellationToken cancellation)
    {
        var folder = level.Path.Replace('\\', '/');
        var layout = new LevelLayout(new DirectoryInfo(folder).Name, (LevelScheme)level.Scheme, level.Naming.Grammar);
        return LevelWalk
            .Walk(folder, layout, cancellation)
            .Select(entry => new BemFile(
                Path.Combine(folder, entry.Path).Replace('/', Path.DirectorySeparatorChar),
                level,
                entry.Role.Entity is { } parts ? BemEntity.From(parts) : null,
                entry.Role.Tech,
                entry.Role.Layer
            ));
    }
}
