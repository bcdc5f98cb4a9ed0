using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.LanguageServer;

/// <summary>A file that the editor has open, whose text counts in place of the disk's.</summary>
internal sealed record OpenFile(string Uri, int? Version, string Text);

/// <summary>A position in a file of a project.</summary>
internal sealed record Caret(WorkspaceProject Project, string Path, LineMap Lines, int Position);

/// <summary>The projects of the editor's folders, kept current with its open files and the disk.</summary>
/// <param name="warn">Tells the user of a project that cannot be read.</param>
internal sealed class Session(Action<string> warn) : IDisposable
{
    private readonly Workspace _workspace = new(keepsOccurrences: true);
    private readonly DiskWatch _disk = new();
    private readonly HashSet<string> _edited = [];
    private readonly Dictionary<string, string> _failures = [];

    public ClientCapabilities Client { get; set; } = new(null);

    public HashSet<string> Roots { get; } = [];

    public Dictionary<string, OpenFile> OpenFiles { get; } = [];

    public IReadOnlyCollection<WorkspaceProject> Projects => _workspace.All;

    public TimeSpan PauseBetweenLooks => _disk.Pause;

    public Action<string> Warn => warn;

    public void Dispose() => _workspace.Dispose();

    /// <summary>Where a file is an input of one project and loaded by another, the first is asked.</summary>
    public WorkspaceProject? ProjectOf(string path) =>
        Projects
            .Where(project => project.Open.ContainsFile(path))
            .MaxBy(project =>
                ProjectPath.IsInside(project.Open.Items.Folder, path) ? project.Open.Items.Folder.Length : 0
            );

    /// <summary>As the editor spells it, if it has the file open.</summary>
    public string UriOf(string path) => OpenFiles.Find(path)?.Uri ?? ProjectPath.ToUrl(path);

    public Caret? CaretAt(string uri, Position position)
    {
        if (
            ProtocolPositions.PathOf(uri) is not { } path
            || ProjectOf(path) is not { } project
            || project.Open.TextOf(path) is not { } text
        )
        {
            return null;
        }

        var lines = new LineMap(text);
        return new Caret(project, path, lines, ProtocolPositions.Offset(lines, position));
    }

    public void Open(TextDocument document)
    {
        if (ProtocolPositions.PathOf(document.Uri) is not { } path)
        {
            return;
        }

        OpenFiles[path] = new OpenFile(document.Uri, document.Version, document.Text ?? "");
        if (ProjectOf(path) is null)
        {
            Roots.UnionWith(Roots.Any(root => ProjectPath.IsInside(root, path)) ? [] : FolderOfNearestProject(path));
            Refresh();
        }

        _workspace.Change(path, document.Text ?? "");
    }

    /// <summary>Only keeps the new text. <see cref="ReadEdits"/> takes it in.</summary>
    public void Edit(TextDocument document, ContentChange[] changes)
    {
        if (
            ProtocolPositions.PathOf(document.Uri) is not { } path
            || OpenFiles.Find(path) is not { Text: var text } file
        )
        {
            return;
        }

        foreach (var change in changes)
        {
            var span = change.Range is { } range
                ? ProtocolPositions.SpanOf(new LineMap(text), range)
                : new TextSpan(0, text.Length);
            text = text[..span.Start] + change.Text + text[span.End..];
        }

        OpenFiles[path] = file with { Version = document.Version, Text = text };
        _edited.Add(path);
    }

    /// <summary>Reads the files that were edited. A version that a later keystroke replaced is never read.</summary>
    public void ReadEdits()
    {
        foreach (var path in _edited.Where(OpenFiles.ContainsKey))
        {
            _workspace.Change(path, OpenFiles[path].Text);
        }

        _edited.Clear();
    }

    public void Close(TextDocument document)
    {
        if (ProtocolPositions.PathOf(document.Uri) is { } path && OpenFiles.Remove(path))
        {
            _workspace.Change(path, Disk.ReadSource(path) ?? "");
        }
    }

    /// <summary>Takes in what has changed on disk, and says whether anything had.</summary>
    public bool Refresh()
    {
        var (edited, cameOrWent) = _disk.Look(
            Roots.Concat(Projects.Select(project => project.Open.Items.Folder)).Where(IsOutermost),
            Projects.SelectMany(FilesOf)
        );
        var files = _disk.ProjectFiles.Where(file => Roots.Any(root => ProjectPath.IsInside(root, file))).ToList();
        var stale = Projects.Where(project => IsStale(project, edited, cameOrWent)).ToList();
        var isNew = files.Exists(file =>
            !_failures.ContainsKey(file) && !Projects.Any(project => project.Evaluated.File == file)
        );
        var mayBeMended = _failures.Count > 0 && edited.Count + cameOrWent.Count > 0;
        if (stale.Count > 0 || isNew || mayBeMended)
        {
            stale.ForEach(project => _workspace.Forget(project.Evaluated.File));
            Load(files, stale);
        }

        foreach (var path in edited.Where(path => !OpenFiles.ContainsKey(path) && ProjectOf(path) is not null))
        {
            _workspace.Change(path, Disk.ReadSource(path) ?? "");
        }

        return isNew || edited.Count + cameOrWent.Count > 0;
    }

    private static IEnumerable<string> FilesOf(WorkspaceProject project) =>
        project.Evaluated.Sources.Concat(project.Open.Dependencies).Concat(project.Open.Items.CodeFiles);

    private static bool IsStale(WorkspaceProject project, List<string> edited, List<string> cameOrWent)
    {
        var folders = project
            .Open.Items.References.Select(reference => ProjectPath.Folder(reference.Include))
            .Append(project.Open.Items.Folder)
            .ToList();
        bool IsRead(string path) =>
            Dialects.FromPath(path) is not null
            || DocumentKinds.FromPath(path) is not null
            || project.Open.Items.Levels.Count > 0
            || path.Contains(".blocks/");
        bool IsSetting(string path) =>
            Array.Exists([".props", ".targets", "config"], path.EndsWithOrdinal)
            || project.Evaluated.Sources.Contains(path)
            || (path.EndsWithOrdinal("/package.json") && project.Open.Dependencies.Contains(path));
        bool Adds(string path) =>
            (IsRead(path) && folders.Exists(folder => ProjectPath.IsInside(folder, path)))
            || project.Open.Dependencies.Contains(path);
        return edited.Exists(IsSetting) || cameOrWent.Exists(path => IsSetting(path) || Adds(path));
    }

    private static IEnumerable<string> FolderOfNearestProject(string path)
    {
        for (var folder = ProjectPath.Folder(path); folder.Length > 0; folder = ProjectPath.Folder(folder))
        {
            if (Array.Exists(Disk.Entries(folder), entry => ProjectFinder.IsProject(entry.Name)))
            {
                return [folder];
            }
        }

        return [];
    }

    private bool IsOutermost(string folder) => !Roots.Any(root => ProjectPath.IsInside(root, folder));

    private void Load(List<string> files, List<WorkspaceProject> before)
    {
        foreach (var file in files)
        {
            try
            {
                Sdk.Load();
                _workspace.Load(file, CancellationToken.None);
                _failures.Remove(file);
            }
            catch (UserError e)
            {
                Fail(
                    file,
                    $"{ProjectPath.FileName(file)} cannot be read: {e.Message}",
                    before.Find(project => project.Evaluated.File == file)
                );
            }
        }

        _workspace.LinkAll();
        _disk.Add(Projects.SelectMany(FilesOf));
        foreach (var (path, file) in OpenFiles)
        {
            _workspace.Change(path, file.Text);
        }
    }

    // While a project file is malformed, as during typing, the project keeps its last good settings.
    private void Fail(string file, string message, WorkspaceProject? before)
    {
        if (_failures.Find(file) != message)
        {
            _failures[file] = message;
            warn(message);
        }

        if (before is not null)
        {
            _workspace.Keep(before);
        }
    }
}
