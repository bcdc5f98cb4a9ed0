using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Projects;

namespace BemGen.Search;

/// <summary>A file of the repository with its text.</summary>
internal sealed record TextFile(string Path, string Text);

/// <summary>
/// Every text file of a repository, for the claims that need all of them: "unused" and "renamed". It holds one file at
/// a time in memory.
/// </summary>
/// <param name="root">The repository's folder.</param>
/// <param name="isIgnored">Tells what git ignores. A folder's path ends in a slash.</param>
internal sealed class RepositoryFiles(string root, Func<string, bool> isIgnored)
{
    private const int BytesToTellBinary = 8000;

    private static readonly string TooLarge = $"It is larger than {Limits.FileSizeText}.";

    /// <summary>The cause for a file outside a sparse checkout.</summary>
    public const string NotCheckedOut = "It lies outside the sparse checkout. Run 'git sparse-checkout disable'.";

    public string Root => root;

    /// <summary>Gives the files that git tracks. Those are searched in hidden folders and in a <c>bin</c> too.</summary>
    public Func<IEnumerable<string>> Tracked { get; init; } = () => [];

    /// <summary>Gives the files that git tracks and leaves out of the work tree on purpose.</summary>
    public Func<IEnumerable<string>> Sparse { get; init; } = () => [];

    /// <summary>The folders of the submodules that are not checked out.</summary>
    public IReadOnlyList<string> MissingSubmodules { get; init; } = [];

    /// <summary>The files and folders that a search could not read, each with the cause.</summary>
    public SortedDictionary<string, string> Unread { get; } = new(StringComparer.Ordinal);

    /// <summary>Those of <see cref="Unread"/> of which not even a piece could be read.</summary>
    public IEnumerable<string> Unopened => Unread.Where(file => file.Value != TooLarge).Select(file => file.Key);

    public IReadOnlyList<string> Paths => field ??= Walk();

    /// <summary>Those of the files that are text.</summary>
    public IEnumerable<TextFile> Texts(IEnumerable<string> paths, CancellationToken cancellation)
    {
        foreach (var path in paths)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Read(path) is { } text && !text.StartsWithOrdinal(ToolOutput.ReportMark))
            {
                yield return new TextFile(path, text);
            }
        }
    }

    /// <summary>Like <see cref="Texts"/>, and gives a file that is too large as several pieces, which overlap by a name.</summary>
    public IEnumerable<TextFile> TextsInPieces(IEnumerable<string> paths, CancellationToken cancellation) =>
        paths.SelectMany(path =>
            Texts([path], cancellation).ToList() is [var whole] ? [whole]
            : Unread.TryGetValue(path, out var cause) && cause == TooLarge ? Pieces(path, cancellation)
            : []
        );

    private static IEnumerable<TextFile> Pieces(string path, CancellationToken cancellation)
    {
        using var stream = File.OpenRead(path);
        using var start = new BinaryReader(stream);
        var encoding = DecodedText.Guess(start.ReadBytes(BytesToTellBinary)).Encoding;
        stream.Position = 0;
        using var reader = new StreamReader(stream, encoding);
        var buffer = new char[Limits.ScriptLength];
        var overlap = "";
        while (reader.ReadBlock(buffer, 0, buffer.Length) is > 0 and var length)
        {
            cancellation.ThrowIfCancellationRequested();
            var piece = overlap + new string(buffer, 0, length);
            overlap = piece[Math.Max(piece.Length - Limits.NameLength, 0)..];
            yield return new TextFile(path, piece);
        }
    }

    private static bool IsBinary(byte[] start)
    {
        var text = DecodedText.Guess(start).Text;
        var controls = 0;
        foreach (var c in text)
        {
            controls += char.IsControl(c) && !char.IsWhiteSpace(c) ? 1 : 0;
        }

        return text.IndexOf('\0') >= 0 || controls * 10 > text.Length;
    }

    private string? Read(string path)
    {
        try
        {
            // A length of 0 is also that of a pipe, which reading would wait for.
            var length = new FileInfo(Disk.LinkTarget(path)).Length;
            if (length == 0)
            {
                return null;
            }

            using (var reader = new BinaryReader(File.OpenRead(path)))
            {
                if (IsBinary(reader.ReadBytes(BytesToTellBinary)))
                {
                    return null;
                }
            }

            if (length > Limits.FileLength)
            {
                Unread[path] = TooLarge;
                return null;
            }

            return DecodedText.Guess(File.ReadAllBytes(path)).Text;
        }
        catch (FileNotFoundException)
        {
            // A link to nothing holds no text.
            return null;
        }
        catch (Exception e) when (Disk.IsFault(e))
        {
            Unread[path] = e.Message;
            return null;
        }
    }

    // Links are entered last, so that a folder that can be reached both ways is listed by its real path.
    private List<string> Walk()
    {
        List<string> files = [];
        HashSet<string> visited = [];
        var folders = new Stack<(string Path, string Real)>([(root, Disk.RealFolder(root))]);
        var links = new Queue<string>();
        while (folders.Count + links.Count > 0)
        {
            var (folder, real) = folders.Count > 0 ? folders.Pop() : (links.Peek(), Disk.RealFolder(links.Dequeue()));
            var leadsAbove = real.Length <= 1 || ProjectPath.IsInside(real, Disk.RealFolder(root));
            foreach (var entry in !leadsAbove && visited.Add(real) ? Entries(folder) : [])
            {
                var path = $"{folder}/{entry.Name}";
                if (entry is not DirectoryInfo)
                {
                    files.AddRange(isIgnored(path) || IsBemGens(entry.Name) ? [] : [path]);
                }
                else if (SkippedFolders.Contains(entry.Name) || isIgnored(path + "/"))
                {
                    continue;
                }
                else if (RealPath.IsLink(entry))
                {
                    links.Enqueue(path);
                }
                else
                {
                    folders.Push((path, $"{real}/{entry.Name}"));
                }
            }
        }

        foreach (var submodule in MissingSubmodules)
        {
            Unread[submodule] = "It is a submodule that is not checked out. Run 'git submodule update --init'.";
        }

        // One file stands for its top folder, so that a large repository gives few lines.
        foreach (
            var path in Sparse()
                .Where(path => !File.Exists(path))
                .DistinctByKey(path => path[..path.IndexAfter(root.Length + 1, "/")])
        )
        {
            Unread[path] = NotCheckedOut;
        }

        files.AddRange(Tracked().Where(IsInSkippedFolder).Where(File.Exists));
        files.Sort(StringComparer.Ordinal);
        return files;
    }

    private bool IsInSkippedFolder(string path)
    {
        var folders = ProjectPath.Folder(path)[root.Length..].Split('/');
        return Array.Exists(folders, SkippedFolders.Contains)
            && !folders.Contains("node_modules")
            && !IsBemGens(ProjectPath.FileName(path));
    }

    private static bool IsBemGens(string name) => name == Baseline.FileName || name.StartsWithOrdinal(".bemgen-");

    private FileSystemInfo[] Entries(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception e) when (Disk.IsFault(e))
        {
            Unread[folder] = e.Message;
            return [];
        }
    }
}
