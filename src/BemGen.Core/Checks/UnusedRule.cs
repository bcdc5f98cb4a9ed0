namespace BemGen.Checks;

/// <summary>BEM006, which needs the whole project.</summary>
internal static class UnusedRule
{
    public static IEnumerable<Finding> Of(ProjectChecks project, CancellationToken cancellation)
    {
        var uses = new Lazy<ClassUses>(() => new ClassUses(project, cancellation));
        foreach (var sheet in project.Styles.Inputs.Where(sheet => sheet is { IsLinted: true, IsIgnored: false }))
        {
            foreach (var (name, span) in sheet.Reportable())
            {
                cancellation.ThrowIfCancellationRequested();
                if (!uses.Value.Contains(name) && !project.Known.IsOutsideInputs(name))
                {
                    var message = $"No markup or code of this project uses '{name}'. Remove its rules, or put /* bem-ignore */ above them if something else does.";
                    yield return new Finding(Rules.Unused, sheet.File.FullPath, span, message);
                }
            }
        }
    }
}
