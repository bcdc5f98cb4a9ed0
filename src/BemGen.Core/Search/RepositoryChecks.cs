using BemGen.Checks;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;

namespace BemGen.Search;

/// <summary>The findings of a project, less those that the rest of the repository explains.</summary>
internal sealed class RepositoryChecks(RepositoryFacts facts, CancellationToken cancellation)
{
    private readonly Dictionary<OpenProject, Task<List<Finding>>> _usual = [];
    private readonly Dictionary<OpenProject, List<Finding>> _inVain = [];
    private readonly RareWords _words = new(facts.Files, cancellation);

    public RepositoryFacts Facts => facts;

    /// <summary>Runs the usual checks on another core, while this one looks at the repository.</summary>
    public Task<List<Finding>> Start(OpenProject project)
    {
        var checks = project.Checks;
        return _usual.GetOrAdd(project, _ => Task.Run(() => checks.CheckAll(withUnused: false, cancellation).ToList()));
    }

    /// <summary>The baseline is not applied.</summary>
    public List<Finding> Check(OpenProject project, bool withUnused)
    {
        var usual = Start(project);
        var inVain = withUnused ? _inVain.GetOrAdd(project, FindInVain) : [];
        return
        [
            .. usual
                .GetAwaiter()
                .GetResult()
                .Where(finding => !IsHookOfTest(finding) && !IsWrittenElsewhere(project, finding)),
            .. inVain,
        ];
    }

    /// <summary>Why a class needs no rule, by what lies outside its project. Null where nothing there says so.</summary>
    public Reason? WhyHook(OpenProject project, string name) => facts.LookupInTest(name);

    /// <summary>Whether <c>--fix</c> may apply a finding's replacement.</summary>
    public bool IsFixSafe(Finding finding) =>
        finding is { Replacement: not null, Safety: FixSafety.Safe }
        || (
            finding is { Replacement: { } meant, Safety: FixSafety.IfWordIsRare, Class: { } name }
            && _words.IsOnlyIn(name, meant)
        );

    private List<Finding> FindInVain(OpenProject project) =>
        [
            .. from finding in project.Checks.CheckAllForUnused(cancellation)
            let isUnused = finding.Kind == DiagnosticKinds.Unused
            where !isUnused || facts.StandingOf(project, finding.Class ?? "").Usage == Usage.Unused
            select isUnused ? UnusedCheck.InRepository(finding) : finding,
        ];

    private bool IsHookOfTest(Finding finding) =>
        (finding.Kind == DiagnosticKinds.UnknownClass || finding.Kind == DiagnosticKinds.Strict)
        && finding.Class is { } name
        && DocumentKinds.FromPath(finding.Path ?? "")?.IsMarkup() == true
        && facts.LookupInTest(name) is not null;

    // A selector is a slip only while nothing writes its class.
    private bool IsWrittenElsewhere(OpenProject project, Finding finding) =>
        finding.Kind == DiagnosticKinds.UnknownClass
        && Dialects.FromPath(finding.Path ?? "") is not null
        && facts.UsesOf(project, finding.Class ?? "").Any();
}
