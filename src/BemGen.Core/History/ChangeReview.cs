using BemGen.Checks;
using BemGen.Code;
using BemGen.Frameworks;
using BemGen.Hosting;
using BemGen.Markup;

namespace BemGen.History;

/// <summary>Says what a change broke, from the projects before it and after it.</summary>
/// <param name="before">The projects at the earlier commit.</param>
/// <param name="raisedPackages">The packages whose version the change raised. Both sides see only the new one.</param>
/// <param name="cancellation">Ends the checking.</param>
internal sealed class ChangeReview(
    IReadOnlyList<OpenProject> before,
    IReadOnlyList<string> raisedPackages,
    CancellationToken cancellation
)
{
    private HashSet<string> Written =>
        field ??= [
            .. from document in before.SelectMany(project => project.Documents)
            from word in DocumentWords.Of(document).Whole
            where word.Evidence >= Evidence.Embedded
            select word.Text,
        ];

    /// <summary>Those of today's findings that are new. They must include strict mode's.</summary>
    public HashSet<Finding> NewAmong(List<(OpenProject Project, Finding Finding)> now, bool withUnused)
    {
        var earlier = now is []
            ? []
            : before
                .SelectMany(
                    project => project.Checks.AsStrict().CheckAll(withUnused, cancellation),
                    (project, finding) => (project, finding)
                )
                .ToList();
        HashSet<string?> unset =
        [
            .. earlier.Where(each => each.finding.Kind == DiagnosticKinds.UnsetName).Select(each => each.finding.Class),
        ];
        var added = NewFindings.Among(now, earlier);

        // Outside strict mode, one more use of a name that had no rule before breaks nothing.
        bool IsNew(OpenProject project, Finding finding) =>
            project.Manifest.IsStrict || !DiagnosticKinds.IsOfStrictMode(finding.Kind.Id)
                ? added.Contains(finding) || IsLeftByUpgrade(project, finding)
            : finding.Kind == DiagnosticKinds.Strict ? !Written.Contains(finding.Class ?? "")
            : !unset.Contains(finding.Class);

        return [.. now.Where(each => IsNew(each.Project, each.Finding)).Select(each => each.Finding)];
    }

    private bool IsLeftByUpgrade(OpenProject project, Finding finding) =>
        finding is { Class: { } name }
        && finding.Kind == DiagnosticKinds.UnknownClass
        && project.Facts.Slips.Of(name) is { IsUpgrade: true }
        && raisedPackages
            .Select(KnownFrameworks.DesignSystemOf)
            .Any(system => system?.Releases.Any(release => release.Dropped.ContainsKey(name)) == true);
}
