using System.Text;
using BemGen.Hosting;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// Takes the rules of some classes out of projects' own stylesheets. A class goes whole or stays whole, but for a mention in <c>:is()</c> or the like. It writes nothing.
/// </summary>
/// <param name="refusalOf">Says why a file may not be changed, or gives null.</param>
/// <param name="isNamedInCode">Tells whether any code of the repository may name a typed custom property by this member.</param>
internal sealed class Pruning(Func<string, string?> refusalOf, Func<string, bool> isNamedInCode)
{
    // Each round keeps more classes. Real stylesheets need three or four.
    private const int MaxRounds = 12;

    public Changes Changes { get; } = new();

    public long BytesSaved =>
        Changes.Files.Sum(file =>
            (long)Encoding.UTF8.GetByteCount(file.OldText) - Encoding.UTF8.GetByteCount(file.NewText)
        );

    /// <summary>Gives the classes that stay, each with the cause. The others lose all their rules.</summary>
    public Dictionary<string, string> Add(
        OpenProject project,
        IEnumerable<string> classes,
        CancellationToken cancellation
    )
    {
        HashSet<string> dead = [.. classes];
        var obstacles = new PruneObstacles(project, refusalOf, cancellation);
        Dictionary<string, string> kept = [];
        void Keep(IEnumerable<string> candidates, Func<string, string?> causeOf)
        {
            foreach (var name in candidates.Distinct().ToList())
            {
                if (causeOf(name) is { } cause)
                {
                    kept[name] = cause;
                    dead.Remove(name);
                }
            }
        }

        Keep(dead, obstacles.Of);

        var before = FactsOf(project);
        var mixins = new WrappingMixins(project.Styles);
        HashSet<string> mustStay = [];
        HashSet<string> neededProperties = [];
        for (var round = 0; round < MaxRounds && dead.Count > 0; round++)
        {
            HashSet<string> liveStarts = [.. before.Select(fact => fact.Class).Except(dead).SelectMany(StartsOf)];
            var pruners = dead.SelectMany(name => OwnSheetsOf(project, name))
                .Distinct()
                .ToDictionary(
                    sheet => sheet,
                    sheet => new SheetPruner(sheet, dead, mustStay, liveStarts.Contains, mixins)
                    {
                        NeededProperties = neededProperties,
                    }
                );
            var edits = pruners.Select(each => Edit(each.Key, each.Value.Plan())).ToList();

            // Reading the result again shows what nesting alone could not.
            var pruned = project.WithSheets(edits.ToDictionary(file => file.Path, file => file.NewText), cancellation);
            if (LostProperties(project, pruned).ToList() is [_, ..] needed)
            {
                neededProperties.UnionWith(needed);
                continue;
            }

            var after = FactsOf(pruned);
            var lost = before
                .Except(after)
                .Where(fact => !dead.Contains(fact.Class) && !dead.Contains(fact.Host ?? ""))
                .ToList();
            var halfGone = after
                .Select(fact => fact.Class)
                .Where(dead.Contains)
                .Where(name =>
                    !IsLeftAsArgument([
                        .. OwnSheetsOf(project, name)
                            .Distinct()
                            .SelectMany(sheet => pruners[sheet].StaysAsArgument(name)),
                    ])
                )
                .ToList();
            if (lost.Count + halfGone.Count == 0 && after.IsSubsetOf(before))
            {
                edits.ForEach(file =>
                    file.Edits.ToList().ForEach(edit => Changes.Edit(file.Path, file.OldText, edit.Span, ""))
                );
                return kept;
            }

            mustStay.UnionWith(lost.Select(fact => fact.Class));
            Keep(halfGone, name =>
                OwnSheetsOf(project, name)
                    .Select(sheet => pruners[sheet].WhyKept(name))
                    .FirstOrDefault(cause => cause is not null)
                ?? "a loop, a condition or a mixin makes one of its rules"
            );
        }

        Keep(dead, _ => "taking the chosen rules out would change other classes; try one --block at a time");
        return kept;
    }

    // In :is(.live, .dead) the dead class does no harm, so its own rules may go without it.
    private static bool IsLeftAsArgument(List<bool?> rules) =>
        rules.Contains(null) && rules.Contains(true) && !rules.Contains(false);

    // A property that goes takes its member with it, and gives any rival for its name another one.
    private IEnumerable<string> LostProperties(OpenProject before, OpenProject after)
    {
        var members = before.HasPackage ? before.Styles.PropertyMembers.ToList() : [];
        HashSet<string> remaining = members is []
            ? []
            : [.. after.Styles.PropertyMembers.Select(member => member.Name)];
        return members
            .Where(member => !remaining.Contains(member.Name))
            .GroupBy(member => member.PlainName)
            .Where(rivals => before.Manifest.Defaults.IsStable || rivals.Any(member => isNamedInCode(member.Name)))
            .SelectMany(rivals => rivals, (_, member) => member.Class);
    }

    private static IEnumerable<ProjectSheet> OwnSheetsOf(OpenProject project, string name) =>
        project.Styles.RulesOf(name).Select(rule => rule.Sheet).Where(project.Facts.Origins.IsOwn);

    private static IEnumerable<string> StartsOf(string name) =>
        Enumerable.Range(1, name.Length).Where(end => name.At(end) is '-' or '_' or '\0').Select(end => name[..end]);

    /// <summary>Each own class, and where the project has members, each class that a state class is a flag of.</summary>
    private static HashSet<(string Class, string? Host)> FactsOf(OpenProject project)
    {
        var parts = project.Styles.Inputs.Where(sheet => sheet.IsLinted).SelectMany(sheet => sheet.Parts).ToList();
        return
        [
            .. parts.SelectMany(part => part.Classes, (_, found) => (found.Name, (string?)null)),
            .. parts
                .Where(_ => project.HasPackage)
                .SelectMany(part => part.States, (_, link) => (link.State, (string?)link.Host)),
        ];
    }

    private static FileChange Edit(ProjectSheet sheet, List<TextSpan> removed)
    {
        var change = new FileChange(sheet.File.FullPath, sheet.Text);
        var end = 0;
        foreach (var span in removed.Where(span => span.End > end))
        {
            change.Add(new TextEdit(TextSpan.FromBounds(Math.Max(span.Start, end), span.End), ""));
            end = span.End;
        }

        return change;
    }
}
