namespace BemGen.RealApps;

/// <summary>Shows what <c>check --since</c> says of each commit, beside the one before it.</summary>
internal static class SinceReplay
{
    private const int Commits = 100;

    public static void Run(History history, string last)
    {
        var commits = history.Git("log", "--first-parent", "--format=%h", $"-{Commits}", last).Reverse().ToList();
        var folder = history.Export(commits[0]);
        StandInPackages.LeaveOutNuGet();
        StandInPackages.AddDesignSystems(folder);
        var spoken = 0;
        foreach (var commit in commits)
        {
            history.MoveTo(folder, commit);
            var added = Check.Run(folder, "--since", commit + "^");
            added.ForEach(each => Console.WriteLine($"{commit}\t{each.Id}\t{each.Class}\t{each.File}:{each.Line}"));
            spoken += added.Count > 0 ? 1 : 0;
        }

        Console.WriteLine($"{history.Name}: it spoke in {spoken} of {commits.Count} commits.");
    }
}
