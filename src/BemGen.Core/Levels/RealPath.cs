namespace BemGen.Levels;

/// <summary>Follows links, so that a walk can tell when one leads back into itself.</summary>
internal static class RealPath
{
    // What Linux allows in one path before it calls it a loop.
    private const int MaxLinks = 40;

    /// <summary>
    /// The folder's path with no link in it. <paramref name="realParent"/> saves resolving the parents again.
    /// </summary>
    public static string OfFolder(DirectoryInfo folder, string? realParent)
    {
        var links = 0;
        return Resolve(folder, realParent, ref links);
    }

    /// <summary>Whether it leads elsewhere. A OneDrive folder is a reparse point too, and is no link.</summary>
    public static bool IsLink(FileSystemInfo entry) =>
        (entry.Attributes & FileAttributes.ReparsePoint) != 0 && HasTarget(entry);

    public static bool Contains(string folder, string path) =>
        (path + Path.DirectorySeparatorChar).StartsWith(
            folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
            StringComparison.Ordinal
        );

    private static string Resolve(DirectoryInfo folder, string? realParent, ref int links)
    {
        if (folder.Parent is not { } parent)
        {
            return folder.FullName;
        }

        realParent ??= Resolve(parent, null, ref links);
        if (!IsLink(folder) || ++links > MaxLinks)
        {
            return Path.Combine(realParent, folder.Name);
        }

        return TargetOf(folder, realParent) is { } target
            ? Resolve(new DirectoryInfo(Path.GetFullPath(Path.Combine(realParent, target))), null, ref links)
            : Path.Combine(realParent, folder.Name);
    }

#if NET
    private static string? TargetOf(DirectoryInfo folder, string realParent) => folder.LinkTarget;

    private static bool HasTarget(FileSystemInfo entry) => entry.LinkTarget is not null;
#else
    // .NET Framework cannot read a link. There, one that repeats a name of its own path is taken for a loop.
    private static string? TargetOf(DirectoryInfo folder, string realParent) =>
        typeof(FileSystemInfo).GetProperty("LinkTarget") is { } linkTarget ? (string?)linkTarget.GetValue(folder)
        : realParent.Split(Path.DirectorySeparatorChar).Contains(folder.Name) ? "."
        : null;

    // Cloud folders have one of the attributes pinned, unpinned or recall on access, which .NET Framework has no names
    // for.
    private static bool HasTarget(FileSystemInfo entry) =>
        typeof(FileSystemInfo).GetProperty("LinkTarget") is { } linkTarget
            ? linkTarget.GetValue(entry) is not null
            : ((int)entry.Attributes & (0x80000 | 0x100000 | 0x400000 | 0x40000)) == 0;
#endif
}
