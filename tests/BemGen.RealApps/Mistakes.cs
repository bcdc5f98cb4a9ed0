namespace BemGen.RealApps;

/// <summary>Runs <c>check</c> just before each commit of mistakes.tsv, and counts the wrong classes that get a warning.</summary>
internal static class Mistakes
{
    public static int Run(string checkouts, string[] names, bool records)
    {
        var rows = Table.Read("mistakes.tsv").ToList();
        var chosen = rows.FindAll(row =>
            names is [] || names.Any(name => row[0].ContainsIgnoreCase(name) || row[6] == name)
        );
        var differences = 0;
        StandInPackages.LeaveOutNuGet();
        foreach (var row in chosen)
        {
            var folder = new History(checkouts, row[0]).Export(row[1] + "^");
            StandInPackages.AddDesignSystems(folder);
            var result =
                Warns(folder, row[3]) ? "found"
                : Warns(folder, row[3], "--strict") ? "strict"
                : "missed";
            Console.WriteLine(
                $"{result, -6} {row[2]} {row[3]} {row[0]} {row[1]}{(result == row[7] ? "" : $" (was {row[7]})")}"
            );
            differences += result == row[7] ? 0 : 1;
            row[7] = result;
        }

        foreach (var set in chosen.GroupBy(row => row[6]))
        {
            Console.WriteLine(
                $"{set.Key}: {set.Count(row => row[7] == "found")} of {set.Count()} found; {set.Count(row => row[7] != "missed")} with --strict."
            );
        }

        if (records)
        {
            Table.Write("mistakes.tsv", rows.Select(row => string.Join('\t', row)));
        }

        return differences == 0 ? 0 : 1;
    }

    // A warning about the stylesheet, such as BEM001, does not show the mistake.
    private static bool Warns(string folder, string wrong, params string[] options) =>
        Check
            .Run(folder, options)
            .Exists(each => each.Class == wrong && each.IsWarning && !each.Id.StartsWithOrdinal("BEM00"));
}
