using BemGen.Checks;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Search;

/// <summary>The findings of a project, less those that the rest of the repository explains.</summary>
internal sealed class RepositoryChecks(RepositoryFacts facts, CancellationToken cancellation)
{
    private readonly Dictionary<OpenProject, Task<List<Finding>>> _usual = [];
    private readonly Dictionary<OpenProject, List<Finding>> _inVain = [];
    private readonly Dictionary<OpenProject, HashSet<string>> _unread = [];
    private readonly RareWords _words = new(facts.Files, cancellation);

    public RepositoryFacts Facts => facts;

    /// <summary>Adds strict mode's findings, from which a comparison with an earlier commit picks the new ones.</summary>
    public bool AddsStrictFindings { get; init; }

    /// <summary>Runs the usual checks on another core, while this one looks at the repository.</summary>
    public Task<List<Finding>> Start(OpenProject project)
    {
        var checks = AddsStrictFindings ? project.Checks.AsStrict() : project.Checks;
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
                .Where(finding =>
                    !IsHookOfTest(finding)
                    && !IsWrittenElsewhere(project, finding)
                    && !IsNamedElsewhere(project, finding)
                ),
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
            .. from finding in project.Checks.CheckAllForUnused(cancellation, name => facts.StandingOf(project, name))
            select finding.Kind == DiagnosticKinds.Unused ? UnusedCheck.InRepository(finding) : finding,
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

    // A bundler's settings may name a stylesheet, and a vendor's script may set a custom property.
    private bool IsNamedElsewhere(OpenProject project, Finding finding)
    {
        var isSheet = finding.Kind == DiagnosticKinds.NotLoaded && Dialects.FromPath(finding.Path ?? "") is not null;
        var name =
            isSheet ? CompiledTwins.Stem(finding.Path ?? "").TrimStart('_')
            : finding.Kind == DiagnosticKinds.UnsetName ? finding.Class
            : null;
        return name is not null && _unread.GetOrAdd(project, UnreadWordsOf).Contains(name);
    }

    private HashSet<string> UnreadWordsOf(OpenProject project)
    {
        var paths = facts
            .Files.Paths.Union(VendorScripts.Find(project))
            .Where(path =>
                Dialects.FromPath(path) is null
                && !path.EndsWithIgnoreCase(".map")
                && !IsProse(path)
                && project.TextOf(path) is null or ""
            );
        return [.. facts.Files.Texts(paths, cancellation).SelectMany(file => NamesIn(file.Text))];
    }

    private static bool IsProse(string path) => path.EndsWithIgnoreCase(".md");

    private static IEnumerable<string> NamesIn(string text) =>
        from run in text.Runs(CssText.IsNameChar)
        where run.Length <= Limits.NameLength && (text[run.Start] == '-' || IsStylesheetName(text, run))
        select run.In(text).TrimStart('_');

    private static bool IsStylesheetName(string text, TextSpan stem) =>
        text.At(stem.End) == '.'
        && Dialects.Extensions.Append("min.css").Any(extension => text.HasAtIgnoreCase(stem.End + 1, extension));
}
