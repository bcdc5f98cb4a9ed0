using BemGen.Checks;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.History;

/// <summary>A rule that went, and that is still needed.</summary>
/// <param name="Finding">At the place where the rule stood, in the earlier commit.</param>
/// <param name="Text">The text that its file had then.</param>
internal sealed record LostRule(Finding Finding, string Text);

/// <summary>BEM115: the last rule of a class went, and a use stayed or a package's users may have one.</summary>
/// <param name="now">A project of the work tree.</param>
/// <param name="before">The same project at the earlier commit.</param>
/// <param name="allBefore">Its libraries and apps are among these.</param>
internal sealed class LostRules(OpenProject now, OpenProject before, IReadOnlyList<OpenProject> allBefore)
{
    private const int MostListed = 3;

    private ILookup<string, string> NewClassesByStyles =>
        field ??= RuleStyles
            .Of(now.Styles.Inputs.Where(sheet => sheet.IsLinted))
            .Where(each => !before.Facts.Known.HasRule(each.Key))
            .ToLookup(each => each.Value, each => each.Key);

    public IEnumerable<LostRule> Find()
    {
        var uses = (
            from document in now.Documents.Where(now.Facts.Origins.IsOwn)
            from value in document.Values.Concat(document.LooseValues(mustJoin: true))
            where !value.IsSelector && value.Evidence >= Evidence.Embedded
            from word in value.Words
            where word.IsWhole && (value.Evidence != Evidence.Likely || word.Text.IndexOfAny(['-', '_']) > 0)
            where
                !document.Silences.IsWholeFile
                && !document.Silences.Covers(DiagnosticKinds.LostRule.Id, word.Span.Start)
            select (word.Text, Use: new Use(document, word.Span))
        ).ToLookup(each => each.Text, each => each.Use);
        HashSet<string> published =
            now.Manifest.IsPackage && before.Manifest.IsPackage
                ? [.. before.Styles.Own.All.Select(known => known.Name).Where(IsPublished)]
                : [];
        foreach (
            var name in uses.Select(same => same.Key)
                .Union(published)
                .Where(name => HasGone(name, published.Contains(name)))
        )
        {
            var rules = EarlierRules(name);
            var reached = uses[name].Where(use => rules is [] || rules.Exists(rule => Reached(rule, use))).ToList();
            if (reached.Count > 0 || published.Contains(name))
            {
                yield return Describe(name, rules, reached);
            }
        }
    }

    private static bool Reached((ProjectSheet Sheet, StyleClass Class) rule, Use use) =>
        !rule.Sheet.IsScopedToOwner(rule.Class)
        || ProjectPath.FileName(use.Document.Path).StartsWithOrdinal(ProjectPath.FileName(rule.Sheet.Owner ?? ""));

    private bool IsPublished(string name) =>
        before
            .Styles.RulesOf(name)
            .Any(rule => before.Facts.Origins.IsOwn(rule.Sheet) && !rule.Sheet.IsScopedToOwner(rule.Class))
        && before.Checks.Deprecated.DeprecatedOf(name) is null;

    private bool HasGone(string name, bool isPublished)
    {
        var known = now.Facts.Known;
        var isKnown = known.HasOtherRule(name) || (known.Find(name) is not null && !IsOnlyInStaleOutput(name));
        return !isKnown
            && before.Facts.Known.HasRule(name)
            && !now.Styles.Open.MayProduce(name, name)
            && !MayBeInGap(name, isPublished);
    }

    // The rule may only have restyled a class of a stylesheet that is out of sight.
    private bool MayBeInGap(string name, bool isPublished)
    {
        var wasOwnPart =
            before.Styles.Own.Find(name) is { IsBemShaped: true } part && before.Facts.Owners.IsOwn(part.Parts.Block);
        var hasNewGap = now.Facts.Gaps.All.Exists(gap =>
            gap.MayHold(name) && !before.Facts.Gaps.All.Exists(earlier => earlier.Name == gap.Name)
        );

        // A package's apps take its classes from it, so they cannot stand in for one.
        var isCovered = now.Checks.GapCovering(name) is { } cover && !(isPublished && cover.Kind == GapKind.App);
        return hasNewGap || (!wasOwnPart && isCovered);
    }

    // Only unchanged output is stale. Rebuilt output may get the class from a source that BemGen cannot follow.
    private bool IsOnlyInStaleOutput(string name)
    {
        bool IsStale(ProjectSheet sheet) =>
            sheet.Origin.Author == Author.Tool
            && before.Styles.Inputs.Concat(before.Styles.Loaded).Any(earlier => earlier.Text == sheet.Text);

        var sheets = now
            .Styles.RulesOf(name)
            .Concat(now.Styles.LoadedRulesOf(name))
            .Select(rule => rule.Sheet)
            .ToList();
        return now.Styles.Own.Find(name) is null
            && before.Styles.Own.Find(name) is { IsStyled: true }
            && sheets.Count > 0
            && sheets.TrueForAll(IsStale);
    }

    private List<(ProjectSheet Sheet, StyleClass Class)> EarlierRules(string name) =>
        allBefore
            .Prepend(before)
            .Select(project =>
                project
                    .Styles.RulesOf(name)
                    .Concat(project.Styles.LoadedRulesOf(name))
                    .OrderBy(rule => !rule.Sheet.IsLinted)
                    .ToList()
            )
            .OrderBy(rules => !rules.Exists(rule => rule.Sheet.File.Kind != InputKind.Loaded))
            .FirstOrDefault(rules => rules.Count > 0)
        ?? [];

    private LostRule Describe(string name, List<(ProjectSheet Sheet, StyleClass Class)> rules, List<Use> uses)
    {
        var styles = RuleStyles
            .Of(rules.Select(rule => rule.Sheet).Where(sheet => sheet.IsLinted).Distinct())
            .Find(name);
        var successor = styles is not null && NewClassesByStyles[styles].ToList() is [var only] ? only : null;
        var places = uses.Take(MostListed)
            .Select(use =>
                FormattableString.Invariant(
                    $"{ProjectPath.Display(now.Items.Folder, use.Document.Path)}:{new LineMap(use.Document.Text).LineColumnAt(use.Span.Start).Line + 1}"
                )
            );
        var more = uses.Count > MostListed ? $" and {Limits.Format(uses.Count - MostListed)} more" : "";
        var need = uses is []
            ? "the package's users may still write it"
            : $"it is still written in {string.Join(", ", places)}{more}";
        var cure =
            uses is [] ? "Keep it for one release, marked @deprecated."
            : successor is null ? "Put the rule back, or take the class out."
            : $"Run 'bemgen rename {name} {successor} --uses-only'.";
        var renamed = successor is null ? "" : $" The new '{successor}' has the same declarations.";

        // The rule of a style element has no stylesheet to stand in.
        var (path, span, text) = rules is [var (sheet, found), ..]
            ? (sheet.File.FullPath, sheet.File.Kind == InputKind.Loaded ? default : found.RuleSpan, sheet.Text)
            : (uses[0].Document.Path, uses[0].Span, uses[0].Document.Text);
        return new LostRule(
            new Finding(
                DiagnosticKinds.LostRule,
                path,
                span,
                $"The last rule of '{name}' is gone, and {need}.{renamed} {cure}"
            )
            {
                Class = name,
            },
            text
        );
    }

    private sealed record Use(Document Document, TextSpan Span);
}
