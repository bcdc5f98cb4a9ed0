namespace BemGen.Levels;

/// <summary>Finds the folders that a path with wildcards names. <c>**</c> is any number of folders.</summary>
internal static class FolderPattern
{
    public static List<string> Expand(string pattern, CancellationToken cancellation)
    {
        var path = pattern.Replace('\\', '/');
        if (!Wildcard.IsPattern(path))
        {
            return Directory.Exists(path) ? [path] : [];
        }

        var fixedEnd = path.LastIndexOf('/', path.IndexOfAny(['*', '?'])) + 1;
        List<string> found = [path[..fixedEnd]];
        foreach (var step in path[fixedEnd..].Split('/').Where(step => step.Length > 0))
        {
            found = [.. found.SelectMany(folder => Follow(folder, step, cancellation))];
        }

        return [.. found.Where(Directory.Exists).Distinct().OrderBy(folder => folder, StringComparer.Ordinal)];
    }

    private static IEnumerable<string> Follow(string folder, string step, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!Wildcard.IsPattern(step))
        {
            return [Join(folder, step)];
        }

        var info = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        var children = info.Exists ? info.EnumerateDirectories().Where(child => !LevelWalk.IsSkipped(child.Name)) : [];
        return step == "**"
            ? children
                .Where(child => !RealPath.IsLink(child))
                .SelectMany(child => Follow(Join(folder, child.Name), step, cancellation))
                .Prepend(folder)
            : children.Where(child => Wildcard.IsMatch(step, child.Name)).Select(child => Join(folder, child.Name));
    }

    private static string Join(string folder, string name) =>
        folder.Length == 0 || folder[^1] == '/' ? folder + name : $"{folder}/{name}";
}
