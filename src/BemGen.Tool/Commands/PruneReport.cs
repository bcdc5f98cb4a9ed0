using BemGen.Edits;
using BemGen.Hosting;
using BemGen.Tool.Output;

namespace BemGen.Tool.Commands;

/// <summary>What <c>prune</c> took, what it had to keep, and what it is not sure of.</summary>
internal sealed class PruneReport(Terminal terminal, List<OpenProject> projects)
{
    private readonly List<IdleClass> _pruned = [];
    private readonly List<(IdleClass Class, string Cause)> _kept = [];
    private readonly List<IdleClass> _unsure = [];

    // Two projects may read one stylesheet.
    private readonly HashSet<(string Path, string Class)> _seen = [];

    /// <summary>The animations that went with the rules that named them.</summary>
    public List<string> Keyframes { get; set; } = [];

    public void Add(IEnumerable<IdleClass> chosen, Dictionary<string, string> kept, IEnumerable<IdleClass> unsure)
    {
        bool IsNew(IdleClass idle) => _seen.Add((idle.Sheet.File.FullPath, idle.Name));

        var isKept = chosen.Where(IsNew).ToLookup(idle => kept.ContainsKey(idle.Name));
        _pruned.AddRange(isKept[false]);
        _kept.AddRange(isKept[true].Select(idle => (idle, kept[idle.Name])));
        _unsure.AddRange(unsure.Where(IsNew));
    }

    public List<string> Lines(Pruning pruning, bool isDryRun)
    {
        List<string> lines =
        [
            .. _pruned.Select(idle => terminal.Display(idle.Say($".{idle.Name}, {Bytes(idle.Bytes)}"))),
            .. Keyframes.Select(name => $"@keyframes {name}, which only those rules named"),
            .. _kept.Select(each => terminal.Display(each.Class.Say($"'{each.Class.Name}' is kept: {each.Cause}."))),
            .. _unsure
                .GroupBy(idle => idle.Standing.Reason.Text)
                .OrderByDescending(same => same.Count())
                .SelectMany(Unsure),
        ];
        if (_unsure.Count > 0)
        {
            lines.Add(
                $"Left {Extent(_unsure)} that are unsure. --unsure takes them all, and --block NAME those of one block."
            );
        }

        if (!pruning.Changes.IsEmpty)
        {
            lines.Add(
                "BemGen cannot see content in a database or a CMS. Name its classes in BemKeep. Rebuild any compiled CSS."
            );
        }

        var (verb, files) = (
            isDryRun ? "Would prune" : "Pruned",
            Terminal.Count(pruning.Changes.Files.Count(), "file")
        );
        var total = pruning.Changes.IsEmpty
            ? "nothing"
            : $"{Classes(_pruned.Count)} and {Bytes((int)pruning.BytesSaved)} from {files}";
        return [.. lines, $"{verb} {total}."];
    }

    public string Json(Pruning pruning, string? diff)
    {
        object Entry(IdleClass idle, string reason) =>
            new
            {
                @class = idle.Name,
                block = idle.Block,
                file = terminal.Display(idle.Sheet.File.FullPath),
                line = idle.Say("").LineColumn?.Line + 1,
                bytes = idle.Bytes,
                reason,
            };

        return Formats.Serialize(
            new
            {
                pruned = _pruned.Select(idle => Entry(idle, idle.Standing.Reason.Text)),
                kept = _kept.Select(each => Entry(each.Class, each.Cause)),
                unsure = _unsure.Select(idle => Entry(idle, idle.Standing.Reason.Text)),
                keyframes = Keyframes,
                files = pruning.Changes.Files.Select(file => terminal.Display(file.Path)),
                bytes = pruning.BytesSaved,
                diff,
            }
        );
    }

    private static string Bytes(int count) => Terminal.Count(count, "byte");

    private static string Classes(int count) => Terminal.Count(count, "class", "classes");

    private static string Extent(IEnumerable<IdleClass> classes) =>
        $"{Classes(classes.Count())} of {Bytes(classes.Sum(idle => idle.Bytes))}";

    private IEnumerable<string> Unsure(IGrouping<string, IdleClass> same)
    {
        var standing = same.First().Standing;
        yield return terminal.Display(
            Remark.At(
                standing.Reason,
                projects,
                $"Unsure. {standing.Sentence}.{(standing.Cure is { } cure ? $" {cure}." : "")}"
            )
        );
        foreach (var block in same.GroupBy(idle => idle.Block).OrderBy(block => block.Key, StringComparer.Ordinal))
        {
            yield return block.ToList() is [var only]
                ? $"  {only.Name}, {Bytes(only.Bytes)}"
                : $"  {block.Key}: {Extent(block)}";
        }
    }
}
