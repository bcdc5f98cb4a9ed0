using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>
/// Reads a project on another core while MSBuild starts, on the guess that it has no settings. If so, the real reading
/// finds its stylesheets in the caches. In any case it finds the code compiled.
/// </summary>
internal sealed class HeadStart : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly TaskCompletionSource _stylesRead = new();

    public HeadStart(string folder, bool keepsOccurrences)
    {
        var stop = _stop.Token;
        new Thread(() => Read(folder, keepsOccurrences, stop)) { IsBackground = true }.Start();
    }

    /// <summary>Waits for the stylesheets, which two threads would otherwise evaluate side by side.</summary>
    public void WaitForStyles(CancellationToken cancellation) => _stylesRead.Task.Wait(cancellation);

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }

    private void Read(string folder, bool keepsOccurrences, CancellationToken stop)
    {
        try
        {
            var files = ProjectFiles.Find(folder, SkippedFolders.Globs);
            files.Scripts.Clear();
            var items = new ProjectItems(folder, new ProjectItem("project", _ => ""))
            {
                Styles = [.. files.Styles.Where(Authorship.IsReadByDefault).Select(ProjectItem.Default)],
                CodeFiles =
                [
                    .. files
                        .BundlerHints.Where(path => DocumentKinds.FromPath(path) is not null)
                        .Take(5)
                        .Select(path => $"{folder}/{path}"),
                ],
                Files = files,
            };
            var checks = OpenProject.Read(items, keepsOccurrences, stop).Checks;
            _stylesRead.TrySetResult();
            _ = checks.CheckAll(withUnused: true, stop).Count();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // Ignore it here. The real read meets the same fault and reports it.
            _stylesRead.TrySetResult();
        }
    }
}
