using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM006, as far as one project shows it. The tool then looks through the rest of the repository.</summary>
internal sealed class UnusedCheck(ProjectChecks project)
{
    private static readonly Regex Reuse = new(
        @"(?:@extend\b|:extend\(|\bcomposes\s*:|@apply\b)(?<names>[^;{})\r\n]*)",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex LessCall = new(
        @"\.(?<names>[\w-]+)\s*(?:[(;}\[]|!important|>?\s*\.[\w-]+\s*[(;])",
        RegexOptions.CultureInvariant
    );

    /// <summary>The classes whose styles another rule takes, by <c>@extend</c> or a Less call.</summary>
    private HashSet<string> Reused => field ??= [.. project.Styles.Inputs.SelectMany(ReusedIn)];

    public IEnumerable<Finding> In(ProjectSheet sheet, CancellationToken cancellation)
    {
        foreach (var (name, span) in sheet.Reportable())
        {
            cancellation.ThrowIfCancellationRequested();
            if (!project.Uses(cancellation).Contains(name) && !IsNeededAnyway(name, cancellation))
            {
                var message =
                    $"No markup or code of this project uses '{name}'. "
                    + "Other projects and files were not searched: 'bemgen check --severity info' does that.";
                yield return new Finding(DiagnosticKinds.Unused, sheet.File.FullPath, span, message) { Class = name };
            }
        }
    }

    /// <summary>
    /// Whether a class is the project's own even if libraries are on the page that BemGen cannot see. A rule for
    /// <c>.modal-backdrop</c> looks dead, and styles what such a library creates.
    /// </summary>
    public bool IsSurelyOwn(string name, CancellationToken cancellation)
    {
        var isOnlyScoped = project
            .Styles.RulesOf(name)
            .All(rule => rule.Sheet.Owner is not null && rule.Class is { IsDeep: false, IsAncestor: false });
        var isOfUsedBlock =
            project.Styles.Own.Find(name) is { IsBemShaped: true, Parts.Block: var block }
            && project.Judge.IsOwn(block)
            && project.Uses(cancellation).Contains(block);
        return isOnlyScoped || isOfUsedBlock;
    }

    private static IEnumerable<string> ReusedIn(ProjectSheet sheet)
    {
        var matches = Reuse
            .Matches(sheet.Text)
            .Cast<Match>()
            .Concat(sheet.Read.Source is { IsLess: true } ? LessCall.Matches(sheet.Text).Cast<Match>() : []);
        var written = matches
            .Select(match => match.Groups["names"].Value)
            .SelectMany(names => names.Runs(CssText.IsNameChar).Select(run => run.In(names)));
        var computed = sheet.IsSource
            ? sheet.Rules.SelectMany(rule => rule.Borrowed).SelectMany(SelectorReader.ClassesOf)
            : [];
        return written.Concat(computed);
    }

    private bool IsNeededAnyway(string name, CancellationToken cancellation)
    {
        var styles = project.Styles;
        var isKept = styles.Manifest.Keep.Any(pattern => Wildcard.IsMatch(pattern.TrimStart('.'), name));
        var isFrameworks =
            FrameworkClasses.Find(name) is { } framework
            && (framework.Patterns.Contains(name) || framework.IsUsedBy(project.Documents));
        return isKept
            || isFrameworks
            || Reused.Contains(name)
            || RestylesAnothers(name)
            || (project.Markup.HasUnseenStyles && !IsSurelyOwn(name, cancellation));
    }

    private bool RestylesAnothers(string name)
    {
        var styles = project.Styles;
        var isOfVendorsBlock =
            styles.Own.Find(name)?.Parts.Block is { } block
            && styles.Others.ClassesOf(block).Any(known => known.IsBemShaped && styles.IsVendors(known.Name));
        return styles.IsVendors(name)
            || project.Known.IsInLibrary(name)
            || isOfVendorsBlock
            || project.IsOfUnseenStyles(name);
    }
}
