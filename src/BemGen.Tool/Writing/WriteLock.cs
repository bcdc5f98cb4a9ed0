using System.Globalization;
using BemGen.Projects;

namespace BemGen.Tool.Writing;

/// <summary>Lets one command at a time write to a repository. The system frees it when a process is killed.</summary>
internal sealed class WriteLock : IDisposable
{
    private readonly Mutex _mutex;

    /// <param name="root">The repository's folder.</param>
    /// <param name="onWait">Called once if another command holds the lock.</param>
    /// <param name="cancellation">Ends the waiting.</param>
    public WriteLock(string root, Action onWait, CancellationToken cancellation)
    {
        var id = StableHash.Long(Disk.RealFolder(root)).ToString("x16", CultureInfo.InvariantCulture);
        _mutex = new Mutex(initiallyOwned: false, $@"Global\bemgen-{id}");
        if (!TryTake(TimeSpan.Zero))
        {
            onWait();
            while (!TryTake(TimeSpan.FromMilliseconds(100)))
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    public void Dispose()
    {
        _mutex.ReleaseMutex();
        _mutex.Dispose();
    }

    private bool TryTake(TimeSpan patience)
    {
        try
        {
            return _mutex.WaitOne(patience);
        }
        catch (AbandonedMutexException)
        {
            // The process that held the lock was killed, so take it over. The journal has its unfinished work.
            return true;
        }
    }
}
