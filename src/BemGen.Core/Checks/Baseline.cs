using System.Globalization;
using System.Text;
using BemGen.Inputs;

namespace BemGen.Checks;

/// <summary>What a baseline counts: the findings of one id about one class in one file.</summary>
/// <param name="File">From the project's folder. Empty for the project as a whole.</param>
/// <param name="Id">The diagnostic's id.</param>
/// <param name="Class">Empty for a finding that is about no class.</param>
internal readonly record struct BaselineKey(string File, string Id, string Class);

/// <summary>
/// The warnings that a project has accepted for now. Users commit the file, so every version stays readable.
/// </summary>
internal sealed class Baseline(Dictionary<BaselineKey, int> counts)
{
    public const string FileName = "bemgen.baseline.json";
    private const int Version = 1;

    public static Baseline Empty { get; } = new([]);

    public IReadOnlyDictionary<BaselineKey, int> Counts => counts;

    /// <summary>Why the file could not be read. Such a baseline hides nothing.</summary>
    public string? Fault { get; private init; }

    /// <summary>Strict mode's findings are accepted by class, for the whole project.</summary>
    public static BaselineKey KeyOf(Finding finding, string project) =>
        new(
            finding.Path is { } path && !DiagnosticKinds.IsOfStrictMode(finding.Kind.Id)
                ? ProjectPath.Display(project, path)
                : "",
            finding.Kind.Id,
            finding.Class ?? ""
        );

    public static Baseline FromEntries(IEnumerable<(BaselineKey Key, int Count)> entries) =>
        new(entries.GroupBy(entry => entry.Key).ToDictionary(same => same.Key, same => same.Max(entry => entry.Count)));

    public static Baseline Read(string text)
    {
        if (text.Split('\n').Any(line => line.StartsWithOrdinal("<<<<<<<") || line.StartsWithOrdinal(">>>>>>>")))
        {
            return Broken("it has merge markers", "Resolve the merge by keeping the lines of both sides");
        }

        const string StartAfresh = "Mend it, or delete it and run 'bemgen baseline'";
        try
        {
            var json = LiteralReader.Read(text);
            var version = Number(json?["version"]);
            if (version > Version)
            {
                return Broken(
                    $"it has format version {version}, and this BemGen reads version {Version}",
                    "Update BemGen"
                );
            }

            if (version < 1 || json?["findings"] is not { Kind: LiteralKind.Array } findings)
            {
                return Broken("it lacks \"version\" or \"findings\"", StartAfresh);
            }

            var entries = findings.Children.ConvertAll(ReadEntry);
            return entries.Contains(null)
                ? Broken("an entry lacks its file, id, class or count", StartAfresh)
                : FromEntries(entries.Select(entry => entry.GetValueOrDefault()));
        }
        catch (LiteralException e)
        {
            var line = new LineMap(text).LineColumnAt(e.Position).Line + 1;
            return Broken($"line {line} is not JSON ({e.Message.TrimEnd('.')})", StartAfresh);
        }
    }

    /// <summary>Leaves out as many of each key's findings as it counts. The later ones in a file are shown.</summary>
    public IEnumerable<Finding> Filter(IEnumerable<Finding> findings, string project) =>
        counts.Count == 0
            ? findings
            : findings
                .GroupBy(finding => KeyOf(finding, project))
                .SelectMany(same => same.OrderBy(finding => finding.Span.Start).Skip(Hidden(same.Key)));

    /// <summary>One entry to a line, in a fixed order, so that two branches seldom change the same line.</summary>
    public string Write()
    {
        var lines = counts
            .OrderByOrdinal(entry => $"{entry.Key.File}\0{entry.Key.Id}\0{entry.Key.Class}")
            .Select(entry =>
                FormattableString.Invariant(
                    $"\n    {{ \"file\": {Escape.Literal(entry.Key.File)}, \"id\": \"{entry.Key.Id}\", \"class\": {Escape.Literal(entry.Key.Class)}, \"count\": {entry.Value} }}"
                )
            );
        return $"{{\n  \"version\": {Version},\n  \"findings\": [{string.Join(",", lines)}\n  ]\n}}\n";
    }

    /// <summary>With the line ends of the text that it replaces.</summary>
    public string WriteLike(string earlier) => earlier.Contains("\r") ? Write().Replace("\n", "\r\n") : Write();

    private int Hidden(BaselineKey key) =>
        !counts.TryGetValue(key, out var count) ? 0
        : DiagnosticKinds.IsOfStrictMode(key.Id) ? int.MaxValue
        : count;

    private static (BaselineKey, int)? ReadEntry(Literal entry) =>
        (entry["file"]?.Text, entry["id"]?.Text, entry["class"]?.Text, Number(entry["count"]))
            is ({ } file, { } id, { } name, > 0 and var count)
            ? (new BaselineKey(file, id, name), count)
            : null;

    private static int Number(Literal? value) =>
        value is { Kind: LiteralKind.Number }
        && int.TryParse(value.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : 0;

    private static Baseline Broken(string cause, string wayOut) =>
        new([]) { Fault = $"{FileName} hides nothing, because {cause}. {wayOut}." };
}
