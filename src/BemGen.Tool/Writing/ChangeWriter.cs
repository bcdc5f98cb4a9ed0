using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Writing;

/// <summary>A change that was not made.</summary>
internal sealed class WriteFailure(string path, string cause) : Exception(cause)
{
    public string Path => path;
}

/// <summary>
/// Makes all changes or none. Files are written in place, which keeps their owner, mode and hard links. The
/// <see cref="Journal"/> makes that safe.
/// </summary>
/// <param name="root">The repository's folder.</param>
internal sealed class ChangeWriter(string root)
{
    private const string ChangedMeanwhile = "It has changed since it was read.";

    private readonly string _root = Disk.RealFolder(root);
    private readonly Stack<(string Path, Action Undo)> _done = new();
    private string _current = root;

    /// <summary>Called before each step, so that a test can make any of them fail.</summary>
    public Action BeforeStep { get; init; } = () => { };

    /// <summary>The files that someone else saved in the meantime. They were left as they are.</summary>
    public List<string> Skipped { get; } = [];

    /// <exception cref="WriteFailure">A file could not be written.</exception>
    /// <exception cref="OperationCanceledException">The user stopped it.</exception>
    public void Write(Changes changes, string command, CancellationToken cancellation)
    {
        void Step(string path, Action step)
        {
            _current = path;
            cancellation.ThrowIfCancellationRequested();
            BeforeStep();
            step();
        }

        Journal.DeleteDraft(_root);
        var moves = changes.Moves.Select(move => new JournalMove(
            Relative(Disk.Real(move.From)),
            Relative(Disk.Real(move.To))
        ));
        var journal = new Journal(command, [], [.. moves])
        {
            Commit = Path.Exists(_root + "/.git") ? Git.HeadOf(_root) ?? "" : null,
        };
        var isSaved = false;
        try
        {
            // Two paths may lead to one file, which is then written once.
            foreach (var file in changes.Files.DistinctBy(file => WriteGuard.Target(file.Path)))
            {
                Step(file.Path, () => journal.Files.Add(Prepare(file)));
            }

            _current = Journal.PathIn(_root);
            journal.Save(_root);
            isSaved = true;
            using var held = HoldJournal();
            journal.Files.ForEach(file => Step(Full(file.Path), () => Edit(file)));
            journal.Moves.ForEach(move => Step(Full(move.From), () => Move(move)));
        }
        catch (Exception e)
        {
            TakeBack();
            if (isSaved)
            {
                File.Delete(Journal.PathIn(_root));
            }

            if (Disk.IsFault(e))
            {
                throw new WriteFailure(_current, e.Message);
            }

            throw;
        }

        File.Delete(Journal.PathIn(_root));
    }

    /// <summary>Takes back what a killed command had done. Its plan may no longer hold, so it is never finished.</summary>
    /// <exception cref="UserError">The journal names a file outside the repository.</exception>
    public void PutBack(Journal journal, WriteGuard guard)
    {
        var paths = journal
            .Files.Select(file => file.Path)
            .Concat(journal.Moves.SelectMany(move => new[] { move.From, move.To }));
        if (!paths.All(path => guard.IsInside(WriteGuard.Target(Full(path)))))
        {
            throw new UserError(
                $"{Journal.FileName} names files outside the repository, so it was not followed. Delete it."
            );
        }

        using (HoldJournal())
        {
            var made = journal
                .Moves.AsEnumerable()
                .Reverse()
                .Where(move => Path.Exists(Full(move.To)) && !Path.Exists(Full(move.From)));
            foreach (var move in made)
            {
                Directory.Move(Full(move.To), Full(move.From));
            }

            foreach (var file in journal.Files.Select(Located).OfType<JournalFile>())
            {
                WriteUnlessForeign(file, file.Old);
            }
        }

        File.Delete(Journal.PathIn(_root));
    }

    private static bool IsReadOnly(string path) =>
        OperatingSystem.IsWindows()
            ? new FileInfo(path).IsReadOnly
            : (
                File.GetUnixFileMode(path)
                & (UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)
            ) == 0;

    // A write that was cut off leaves a start of one text, followed by the rest of the other.
    private static bool ContainsOnlyOurText(byte[] now, JournalFile file)
    {
        bool IsCutOff(byte[] written, byte[] before)
        {
            var end = now.AsSpan().CommonPrefixLength(written);
            return now.Length == Math.Max(end, before.Length)
                && (end == now.Length || now.AsSpan(end).SequenceEqual(before.AsSpan(end)));
        }

        return now.AsSpan().SequenceEqual(file.Old)
            || now.AsSpan().SequenceEqual(file.New)
            || IsCutOff(file.New, file.Old);
    }

    private static void Overwrite(string path, byte[] content)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write);
        stream.Write(content);
        stream.SetLength(content.Length);
        stream.Flush(flushToDisk: true);
    }

    // The user may have moved a file since it was written.
    private JournalFile? Located(JournalFile file)
    {
        bool HasNewText(string path) =>
            new FileInfo(path).Length == file.New.Length && File.ReadAllBytes(path).AsSpan().SequenceEqual(file.New);

        if (File.Exists(Full(file.Path)))
        {
            return file;
        }

        var moved = ProjectFinder
            .FilesBelow(_root)
            .Where(path => Path.GetExtension(path) == Path.GetExtension(file.Path))
            .FirstOrDefault(HasNewText);
        return moved is null ? null : file with { Path = Relative(moved) };
    }

    private FileStream HoldJournal() => new(Journal.PathIn(_root), FileMode.Open, FileAccess.Read, FileShare.None);

    private string Full(string path) => ProjectPath.Combine(_root, path);

    private string Relative(string path) => ProjectPath.Relative(_root, path) ?? path;

    private JournalFile Prepare(FileChange file)
    {
        var target = WriteGuard.Target(file.Path);
        var bytes = File.ReadAllBytes(target);
        var decoded = DecodedText.Decode(bytes);
        if (decoded.Text != file.OldText || !decoded.IsExact(bytes))
        {
            throw new WriteFailure(file.Path, ChangedMeanwhile);
        }

        return IsReadOnly(target)
            ? throw new WriteFailure(file.Path, "It is read-only.")
            : new JournalFile(Relative(target), bytes, decoded.Encode(file.NewText));
    }

    private void Edit(JournalFile file)
    {
        // With hard links, writing another path has changed this one too.
        var now = File.ReadAllBytes(Full(file.Path));
        if (!now.AsSpan().SequenceEqual(file.Old) && !now.AsSpan().SequenceEqual(file.New))
        {
            throw new WriteFailure(Full(file.Path), ChangedMeanwhile);
        }

        _done.Push((Full(file.Path), () => WriteUnlessForeign(file, file.Old)));
        Overwrite(Full(file.Path), file.New);
    }

    private void WriteUnlessForeign(JournalFile file, byte[] content)
    {
        var now = File.ReadAllBytes(Full(file.Path));
        if (!ContainsOnlyOurText(now, file))
        {
            Skipped.Add(Full(file.Path));
        }
        else if (!now.AsSpan().SequenceEqual(content))
        {
            Overwrite(Full(file.Path), content);
        }
    }

    // Directory.Move takes files too, and never overwrites.
    private void Move(JournalMove move)
    {
        Directory.Move(Full(move.From), Full(move.To));
        _done.Push((Full(move.To), () => Directory.Move(Full(move.To), Full(move.From))));
    }

    private void TakeBack()
    {
        while (_done.TryPop(out var step))
        {
            try
            {
                step.Undo();
            }
            catch (Exception e) when (Disk.IsFault(e))
            {
                throw new IOException(
                    $"{step.Path} could not be put back: {e.Message} Run the same command again, or 'bemgen abandon'.",
                    e
                );
            }
        }
    }
}
