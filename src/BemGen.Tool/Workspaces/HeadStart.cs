using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>
/// Reads a project on another core while MSBuild starts, on the guess that it has no settings. If so, the real reading
/// finds its stylesheets and markup in the caches. In any case it finds the code compiled.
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
            List<string> markup =
            [
                .. files
                    .BundlerHints.Where(path => DocumentKinds.FromPath(path) is not null)
                    .Select(path => $"{folder}/{path}"),
            ];
            var items = new ProjectItems(folder, new ProjectItem("project", _ => ""))
            {
                Styles = [.. files.Styles.Where(Authorship.IsReadByDefault).Select(ProjectItem.Default)],
                CodeFiles = [.. markup.Take(5)],
                Files = files,
            };
            var checks = OpenProject.Read(items, keepsOccurrences, stop).Checks;
            _stylesRead.TrySetResult();
            _ = checks.CheckAll(withUnused: true, stop).Count();

            // From the end, because the real reading starts at the top.
            foreach (var path in Enumerable.Reverse(markup))
            {
                stop.ThrowIfCancellationRequested();
                DocumentWords.Of(
                    OpenProject.ReadDocument(new PackedFile(path, Disk.ReadSource(path)) { IsOwn = true }, stop)
                );
            }
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // Ignore it here. The real read meets the same fault and reports it.
            _stylesRead.TrySetResult();
        }
    }
}
