using BemGen.Facts;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM006.</summary>
internal static class UnusedCheck
{
    /// <summary>Worded for a build, which sees only one project.</summary>
    public static IEnumerable<Finding> In(
        ProjectSheet sheet,
        Func<string, Standing> standingOf,
        CancellationToken cancellation
    )
    {
        foreach (var (name, span) in sheet.Reportable())
        {
            cancellation.ThrowIfCancellationRequested();
            if (standingOf(name).Usage == Usage.Unused)
            {
                var message =
                    $"No markup or code of this project uses '{name}'. "
                    + "Other projects and files were not searched: 'bemgen check --severity info' does that.";
                yield return new Finding(DiagnosticKinds.Unused, sheet.File.FullPath, span, message) { Class = name };
            }
        }
    }

    /// <summary>The same finding, once the whole repository has been searched.</summary>
    public static Finding InRepository(Finding finding) =>
        finding with
        {
            Message = Escape.Printable(
                $"Nothing in the repository uses '{finding.Class}'. Run 'bemgen prune', or name it in BemKeep if content in a database does."
            ),
        };
}
