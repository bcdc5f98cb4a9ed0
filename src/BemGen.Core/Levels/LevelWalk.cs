namespace BemGen.Levels;

/// <summary>A file, or a folder that is a tech, with its path from the level in forward slashes.</summary>
internal readonly record struct LevelEntry(string Path, LevelFileRole Role, bool IsFolder);

/// <summary>Lists a level on disk: lazily, in ordinal order, a folder's files before its subfolders.</summary>
internal static class LevelWalk
{
    public static IEnumerable<LevelEntry> Walk(string level, LevelLayout layout, CancellationToken cancellation)
    {
        var pending = new Stack<(DirectoryInfo Folder, string[] Path, string[] Ancestors)>();
        var root = new DirectoryInfo(level);
        pending.Push((root, [], [RealPath.OfFolder(root, null)]));
        while (pending.Count > 0)
        {
            var (folder, path, ancestors) = pending.Pop();
            var subfolders = new List<DirectoryInfo>();
            foreach (var entry in folder.EnumerateFileSystemInfos().OrderBy(e => e.Name, StringComparer.Ordinal))
            {
                cancellation.ThrowIfCancellationRequested();
                var place = layout.Read(path, entry.Name);
                if (entry is not DirectoryInfo subfolder || place.Entity is not null)
                {
                    yield return new LevelEntry(
                        string.Join("/", path.Append(entry.Name)),
                        place,
                        entry is DirectoryInfo
                    );
                }
                else if (!IsSkipped(subfolder.Name))
                {
                    subfolders.Add(subfolder);
                }
            }

            for (var i = subfolders.Count - 1; i >= 0; i--)
            {
                var real = RealPath.OfFolder(subfolders[i], ancestors[^1]);
                if (!ancestors.Any(ancestor => RealPath.Contains(real, ancestor)))
                {
                    pending.Push((subfolders[i], [.. path, subfolders[i].Name], [.. ancestors, real]));
                }
            }
        }
    }

    public static bool IsSkipped(string folderName) => folderName[0] == '.' || folderName == "node_modules";
}
