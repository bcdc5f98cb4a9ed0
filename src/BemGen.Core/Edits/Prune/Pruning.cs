using System.Text;
using BemGen.Hosting;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>Takes the rules of unused classes out of projects' own stylesheets. It writes nothing.</summary>
internal sealed class Pruning
{
    private const int MaxRounds = 4;

    public Changes Changes { get; } = new();

    /// <summary>The classes that have no rule any more.</summary>
    public SortedSet<string> Removed { get; } = new(StringComparer.Ordinal);

    /// <summary>The unused classes that still stand in some rule.</summary>
    public List<Remark> Left { get; } = [];

    public long BytesSaved =>
        Changes.Files.Sum(file =>
            (long)Encoding.UTF8.GetByteCount(file.OldText) - Encoding.UTF8.GetByteCount(file.NewText)
        );

    /// <param name="project">Its linted stylesheets are pruned.</param>
    /// <param name="unused">The classes that nothing in the repository uses.</param>
    /// <param name="canWrite">Tells the files that may be changed.</param>
    /// <param name="cancellation">Ends the planning.</param>
    public void Add(
        OpenProject project,
        HashSet<string> unused,
        Func<string, bool> canWrite,
        CancellationToken cancellation
    )
    {
        // A bem-enum comment that lists a class would be wrong without it.
        HashSet<string> dead =
        [
            .. unused.Where(name =>
                !project
                    .Styles.Enums.SelectMany(comment => comment.Patterns)
                    .Any(pattern => Wildcard.IsMatch(pattern, name))
            ),
        ];
        var before = OwnClasses(project);
        var used = before.Except(dead).ToList();
        var sheets = OwnSheets(project)
            .Where(sheet =>
                !sheet.IsPartlyUnread
                && sheet.Classes.Any(found => dead.Contains(found.Name))
                && canWrite(sheet.File.FullPath)
            )
            .ToList();
        HashSet<string> mustStay = [];
        for (var round = 0; round < MaxRounds && unused.Count > 0; round++)
        {
            var edits = sheets.ConvertAll(sheet =>
                Edit(
                    sheet,
                    new SheetPruner(sheet, dead, mustStay, start =>
                        used.Exists(name => name.StartsWithOrdinal(start))
                    ).Plan()
                )
            );
            var pruned = edits.Aggregate(project, (state, file) => state.With(file.Path, file.NewText, cancellation));

            // Reading the result again shows what nesting alone could not: a used class that lost its last rule.
            var after = OwnClasses(pruned);
            var lost = used.FindAll(name => !after.Contains(name));
            if (lost.Count == 0 && after.IsSubsetOf(before))
            {
                edits.ForEach(file =>
                    file.Edits.ToList().ForEach(edit => Changes.Edit(file.Path, file.OldText, edit.Span, ""))
                );
                Removed.UnionWith(dead.Except(after));
                break;
            }

            mustStay.UnionWith(lost);
        }

        NoteLeft(project, unused);
    }

    private static IEnumerable<ProjectSheet> OwnSheets(OpenProject project) =>
        project.Styles.Inputs.Where(sheet =>
            sheet is { IsLinted: true, IsIgnored: false, IsCompiledFromInput: false }
            && !project.Checks.Copies.Contains(sheet.File.FullPath)
        );

    private static HashSet<string> OwnClasses(OpenProject project) =>
        [
            .. project
                .Styles.Inputs.Where(sheet => sheet.IsLinted)
                .SelectMany(sheet => sheet.Classes, (_, found) => found.Name),
        ];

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

    private void NoteLeft(OpenProject project, HashSet<string> unused)
    {
        var places = OwnSheets(project)
            .SelectMany(sheet => sheet.Reportable(), (sheet, place) => (Sheet: sheet, Place: place));
        foreach (
            var (sheet, place) in places
                .Where(each => unused.Contains(each.Place.Name) && !Removed.Contains(each.Place.Name))
                .DistinctByKey(each => each.Place.Name)
        )
        {
            Left.Add(
                Remark.At(
                    sheet.File.FullPath,
                    sheet.Text,
                    place.Span.Start,
                    $"'{place.Name}' is unused, and stays where it is computed, negated or needed by another rule."
                )
            );
        }
    }
}
