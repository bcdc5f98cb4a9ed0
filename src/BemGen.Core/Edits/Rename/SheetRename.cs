using BemGen.Css;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// Renames a class in one stylesheet: its selectors, and the statements and comments that refer to them.
/// </summary>
internal static class SheetRename
{
    public static void Edit(
        ProjectSheet sheet,
        NameChange change,
        IReadOnlyCollection<string> affected,
        RenamePlan plan
    )
    {
        var (path, text) = (sheet.File.FullPath, sheet.Text);
        foreach (var place in sheet.Occurrences.Where(place => change.Covers(place.Name)))
        {
            if (InSelector(text, place, change) is { } edit)
            {
                plan.Edit(path, text, edit);
            }
        }

        EditUses(sheet, change, plan);
        RefuseLostMatches(sheet, change, affected, plan);
        RefuseUnresolved(sheet, change, plan);
    }

    private static void RefuseLostMatches(
        ProjectSheet sheet,
        NameChange change,
        IReadOnlyCollection<string> affected,
        RenamePlan plan
    )
    {
        var (path, text) = (sheet.File.FullPath, sheet.Text);
        bool LosesMatch(string pattern) =>
            affected.Any(name => Wildcard.IsMatch(pattern, name) && !Wildcard.IsMatch(pattern, change.Apply(name)));

        var named = sheet.Patterns.Where(pattern =>
            pattern.Kind != PatternKind.Parent && pattern.Text.Any(char.IsLetter)
        );
        foreach (var pattern in named.Where(pattern => LosesMatch(pattern.Text)))
        {
            var position = Math.Max(text.IndexOf(pattern.Text.Trim('*'), StringComparison.Ordinal), 0);
            plan.Refuse(
                path,
                text,
                new TextSpan(position, 0),
                $"A selector here matches '{pattern.Text}', and would no longer match the new name. "
                    + "Make it name the classes first."
            );
        }
    }

    // What was not resolved below the entity would be renamed in the stylesheet, and not where it is used.
    private static void RefuseUnresolved(ProjectSheet sheet, NameChange change, RenamePlan plan)
    {
        var doubt = sheet.Problems.FirstOrDefault(problem =>
            problem.Kind is ProblemKind.NeedsCompiler or ProblemKind.Unreadable
        );
        var mayMakeIt = sheet.Patterns.Any(pattern =>
            pattern.Kind != PatternKind.Matched && change.Covers(pattern.Text)
        );
        if (doubt is not null && mayMakeIt)
        {
            var cause =
                $"Only the compiler knows which classes of '{change.Old}' this makes. " + "Write them out first.";
            plan.Refuse(sheet.File.FullPath, sheet.Text, doubt.Span, cause);
        }
    }

    /// <summary>Renames the class where a statement or a comment refers to it, and in no selector.</summary>
    public static void EditUses(ProjectSheet sheet, NameChange change, RenamePlan plan)
    {
        var text = sheet.Text;
        foreach (var word in text.Contains(change.FirstWord) ? NamesIn(text) : [])
        {
            var name = CssText.Unescape(text, word.Start, word.End);
            if (change.Covers(name) && (IsReuse(sheet, word) || (!change.IsOfUsesOnly && IsInDirective(sheet, word))))
            {
                plan.Changes.Edit(sheet.File.FullPath, text, word, CssText.EscapeInName(change.Apply(name)));
            }
        }
    }

    /// <summary>Refuses each class that did not become the one that it should.</summary>
    public static void Verify(ProjectSheet before, ProjectSheet? after, NameChange change, RenamePlan plan)
    {
        var (path, text) = (before.File.FullPath, before.Text);
        var wanted = new HashSet<string>(before.Classes.Select(found => change.Apply(found.Name)));
        var got = new HashSet<string>(after?.Classes.Select(found => found.Name) ?? []);
        if (wanted.SetEquals(got))
        {
            return;
        }

        foreach (var place in before.Occurrences)
        {
            var isRenamed = change.Covers(place.Name);
            if (wanted.Contains(change.Apply(place.Name)) && !got.Contains(change.Apply(place.Name)))
            {
                plan.Refuse(
                    path,
                    text,
                    place.Span,
                    isRenamed
                        ? WhyNotRenamed(text, place, change)
                        : $"'{place.Name}' is made here from the same text, and would change too. Write its rule out first."
                );
            }
            else if (isRenamed && got.Contains(place.Name) && plan.Changes.Find(path)?.Touches(place.Span) != true)
            {
                plan.Refuse(path, text, place.Span, WhyNotRenamed(text, place, change));
            }
        }

        if (plan.Refusals.Count == 0)
        {
            plan.Refusals.Add(
                new Remark(path, null, $"The stylesheet would also get '{got.Except(wanted).FirstOrDefault()}'.")
            );
        }
    }

    /// <summary>
    /// The edit for one occurrence in a selector. Null if no literal piece has the whole change: then the parent's edit
    /// covers it, or the name is computed.
    /// </summary>
    public static TextEdit? InSelector(string text, ClassOccurrence place, NameChange change)
    {
        var typed = place.Span.In(text);
        foreach (var run in NamesIn(typed).Where(run => !IsVariable(typed, run)).OrderByDescending(run => run.Length))
        {
            var piece = CssText.Unescape(typed, run.Start, run.End);
            for (
                var offset = place.Name.IndexOf(piece, StringComparison.Ordinal);
                offset >= 0;
                offset = place.Name.IndexOf(piece, offset + 1, StringComparison.Ordinal)
            )
            {
                if (
                    Fits(typed, run, new TextSpan(offset, piece.Length), place.Name)
                    && change.InPiece(new TextSpan(0, piece.Length), offset) is { } edit
                )
                {
                    var typedLength = Enumerable
                        .Range(1, run.Length)
                        .Last(length => CssText.Unescape(typed, run.Start, run.Start + length) == edit.Span.In(piece));
                    return new TextEdit(
                        new TextSpan(place.Span.Start + run.Start, typedLength),
                        CssText.EscapeInName(edit.NewText)
                    );
                }
            }
        }

        return null;
    }

    private static bool IsVariable(string typed, TextSpan run) =>
        typed.At(run.Start - 1) is '$' or '@' || typed.HasAtIgnoreCase(run.Start - 2, "@{") || typed.At(run.End) == '(';

    // A piece after a dot must be the start of the class, and one after & must not. A piece that ends the selector must
    // end the class.
    private static bool Fits(string typed, TextSpan run, TextSpan inName, string name)
    {
        var isArgument = typed.Contains("(") && !typed.Contains("{");
        var startsRight = typed.At(run.Start - 1) == '.' ? inName.Start == 0 : inName.Start > 0 || isArgument;
        return startsRight && (run.End < typed.Length || inName.End == name.Length);
    }

    private static string WhyNotRenamed(string text, ClassOccurrence place, NameChange change) =>
        text[place.Span.Start] == '&' && !place.Span.In(text).Contains("{")
            ? $"No suffix under this parent can spell '{change.Apply(place.Name)}'. Write the rule out as .{place.Name} first."
            : $"'{place.Name}' is computed here. Write its rule out first.";

    /// <summary>Each name of a text, with its escapes.</summary>
    private static IEnumerable<TextSpan> NamesIn(string text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var end = CssText.SkipName(text, at, text.Length);
            if (end > at)
            {
                yield return TextSpan.FromBounds(at, end);
                at = end;
            }
        }
    }

    private static string StatementBefore(string text, TextSpan word) =>
        text[text.SkipBackWhile(word.Start, c => c is not (';' or '{' or '}' or '\n' or '\r'))..word.Start];

    private static bool IsInDirective(ProjectSheet sheet, TextSpan word) =>
        sheet.Text.At(word.Start - 1) == '.'
            ? sheet.Enums.Any(comment => comment.Span.Contains(word.Start))
            : Array.Exists(
                ["@define ", "postcss-bem-linter: define "],
                StatementBefore(sheet.Text, word).EndsWithOrdinal
            );

    private static bool IsReuse(ProjectSheet sheet, TextSpan word)
    {
        var (text, statement) = (sheet.Text, StatementBefore(sheet.Text, word));
        var takesNames = statement.Contains("@apply") || statement.TrimStart().StartsWithOrdinal("composes");
        if (takesNames || text.At(word.Start - 1) != '.')
        {
            return takesNames;
        }

        // In Less a rule is a mixin too.
        var isCall =
            sheet.Read.Source is { IsLess: true }
            && text.At(text.SkipSpace(word.End)) is '(' or ';' or '}' or '!'
            && !statement.Contains("//")
            && !statement.Contains(":");
        return isCall || statement.Contains("@extend") || statement.Contains("extend(");
    }
}
