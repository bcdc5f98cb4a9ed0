using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// BEM011. While there is a gap it stays quiet, since the comment may be needed once that is closed.
/// </summary>
internal static class StaleIgnores
{
    private static readonly Regex Comment = new(
        @"/\*[*!\s]*bem-ignore(?![\w-])[^*]*\*/|//[ \t/]*bem-ignore(?![\w-])[^\r\n]*",
        RegexOptions.CultureInvariant
    );

    // Under a bem-ignore the reader skips these, so it is unknown whether they would give a finding.
    private static readonly string[] MayHideMore = ["#{", "@", "$(", "//", "::deep", "var(", "animation"];

    /// <summary><paramref name="findings"/> include those that comments silence.</summary>
    public static IEnumerable<Finding> In(Document document, List<Finding> findings, Gaps gaps) =>
        document
            .Silences.Comments.Where(each =>
                gaps.All is [] && !findings.Exists(finding => each.Silenced.Contains(finding.Span.Start))
            )
            .Select(each => Stale(document.Path, document.Text, each.Comment));

    public static IEnumerable<Finding> In(ProjectSheet sheet, ProjectFacts project, CancellationToken cancellation)
    {
        var text = sheet.Text;
        var canTell =
            text.Contains("bem-ignore")
            && !text.Contains("@define")
            && project.Gaps.All is []
            && Dialects.FromPath(sheet.File.FullPath) != Dialect.Sass;
        foreach (var comment in canTell ? Comment.Matches(text).Cast<Match>() : [])
        {
            cancellation.ThrowIfCancellationRequested();
            var start = comment.Index + comment.Length;
            var rule = TextSpan.FromBounds(start, Prelude.BlockAfter(text, start)?.End ?? text.Length);
            if (!MayReport(sheet, rule, project, cancellation))
            {
                yield return Stale(sheet.File.FullPath, text, new TextSpan(comment.Index, comment.Length));
            }
        }
    }

    private static bool MayReport(
        ProjectSheet sheet,
        TextSpan ignored,
        ProjectFacts project,
        CancellationToken cancellation
    )
    {
        var text = ignored.In(sheet.Text);
        var hasSuffixInCss = !sheet.IsSource && (text.Contains("&_") || text.Contains("&-"));
        var mayCallMixin = sheet.Read.Source is { IsLess: true } && (text.Contains("(") || text.Contains(" when"));
        if (hasSuffixInCss || mayCallMixin || Array.Exists(MayHideMore, text.Contains) || sheet.Owner is not null)
        {
            return true;
        }

        var names = sheet
            .Rules.Where(rule => ignored.Contains(rule.Span.Start))
            .SelectMany(rule => rule.Selectors)
            .SelectMany(SelectorReader.ClassesOf);
        var clashes = project.Styles.Members(cancellation).Clashes;
        return names.Any(name =>
            NameFault.Exists(name, sheet.File.Settings.Convention)
            || clashes.ContainsKey((sheet.File.Settings.Catalog, name))
            || project.Standings(cancellation).Of(name).Usage != Usage.Used
        );
    }

    private static Finding Stale(string path, string text, TextSpan comment) =>
        new(DiagnosticKinds.StaleIgnore, path, comment, "This bem-ignore silences nothing. Take it out.")
        {
            Replacement = "",
            ReplacedSpan = Removal.WithItsSpace(text, comment),
            Safety = FixSafety.Safe,
        };
}
