using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Writing;

/// <summary>A change that was not made. The project is as it was.</summary>
internal sealed class WriteFailure(string path, string cause) : Exception(cause)
{
    public string Path => path;
}

/// <summary>
/// Makes all changes or none. Each new text is written beside its file first, so that a full disk harms nothing;
/// then files are only renamed, which can be taken back.
/// </summary>
internal sealed class ChangeWriter
{
    private readonly List<Draft> _drafts = [];
    private readonly Stack<Action> _undo = new();
    private string _current = "";

    /// <summary>Called before each step, so that a test can make any of them fail.</summary>
    public Action BeforeStep { get; init; } = () => { };

    /// <exception cref="WriteFailure">A file could not be written.</exception>
    /// <exception cref="OperationCanceledException">The user stopped it.</exception>
    public void Write(Changes changes, CancellationToken cancellation)
    {
        void Step(string path, Action step)
        {
            _current = path;
            cancellation.ThrowIfCancellationRequested();
            BeforeStep();
            step();
        }

        try
        {
            foreach (var file in changes.Files)
            {
                Step(file.Path, () => WriteDraft(file));
            }

            _drafts.ForEach(draft => Step(draft.Target, () => Swap(draft)));
            foreach (var move in changes.Moves)
            {
                Step(move.From, () => Move(move.From, move.To));
            }
        }
        catch (Exception e)
        {
            TakeBack();
            if (Disk.IsFault(e))
            {
                throw new WriteFailure(_current, e.Message);
            }

            throw;
        }

        // The old files have moved with their folders.
        _drafts.ForEach(draft =>
            File.Delete(
                File.Exists(draft.Old)
                    ? draft.Old
                    : $"{ProjectPath.Folder(changes.FinalPath(draft.Given))}/{ProjectPath.FileName(draft.Old)}"
            )
        );
    }

    private static bool IsReadOnly(string path) =>
        OperatingSystem.IsWindows()
            ? new FileInfo(path).IsReadOnly
            : (
                File.GetUnixFileMode(path)
                & (UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)
            ) == 0;

    private void WriteDraft(FileChange file)
    {
        var target = WriteGuard.Target(file.Path);
        var bytes = File.ReadAllBytes(target);
        var decoded = DecodedText.Of(bytes);
        if (decoded.Text != file.OldText || !decoded.IsExact(bytes))
        {
            throw new WriteFailure(file.Path, "It has changed since it was read.");
        }

        if (IsReadOnly(target))
        {
            throw new WriteFailure(file.Path, "It is read-only.");
        }

        // Two paths may lead to one file, which is then written once.
        if (_drafts.Exists(other => other.Target == target))
        {
            return;
        }

        var stem = $"{ProjectPath.Folder(target)}/.bemgen-{Guid.NewGuid():N}";
        var draft = new Draft(file.Path, target, bytes, New: stem + ".new", Old: stem + ".old");
        _drafts.Add(draft);
        _undo.Push(() => File.Delete(draft.New));
        using (var stream = new FileStream(draft.New, FileMode.CreateNew))
        {
            stream.Write(decoded.Encode(file.NewText));
            stream.Flush(flushToDisk: true);
        }

        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(draft.New, File.GetUnixFileMode(target));
        }
    }

    private void Swap(Draft draft)
    {
        if (!File.ReadAllBytes(draft.Target).AsSpan().SequenceEqual(draft.Bytes))
        {
            throw new WriteFailure(draft.Given, "It has changed since it was read.");
        }

        File.Replace(draft.New, draft.Target, draft.Old);
        _undo.Push(() => File.Move(draft.Old, draft.Target, overwrite: true));
    }

    // Directory.Move takes files too, and never overwrites.
    private void Move(string from, string to)
    {
        Directory.Move(from, to);
        _undo.Push(() => Directory.Move(to, from));
    }

    private void TakeBack()
    {
        List<string> failures = [];
        while (_undo.TryPop(out var undo))
        {
            try
            {
                undo();
            }
            catch (Exception e) when (Disk.IsFault(e))
            {
                failures.Add(e.Message);
            }
        }

        if (failures.Count > 0)
        {
            throw new IOException(
                $"Not all could be put back; each old text is in a .bemgen-*.old file beside its own. {failures[0]}"
            );
        }
    }

    private sealed record Draft(string Given, string Target, byte[] Bytes, string New, string Old);
}
