using BemGen.Code;
using BemGen.Inputs;
using BemGen.Naming;
using BemGen.Sass;
using BemGen.Styles;

namespace BemGen.RealApps;

/// <summary>
/// Lists the commits that replaced a class with no rule by one that had a rule. It does not ask whether the two look
/// alike, so that the list does not favour what BemGen finds. A person then drops the rows that are a redesign.
/// </summary>
internal static class MistakeMiner
{
    // A commit that replaces more is a redesign.
    private const int MostReplacements = 6;

    public static void Run(History history)
    {
        Dictionary<string, HashSet<string>> classesByBlob = [];
        HashSet<string> seen = [];
        foreach (var commit in Replacements(history).GroupBy(each => each.Commit))
        {
            var distinct = commit.DistinctBy(each => each.Wrong).ToList();
            var sheets = distinct.Count > MostReplacements ? [] : Stylesheets(history, commit.Key + "^", classesByBlob);
            bool HasRule(string name) => sheets.Exists(classes => classes.Contains(name));

            foreach (
                var each in distinct.Where(each =>
                    !HasRule(each.Wrong) && each.Right.Any(HasRule) && seen.Add(each.Wrong)
                )
            )
            {
                Console.WriteLine(
                    $"{history.Name}\t{each.Commit}\t\t{each.Wrong}\t{string.Join(' ', each.Right)}\t{each.File}"
                );
            }
        }
    }

    private static IEnumerable<Replacement> Replacements(History history)
    {
        var (commit, file) = ("", "");
        List<string> removed = [];
        List<string> added = [];
        foreach (
            var line in history
                .Git(
                    "log",
                    "--no-merges",
                    "--format=commit %h",
                    "--abbrev=10",
                    "-U0",
                    "--diff-filter=M",
                    "--",
                    "*.cshtml",
                    "*.razor"
                )
                .Append("commit ")
        )
        {
            if (line is ['-' or '+', ..] && !line.StartsWithOrdinal("--- ") && !line.StartsWithOrdinal("+++ "))
            {
                (line[0] == '-' ? removed : added).Add(line);
                continue;
            }

            foreach (var (before, after) in removed.Count == added.Count ? removed.Zip(added) : [])
            {
                var (old, now) = (ClassesIn(before), ClassesIn(after));
                if (old.Except(now).ToList() is [var wrong] && now.Except(old).ToArray() is { Length: 1 or 2 } right)
                {
                    yield return new Replacement(commit, file, wrong, right);
                }
            }

            (removed, added) = ([], []);
            commit = line.StartsWithOrdinal("commit ") ? line["commit ".Length..] : commit;
            file = line.StartsWithOrdinal("+++ b/") ? line["+++ b/".Length..].TrimEnd() : file;
        }
    }

    private static List<string> ClassesIn(string line) =>
        [
            .. LooseText
                .ClassAttributes(line)
                .Select(value => value.In(line))
                .Where(value => !value.Contains('@') && !value.Contains('{'))
                .SelectMany(value => value.SplitClasses()),
        ];

    private static List<HashSet<string>> Stylesheets(
        History history,
        string commit,
        Dictionary<string, HashSet<string>> known
    ) =>
        [
            .. from entry in history.Git("ls-tree", "-r", commit)
            let path = entry.Split('\t')[1]
            where Dialects.FromPath(path) is not null
            select known.GetOrAdd(entry.Words()[2], blob =>
                ClassesOf(path, string.Join('\n', history.Git("cat-file", "blob", blob)))
            ),
        ];

    public static HashSet<string> ClassesOf(string path, string text)
    {
        var settings = new InputSettings("Bem", new Convention(NameGrammar.TwoDashes, "", ""));
        var read = SheetReader.ReadAfresh(
            text,
            isUnicode: true,
            new InputFile(InputKind.Stylesheet, "/" + path, path, settings, Lint: false),
            default
        );
        var batches = read.Source is { } source ? SourceGraph.Batches([source], [], default) : [];
        var sheets = batches.SelectMany(batch => SourceInterpreter.Sheets(batch, default)).Append(read.Sheet);
        return [.. sheets.SelectMany(sheet => sheet.Classes, (_, found) => found.Name)];
    }

    private sealed record Replacement(string Commit, string File, string Wrong, string[] Right);
}
