using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Search;

namespace BemGen.Edits;

/// <summary>Finds the <c>@keyframes</c> that only pruned rules named.</summary>
internal static class OrphanedKeyframes
{
    /// <summary>Adds their removal to the changes, and gives their names.</summary>
    public static List<string> Take(
        Changes changes,
        IReadOnlyList<OpenProject> projects,
        RepositoryFiles repository,
        CancellationToken cancellation
    )
    {
        var sheets = projects
            .SelectMany(project => project.Styles.Inputs)
            .DistinctByKey(sheet => sheet.File.FullPath)
            .ToList();
        HashSet<string> orphans =
        [
            .. from sheet in sheets
            from mention in changes.Find(sheet.File.FullPath) is null ? [] : KnownNames.In(sheet)
            where
                mention is { IsProperty: false, Kind: MentionKind.Reads }
                && changes.Touches(sheet.File.FullPath, mention.Span)
            select mention.Name,
        ];
        var rules = (
            from sheet in orphans.Count == 0 ? [] : sheets
            where changes.Find(sheet.File.FullPath) is not null
            from mention in KnownNames.In(sheet)
            where mention.Kind == MentionKind.Sets && orphans.Contains(mention.Name)
            let span = RuleAround(sheet.Text, mention.Span)
            where !span.IsEmpty
            select (Path: sheet.File.FullPath, sheet.Text, mention.Name, Span: span)
        ).ToList();

        // Any other word of the repository with the name keeps it. Compiled CSS only repeats its source.
        HashSet<string> compiled =
        [
            .. sheets.Where(sheet => sheet.IsCompiledFromInput).Select(sheet => sheet.File.FullPath),
        ];
        foreach (
            var file in rules is [] ? [] : repository.TextsInPieces(repository.Paths.Except(compiled), cancellation)
        )
        {
            var own = rules.FindAll(rule => rule.Path == file.Path);
            orphans.ExceptWith(
                from word in file.Text.Runs(CssText.IsNameChar)
                let name = word.In(file.Text)
                where
                    orphans.Contains(name)
                    && !changes.Touches(file.Path, word)
                    && !own.Exists(rule => rule.Span.Contains(word.Start))
                select name
            );
        }

        var taken = rules.FindAll(rule => orphans.Contains(rule.Name) && !changes.Touches(rule.Path, rule.Span));
        taken.ForEach(rule =>
            changes.Edit(rule.Path, rule.Text, WithItsSpace(changes, rule.Path, rule.Text, rule.Span), "")
        );
        return [.. taken.Select(rule => rule.Name).Distinct()];
    }

    // Edits may not overlap, and the rule before it may have taken the line break.
    private static TextSpan WithItsSpace(Changes changes, string path, string text, TextSpan span) =>
        Removal.WithItsSpace(text, span) is var whole && changes.Touches(path, whole) ? span : whole;

    private static TextSpan RuleAround(string text, TextSpan name)
    {
        var start = text.SkipBackWhile(text.SkipBackWhile(name.Start, CssText.IsSpace), CssText.IsNameChar) - 1;
        var open = text.SkipSpace(name.End);
        var end = text.At(start) == '@' && text.At(open) == '{' ? Prelude.Skip(text, open, text.Length) : 0;
        var isIgnored = text[
            Math.Max(text.SkipBackWhile(Math.Max(start, 0), c => c is not ('}' or ';')), 0)..Math.Max(start, 0)
        ]
            .Contains("bem-ignore");
        return text.At(end - 1) == '}' && !isIgnored ? TextSpan.FromBounds(start, end) : default;
    }
}
