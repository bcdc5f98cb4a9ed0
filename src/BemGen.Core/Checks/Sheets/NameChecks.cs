using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM001: the names of one stylesheet that break its convention.</summary>
internal sealed class NameChecks(ProjectFacts project)
{
    // If more names than this have the same fault, the file uses another convention. That gets one finding.
    private const int MostReportedAlike = 10;

    private readonly CoinedNames _coined = new(project.Styles, project.Written, project.Owners);
    private readonly MarkedStates _states = new(project.Styles);

    private bool? _usesValues;

    private bool UsesValues =>
        _usesValues ??= project.Styles.Own.All.Any(known =>
            known.Parts.Value is not null && !NameFault.Exists(known.Name, known.Convention)
        );

    public IEnumerable<Finding> BrokenNames(ProjectSheet sheet, CancellationToken cancellation)
    {
        var (path, convention) = (sheet.File.FullPath, sheet.File.Settings.Convention);
        List<(ClassOccurrence Place, NameFault Fault)> faults = [];
        foreach (var place in sheet.Reportable())
        {
            cancellation.ThrowIfCancellationRequested();
            var fault = convention.Grammar.Words.HasTimedOut
                ? null
                : NameFault.Find(place.Name, convention, IsTaken, UsesValues, project.Written.IsNeverBeside);
            if (convention.Grammar.Words.HasTimedOut)
            {
                // The word pattern timed out, and would do so again for each further name.
                var message =
                    $"The WordPattern takes too long on '{place.Name}' or an earlier name, "
                    + "so further names were not checked. Simplify the pattern.";
                yield return new Finding(DiagnosticKinds.Unreadable, path, place.Span, message);
                break;
            }

            if (fault is not null)
            {
                var wayOut = _states.WayOut(place.Name, convention, IsTaken) ?? fault.WayOut;
                faults.Add((place, fault with { WayOut = wayOut }));
            }
        }

        foreach (var group in faults.GroupBy(each => each.Fault.Cause))
        {
            List<(ClassOccurrence Place, NameFault Fault)> alike =
            [
                .. group
                    .Where(each => sheet.File.IsLintChosen || _coined.IsCoined(each.Place.Name, convention))
                    .DistinctByKey(each => FaultyPart(each.Place.Name, convention)),
            ];
            var isConvention = alike.Count > MostReportedAlike;
            var others = isConvention
                ? FormattableString.Invariant($" So do {alike.Count - 1:N0} more classes of this file.")
                : "";
            foreach (var (place, fault) in isConvention ? alike.Take(1) : alike)
            {
                yield return new Finding(
                    DiagnosticKinds.BrokenName,
                    path,
                    place.Span,
                    $"'{place.Name}' {fault.Cause}.{others} {fault.WayOut}."
                )
                {
                    Class = place.Name,
                };
            }
        }
    }

    // Renaming a block renames its children, so a fault in its name is told once.
    private static string FaultyPart(string name, Convention convention) =>
        convention.Split(name).Block is var block && NameFault.Exists(block, convention) ? block : name;

    private bool IsTaken(string name) => project.Known.Find(name) is not null || project.Known.HasOtherRule(name);
}
