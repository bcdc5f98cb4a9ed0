using System.Diagnostics;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.LanguageServer;

/// <summary>What differs on disk since the last look.</summary>
/// <param name="Edited">Files that have other content.</param>
/// <param name="CameOrWent">Files that are new or gone.</param>
internal sealed record DiskChanges(List<string> Edited, List<string> CameOrWent);

/// <summary>
/// Finds changes by polling. The system's notifications would have to watch all of node_modules, and are lost when a
/// folder is deleted or mounted from elsewhere.
/// </summary>
internal sealed class DiskWatch
{
    private const int IdleShare = 30;

    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(500);

    private Dictionary<string, string> _stamps = [];

    /// <summary>Long enough that a large workspace keeps the processor idle too.</summary>
    public TimeSpan Pause { get; private set; } = ShortestPause;

    public IEnumerable<string> ProjectFiles =>
        _stamps.Where(file => file.Value.Length > 0 && ProjectFinder.IsProject(file.Key)).Select(file => file.Key);

    /// <param name="folders">All below these is looked at.</param>
    /// <param name="files">And these, wherever they are.</param>
    public DiskChanges Look(IEnumerable<string> folders, IEnumerable<string> files)
    {
        var start = Stopwatch.GetTimestamp();
        var stamps = folders
            .SelectMany(ProjectFinder.FilesBelow)
            .Concat(files)
            .Distinct()
            .ToDictionary(path => path, Disk.Stamp);
        var changes = new DiskChanges([], []);
        foreach (var path in stamps.Keys.Union(_stamps.Keys))
        {
            var (before, now) = (_stamps.GetValueOrDefault(path, ""), stamps.Find(path) ?? Disk.Stamp(path));
            if (before != now)
            {
                (before.Length > 0 && now.Length > 0 ? changes.Edited : changes.CameOrWent).Add(path);
            }
        }

        _stamps = stamps;
        Pause = TimeSpan.FromTicks(Math.Max(ShortestPause.Ticks, Stopwatch.GetElapsedTime(start).Ticks * IdleShare));
        return changes;
    }

    /// <summary>Starts watching files that were just read.</summary>
    public void Add(IEnumerable<string> files)
    {
        foreach (var path in files)
        {
            _stamps.GetOrAdd(path, Disk.Stamp);
        }
    }
}
