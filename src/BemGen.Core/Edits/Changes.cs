using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Edits;

internal readonly record struct TextEdit(TextSpan Span, string NewText);

/// <summary>
/// A message about a line of a file, or about the whole file if <paramref name="LineColumn"/> is null.
/// </summary>
internal sealed record Remark(string Path, LineColumn? LineColumn, string Message)
{
    // One file may get thousands of remarks.
    private static readonly ConditionalWeakTable<string, LineMap> Lines = new();

    public static Remark At(string path, string text, int position, string message) =>
        new(path, Lines.GetValue(text, _ => new LineMap(text)).LineColumnAt(position), message);

    /// <summary>At the place of a reason, in the text that a project holds or else in the file.</summary>
    public static Remark At(Reason reason, IEnumerable<OpenProject> projects, string message)
    {
        var path = reason.Path ?? projects.First().Manifest.ProjectFile;
        var text = reason.Span.IsEmpty
            ? null
            : projects.Select(project => project.TextOf(path)).FirstOrDefault(held => held is [_, ..])
                ?? Disk.Read(path)?.Text;
        return text is null ? new Remark(path, null, message) : At(path, text, reason.Span.Start, message);
    }
}

/// <summary>The edits of one file, with the text that they were worked out for.</summary>
internal sealed class FileChange(string path, string oldText)
{
    private readonly SortedDictionary<int, TextEdit> _edits = [];
    private readonly BitArray _touched = new(oldText.Length + 1);

    public string Path => path;

    public string OldText => oldText;

    public IEnumerable<TextEdit> Edits => _edits.Values;

    public string NewText
    {
        get
        {
            var text = new StringBuilder();
            var copied = 0;
            foreach (var (span, newText) in Edits.Where(edit => edit.Span.Start >= copied))
            {
                text.Append(oldText, copied, span.Start - copied).Append(newText);
                copied = span.End;
            }

            return text.Append(oldText, copied, oldText.Length - copied).ToString();
        }
    }

    /// <summary>Adds an edit. A second edit at the same position replaces the first.</summary>
    public void Add(TextEdit edit)
    {
        _edits[edit.Span.Start] = edit;
        for (var at = edit.Span.Start; at < edit.Span.End; at++)
        {
            _touched[at] = true;
        }
    }

    public bool Touches(TextSpan span) =>
        _edits.ContainsKey(span.Start)
        || Enumerable.Range(span.Start, span.Length).Any(at => at < _touched.Length && _touched[at]);
}

/// <summary>All that a command would do, worked out before any of it is done.</summary>
internal sealed class Changes
{
    private readonly SortedDictionary<string, FileChange> _files = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> _newNames = [];

    public IEnumerable<FileChange> Files => _files.Values;

    /// <summary>
    /// Files and folders that get another name in the same folder, the deepest first. They follow the edits.
    /// </summary>
    public IEnumerable<(string From, string To)> Moves =>
        _newNames
            .OrderByDescending(move => move.Key.Length)
            .ThenBy(move => move.Key, StringComparer.Ordinal)
            .Select(move => (move.Key, $"{ProjectPath.Folder(move.Key)}/{move.Value}"));

    public bool IsEmpty => _files.Count + _newNames.Count == 0;

    public FileChange? Find(string path) => _files.TryGetValue(path, out var change) ? change : null;

    public bool Touches(string path, TextSpan span) => Find(path)?.Touches(span) == true;

    public void Edit(string path, string text, TextSpan span, string newText)
    {
        if (span.In(text) != newText)
        {
            (Find(path) ?? (_files[path] = new FileChange(path, text))).Add(new TextEdit(span, newText));
        }
    }

    /// <summary>Gives a file a whole new text.</summary>
    public void Replace(string path, string text, string newText) =>
        Edit(path, text, new TextSpan(0, text.Length), newText);

    public void Drop(string path) => _files.Remove(path);

    public void Move(string path, string newName) => _newNames[path] = newName;

    public string? NewNameOf(string path) => _newNames.Find(path);

    /// <summary>Where a file lies once all moves are made.</summary>
    public string FinalPath(string path) =>
        path.IndexOf('/') < 0
            ? path
            : $"{FinalPath(ProjectPath.Folder(path))}/{NewNameOf(path) ?? ProjectPath.FileName(path)}";
}
