using BemGen.Tool.Commands;

namespace BemGen.RealApps;

/// <summary>Compares the warnings on real repositories with findings.tsv, and their unused classes with unused.tsv.</summary>
internal sealed class FindingsCheck(string checkouts, bool listsMissed)
{
    private const string Unread = "unread";

    private readonly Dictionary<string, string> _verdicts = Table
        .Read("findings.tsv")
        .ToDictionary(row => string.Join('\t', row[..^1]), row => row[^1]);
    private readonly HashSet<(string App, string File, string Class)> _unused =
    [
        .. Table.Read("unused.tsv").SelectMany(row => row[2].Words(), (row, name) => (row[0], row[1], name)),
    ];
    private readonly List<PlantedSlip> _slips = [];
    private int _differences;

    public int Run(string[] names, bool records)
    {
        foreach (var app in RealApp.All.Where(app => names is [] || names.Any(app.Name.ContainsIgnoreCase)))
        {
            if (app.CheckOut(checkouts) is { } folder)
            {
                Compare(app, folder);
            }
            else
            {
                Differs($"{app.Name} could not be checked out at {app.Commit}");
            }
        }

        var counts = _verdicts.Values.CountBy(verdict => verdict).Select(each => $"{each.Value} {each.Key}");
        Console.WriteLine($"Verdicts: {string.Join(", ", counts)}. {_unused.Count} unused classes.");
        Console.WriteLine($"{Shares(_slips)} {_differences} differences.");
        if (records)
        {
            Table.Write(
                "findings.tsv",
                _verdicts.Select(each => $"{each.Key}\t{each.Value}").Order(StringComparer.Ordinal)
            );
            var byFile = _unused.GroupBy(each => $"{each.App}\t{each.File}", each => each.Class);
            Table.Write(
                "unused.tsv",
                byFile
                    .Select(file => $"{file.Key}\t{string.Join(' ', file.Order(StringComparer.Ordinal))}")
                    .Order(StringComparer.Ordinal)
            );
        }

        return _differences == 0 ? 0 : 1;
    }

    private static string Shares(List<PlantedSlip> slips)
    {
        string Share(bool isInSight) =>
            $"{slips.Count(slip => slip.HasRuleInSight == isInSight && slip.IsFound)} of {slips.Count(slip => slip.HasRuleInSight == isInSight)}";

        return $"Planted slips found: {Share(true)} with the rule in sight, {Share(false)} without.";
    }

    private void Compare(RealApp app, string folder)
    {
        var printed = Check.Run(folder, "--severity", "info");
        using var target = Target.Read(
            ".",
            new Terminal(TextWriter.Null, TextWriter.Null, folder),
            new ReadOptions(),
            default
        );
        var planted = PlantedSlips.Try(target.Projects.Select(project => project.Open));
        _slips.AddRange(planted);
        Console.WriteLine($"{app.Name}: {printed.Count(each => each.IsWarning)} warnings. {Shares(planted)}");
        planted.FindAll(slip => listsMissed && !slip.IsFound).ForEach(slip => Console.WriteLine($"  missed {slip}"));

        CompareWarnings(app.FolderName, printed.Where(each => each.IsWarning));
        CompareUnused(
            app.FolderName,
            [
                .. printed
                    .Where(each => each.Id == "BEM006")
                    .Select(each => (app.FolderName, each.File, each.Class ?? "")),
            ]
        );
    }

    private void CompareWarnings(string app, IEnumerable<Printed> warnings)
    {
        var found = warnings
            .GroupBy(each => $"{app}\t{each.Id}\t{each.File}\t{each.Class}")
            .ToDictionary(same => $"{same.Key}\t{same.Count()}", same => same.First().Message);
        foreach (
            var gone in _verdicts
                .Keys.Where(key => key.StartsWithOrdinal(app + "\t") && !found.ContainsKey(key))
                .ToList()
        )
        {
            Differs($"- {gone} ({_verdicts[gone]})");
            _verdicts.Remove(gone);
        }

        foreach (var (key, message) in found.Where(each => _verdicts.TryAdd(each.Key, Unread)))
        {
            Differs($"+ {key}\t{message}");
        }
    }

    private void CompareUnused(string app, HashSet<(string App, string File, string Class)> found)
    {
        foreach (var gone in _unused.Where(each => each.App == app && !found.Contains(each)).ToList())
        {
            Differs($"- unused {gone.Class} in {gone.File}");
            _unused.Remove(gone);
        }

        foreach (var added in found.Where(_unused.Add))
        {
            Differs($"+ unused {added.Class} in {added.File}");
        }
    }

    private void Differs(string line)
    {
        Console.WriteLine($"  {line}");
        _differences++;
    }
}
