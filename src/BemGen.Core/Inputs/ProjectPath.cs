namespace BemGen.Inputs;

/// <summary>Paths as text with forward slashes, the same on every OS.</summary>
internal static class ProjectPath
{
    public static string Normalize(string path)
    {
        path = path.Replace('\\', '/');
        if (!path.Contains("/.") && path.LastIndexOf("//", StringComparison.Ordinal) <= 0)
        {
            return path.Length > 1 ? path.TrimEnd('/') : path;
        }

        var steps = new List<string>();
        foreach (var step in path.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && steps.Count > 0 && steps[^1] != "..")
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return path[..(path.Length - path.TrimStart('/').Length)] + string.Join("/", steps);
    }

    /// <summary>The full form of a path that is given from a folder, or is full already.</summary>
    public static string Combine(string folder, string path)
    {
        path = path.Replace('\\', '/');
        var isRooted = path is ['/', ..] or [_, ':', '/', ..];
        return Normalize(isRooted ? path : $"{folder}/{path}");
    }

    public static bool IsInside(string folder, string path) =>
        path.Length > folder.Length
        && path[folder.Length] == '/'
        && path.StartsWith(folder, StringComparison.OrdinalIgnoreCase);

    /// <summary>The way from a folder to a path, or null where they share only the root.</summary>
    public static string? Relative(string folder, string path)
    {
        if (IsInside(folder, path))
        {
            return path[(folder.Length + 1)..];
        }

        var (from, to) = (folder.Split('/'), path.Split('/'));
        var shared = from.Zip(to, (a, b) => a.Equals(b, StringComparison.OrdinalIgnoreCase))
            .TakeWhile(same => same)
            .Count();
        return shared <= 1
            ? null
            : string.Join("/", Enumerable.Repeat("..", from.Length - shared).Concat(to.Skip(shared)));
    }

    /// <summary>
    /// The path to show in output. A file that shares only the root with the project is shown by its name, so that no
    /// path of the machine leaks.
    /// </summary>
    public static string Display(string project, string path) => Relative(project, path) ?? FileName(path);

    public static string ToUrl(string path)
    {
        var steps = path.Split('/')
            .Select((step, index) => index == 0 && step is [_, ':'] ? step : Uri.EscapeDataString(step));
        var start =
            path.StartsWithOrdinal("//") ? "file:"
            : path.StartsWithOrdinal("/") ? "file://"
            : "file:///";
        return start + string.Join("/", steps);
    }

    public static string FileName(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static string Folder(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    public static string WithoutExtension(string path)
    {
        var dot = path.LastIndexOf('.');
        return dot > path.LastIndexOf('/') ? path[..dot] : path;
    }

    /// <summary>The folders that hold a path, from the nearest to the root.</summary>
    public static IEnumerable<string> Ancestors(string path)
    {
        for (var folder = Folder(path); folder.Length > 0; folder = Folder(folder))
        {
            yield return folder;
        }
    }
}
