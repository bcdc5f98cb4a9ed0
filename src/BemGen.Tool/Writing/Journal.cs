using System.Text.Json;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Writing;

/// <summary>One file of a change, before and after.</summary>
internal sealed record JournalFile(string Path, byte[] Old, byte[] New);

internal sealed record JournalMove(string From, string To);

/// <summary>
/// All that a command is about to write. It is saved before the first file is touched and deleted after the last, so a
/// command that was killed can be taken back. Paths are from the repository's folder.
/// </summary>
/// <param name="Command">The command and its arguments, such as <c>rename card tile</c>.</param>
/// <param name="Files">The files to edit.</param>
/// <param name="Moves">The files and folders to rename afterwards, in order.</param>
internal sealed record Journal(string Command, List<JournalFile> Files, List<JournalMove> Moves)
{
    public const string FileName = ".bemgen-pending";

    /// <summary>The commit that was checked out when it was written: empty before the first one, and null without git.</summary>
    public string? Commit { get; init; }

    /// <summary>Whether its files were committed since, or another branch with other content was checked out. Then nothing is taken back.</summary>
    public bool IsOvertaken(string root) =>
        Commit is not null
        && Git.HasCommitted(
            root,
            Commit,
            Files.Select(file => file.Path).Concat(Moves.SelectMany(move => new[] { move.From, move.To }))
        );

    /// <summary>What to tell a user who finds it pending.</summary>
    public string Describe() =>
        $"'bemgen {Command}' was stopped halfway and is pending. Run it again, or run 'bemgen abandon' to take it back.";

    public static string PathIn(string root) => $"{root}/{FileName}";

    /// <summary>Null where no command is pending.</summary>
    /// <exception cref="UserError">Another command is writing now, or the journal is damaged.</exception>
    public static Journal? Read(string root)
    {
        if (!File.Exists(PathIn(root)))
        {
            return null;
        }

        try
        {
            using var stream = new FileStream(PathIn(root), FileMode.Open, FileAccess.Read, FileShare.None);
            return
                JsonSerializer.Deserialize<Journal>(stream)
                    is { Command: not null, Files: not null, Moves: not null } journal
                ? journal
                : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new UserError($"{FileName} is damaged. Compare your files with version control, then delete it.");
        }
        catch (IOException)
        {
            throw new UserError("Another bemgen command is writing to this repository. Wait for it to end.");
        }
    }

    /// <summary>
    /// Deletes what a command left that was killed before its journal was whole, and so had changed nothing.
    /// </summary>
    public static void DeleteDraft(string root) => File.Delete(PathIn(root) + ".new");

    public void Save(string root)
    {
        var draft = PathIn(root) + ".new";
        try
        {
            using (var stream = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None))
            {
                JsonSerializer.Serialize(stream, this);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, PathIn(root), overwrite: false);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
