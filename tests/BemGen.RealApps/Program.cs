using BemGen.Checks;
using BemGen.Inputs;
using BemGen.RealApps;
using BemGen.Tool.Commands;

// Compares the warnings on real repositories with findings.tsv. CONTRIBUTING.md says how to use it.
if (args.Where(argument => !argument.StartsWithOrdinal("--")).ToArray() is not [var given, .. var names])
{
    Console.Error.WriteLine(
        "Give a folder for the checkouts, then any repositories' names. --record saves what is found."
    );
    return 2;
}

const string Unread = "unread";
var checkouts = ProjectPath.Normalize(Directory.CreateDirectory(given).FullName);
var verdicts = Table.Read("findings.tsv").ToDictionary(row => string.Join('\t', row[..^1]), row => row[^1]);
var differences = 0;
List<PlantedSlip> slips = [];
foreach (var app in RealApp.All.Where(app => names is [] || names.Any(app.Name.ContainsIgnoreCase)))
{
    if (app.CheckOut(checkouts) is not { } folder)
    {
        Console.WriteLine($"{app.Name}: could not be checked out at {app.Commit}");
        differences++;
        continue;
    }

    using var target = Target.Read(
        ".",
        new Terminal(Console.Out, Console.Out, folder),
        keepsOccurrences: false,
        default
    );
    var found = target
        .Projects.SelectMany(project => project.Open.Checks.CheckAll(withUnused: false, default))
        .Where(finding => finding.Kind.Severity >= Severity.Warning)
        .DistinctBy(finding => (finding.Path, finding.Span, finding.Kind))
        .GroupBy(finding => Baseline.KeyOf(finding, folder))
        .ToDictionary(
            same => $"{app.FolderName}\t{same.Key.Id}\t{same.Key.File}\t{same.Key.Class}\t{same.Count()}",
            same => same.First().Message
        );
    var planted = PlantedSlips.Try(target.Projects.Select(project => project.Open));
    slips.AddRange(planted);
    Console.WriteLine($"{app.Name}: {found.Count} findings. {Shares(planted)}");
    if (args.Contains("--missed"))
    {
        planted.FindAll(slip => !slip.IsFound).ForEach(slip => Console.WriteLine($"  missed {slip}"));
    }

    foreach (
        var gone in verdicts
            .Keys.Where(key => key.StartsWithOrdinal(app.FolderName + "\t") && !found.ContainsKey(key))
            .ToList()
    )
    {
        Console.WriteLine($"  - {gone} ({verdicts[gone]})");
        verdicts.Remove(gone);
        differences++;
    }

    foreach (var (key, message) in found.Where(each => verdicts.TryAdd(each.Key, Unread)))
    {
        Console.WriteLine($"  + {key}\t{message}");
        differences++;
    }
}

Console.WriteLine(
    $"Verdicts: {string.Join(", ", verdicts.Values.CountBy(verdict => verdict).Select(each => $"{each.Value} {each.Key}"))}."
);
Console.WriteLine($"{Shares(slips)} {differences} differences.");
if (args.Contains("--record"))
{
    Table.Write("findings.tsv", verdicts.Select(each => $"{each.Key}\t{each.Value}").Order(StringComparer.Ordinal));
}

return differences == 0 ? 0 : 1;

static string Shares(List<PlantedSlip> slips)
{
    string Share(bool isInSight) =>
        $"{slips.Count(slip => slip.HasRuleInSight == isInSight && slip.IsFound)} of {slips.Count(slip => slip.HasRuleInSight == isInSight)}";

    return $"Planted slips found: {Share(true)} with the rule in sight, {Share(false)} without.";
}
