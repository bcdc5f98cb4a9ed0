using System.Text;
using BemGen.Inputs;

namespace BemGen.Edits;

internal readonly record struct TextEdit(TextSpan Span, string NewText);

/// <summary>
/// A message about a line of a file, or about the whole file if <paramref name="LineColumn"/> is null.
/// </summary>
internal sealed record Remark(string Path, LineColumn? LineColumn, string Message)
{
    public static Remark At(string path, string text, int position, string message) =>
        new(path, new LineMap(text).LineColumnAt(position), message);
}

/// <summary>The edits of one file, with the text that they were worked out for.</summary>
internal sealed class FileChange(string path, string oldText)
{
    private readonly SortedDictionary<int, TextEdit> _edits = [];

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
    public void Add(TextEdit edit) => _edits[edit.Span.Start] = edit;

    public bool Touches(TextSpan span) =>
        _edits.ContainsKey(span.Start) || Edits.Any(edit => edit.Span.Start < span.End && span.Start < edit.Span.End);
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
