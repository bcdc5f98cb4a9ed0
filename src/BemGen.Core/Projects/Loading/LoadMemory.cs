using System.Text;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>What the last build learnt of one file.</summary>
/// <param name="Stamp">See <see cref="Disk.Stamp"/>.</param>
/// <param name="Urls">What it imports; null for a file that was only looked for.</param>
internal sealed record SeenFile(string Stamp, IReadOnlyList<string>? Urls);

/// <summary>
/// The files that a pack was made from, with their stamps. The next build can then tell that the pack is up to date
/// without opening them.
/// </summary>
/// <param name="request">All that the pack depends on besides those files.</param>
internal sealed class LoadMemory(string request)
{
    public Dictionary<string, SeenFile> Files { get; } = [];

    /// <summary>The paths of the files that exist.</summary>
    public IEnumerable<string> Existing => Files.Where(file => file.Value.Stamp.Length > 0).Select(file => file.Key);

    public static LoadMemory Read(string text)
    {
        var records = Records.Read(text).ToList();
        var memory = new LoadMemory(records[0][0]);
        foreach (var record in records)
        {
            if (record is [var path, var stamp, var kind, ..])
            {
                memory.Files[path] = new SeenFile(stamp, kind == "read" ? [.. record.Skip(3)] : null);
            }
        }

        return memory;
    }

    /// <summary>Without the files that were only looked for.</summary>
    public LoadMemory OnlyRead()
    {
        var memory = new LoadMemory(request);
        foreach (var (path, seen) in Files.Where(file => file.Value.Urls is not null))
        {
            memory.Files[path] = seen;
        }

        return memory;
    }

    public bool IsUpToDate(string newRequest) =>
        request == newRequest && Files.All(file => Disk.Stamp(file.Key) == file.Value.Stamp);

    public string Write()
    {
        var text = new StringBuilder();
        text.AppendRecord(request);
        foreach (var (path, seen) in Files)
        {
            text.AppendRecord([path, seen.Stamp, seen.Urls is null ? "tried" : "read", .. seen.Urls ?? []]);
        }

        return text.ToString();
    }
}
