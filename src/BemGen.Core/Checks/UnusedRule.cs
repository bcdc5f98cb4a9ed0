using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM006, which needs the whole project.</summary>
internal static class UnusedRule
{
    public static IEnumerable<Finding> Of(ProjectChecks project, CancellationToken cancellation) =>
        Of(project, project.Styles.Inputs, cancellation);

    public static IEnumerable<Finding> Of(
        ProjectChecks project,
        IEnumerable<ProjectSheet> sheets,
        CancellationToken cancellation
    )
    {
        foreach (var sheet in sheets.Where(sheet => sheet is { IsLinted: true, IsIgnored: false }))
        {
            foreach (var (name, span) in sheet.Reportable())
            {
                cancellation.ThrowIfCancellationRequested();
                if (!project.Uses(cancellation).Contains(name) && !project.Known.IsOutsideInputs(name))
                {
                    var message =
                        $"No markup or code of this project uses '{name}'. "
                        + "Remove its rules, or put /* bem-ignore */ above them if something else does.";
                    yield return new Finding(Rules.Unused, sheet.File.FullPath, span, message);
                }
            }
        }
    }
}
