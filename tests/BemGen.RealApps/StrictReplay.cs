namespace BemGen.RealApps;

/// <summary>Shows what strict mode with a baseline would have said of each commit: the classes that newly lack a rule.</summary>
internal static class StrictReplay
{
    private const int Commits = 200;

    public static void Run(History history, string last)
    {
        var commits = history.Git("log", "--first-parent", "--format=%h", $"-{Commits + 1}", last).Reverse().ToList();
        var folder = history.Export(commits[0]);
        HashSet<string>? accepted = null;
        var spoken = 0;
        foreach (var commit in commits.Where(commit => commit == commits[0] || MayMatter(history, commit)))
        {
            history.MoveTo(folder, commit);
            var lacking = Check.Run(folder, "--strict", "--only", "BEM110").DistinctBy(each => each.Class).ToList();
            var added = lacking.FindAll(each => accepted?.Contains(each.Class ?? "") == false);
            added.ForEach(each => Console.WriteLine($"{commit}\t{each.Class}\t{each.File}:{each.Line}"));
            spoken += added.Count > 0 ? 1 : 0;
            accepted = [.. lacking.Select(each => each.Class ?? "")];
        }

        Console.WriteLine($"{history.Name}: strict mode spoke in {spoken} of {commits.Count - 1} commits.");
    }

    // C# seldom writes a class, and most commits change nothing else.
    private static bool MayMatter(History history, string commit) =>
        history.Git("diff", "--name-only", commit + "^", commit, "--", "*.razor", "*html", "*ss", "*.js", "*.ts").Any();
}
