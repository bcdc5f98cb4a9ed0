using BemGen.Code;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>The entry point to all checks, for one state of one project. It is thread-safe.</summary>
internal sealed class ProjectChecks
{
    private readonly IProjectHost _host;
    private readonly Baseline _baseline;
    private readonly ClassJudge _judge;
    private readonly NameChecks _names;
    private readonly ModifierChecks _attributes;
    private readonly IsolationChecks _scopes;
    private readonly ScopedSelectors _selectors;
    private readonly MisusedBuilders _builders;
    private readonly UnknownClasses _unknown;
    private readonly NameSlips _nameSlips;
    private readonly NameClashes _clashes;
    private readonly DeprecatedInStyles _deprecatedStyles;
    private readonly UnloadedSheets _unloaded;
    private readonly MissingMembers _members;

    public ProjectChecks(ProjectFacts facts, Baseline baseline)
        : this(facts, baseline, facts.Styles.Manifest.IsStrict) { }

    private ProjectChecks(ProjectFacts facts, Baseline baseline, bool isStrict)
    {
        (Facts, _host, _baseline) = (facts, facts.Host, baseline);
        _judge = new ClassJudge(facts, isStrict);
        Deprecated = new DeprecatedClasses(Styles, facts.Known, _host);
        _nameSlips = new NameSlips(facts, isStrict);
        _unloaded = new UnloadedSheets(facts);
        _members = new MissingMembers(facts);
        _clashes = new NameClashes(Styles);
        _deprecatedStyles = new DeprecatedInStyles(facts, Deprecated);
        _unknown = new UnknownClasses(facts, _judge);
        _names = new NameChecks(facts);
        _builders = new MisusedBuilders(_host);
        _attributes = new ModifierChecks(facts, _judge);
        var elements = new FileElements(facts);
        _scopes = new IsolationChecks(facts, elements);
        _selectors = new ScopedSelectors(facts, elements);
    }

    public ProjectFacts Facts { get; }

    public ProjectStyles Styles => Facts.Styles;

    public DeprecatedClasses Deprecated { get; }

    private bool WarnsOfClashes => _host.HasPackage && !Styles.Manifest.Defaults.IsStable;

    /// <summary>The gap that may hold a class with no rule, or null.</summary>
    public Gap? GapCovering(string name) => _judge.Cover.Of(name, slip: null);

    /// <summary>The same checks with strict mode's findings. Unlike the setting, it leaves a library's unknown app a gap.</summary>
    public ProjectChecks AsStrict() => Styles.Manifest.IsStrict ? this : new(Facts, _baseline, isStrict: true);

    /// <summary>BEM009, which needs no stylesheet.</summary>
    public static IEnumerable<Finding> CheckSettings(InputManifest manifest) =>
        manifest
            .Problems.Select(problem => new Finding(DiagnosticKinds.WrongSetting, null, default, problem + "."))
            .Concat(
                manifest.Cautions.Select(caution => new Finding(
                    DiagnosticKinds.AwkwardSetting,
                    null,
                    default,
                    caution + "."
                ))
            );

    /// <summary>BEM003 and BEM004 for what belongs to no file of the project.</summary>
    public IEnumerable<Finding> CheckProject() =>
        SheetChecks
            .CheckProject(Styles)
            .Concat(StrictLimit())
            .Concat(_host.IsCompiling ? [] : _clashes.Errors(default))
            .Concat(WarnsOfClashes ? _clashes.OfAssets(default) : [])
            .Concat(
                _baseline.Fault is { } fault ? [new Finding(DiagnosticKinds.Unreadable, null, default, fault)] : []
            );

    /// <summary>All that every file gives, but for the hidden BEM105. The baseline is not applied.</summary>
    /// <param name="withUnused">Adds BEM006, BEM010 and BEM011 for stylesheets, which need every file of the project.</param>
    /// <param name="cancellation">Ends the checking.</param>
    public IEnumerable<Finding> CheckAll(bool withUnused, CancellationToken cancellation) =>
        CheckSettings(Styles.Manifest)
            .Concat(CheckProject())
            .Concat(Styles.Inputs.SelectMany(sheet => Check(sheet, cancellation)))
            .Concat(_host.Documents.SelectMany(document => Check(document, cancellation)))
            .Concat(withUnused ? CheckAllForUnused(cancellation) : []);

    public IEnumerable<Finding> CheckAllForUnused(
        CancellationToken cancellation,
        Func<string, Standing>? standingOf = null
    ) => Styles.Inputs.SelectMany(sheet => CheckForUnused(sheet, cancellation, standingOf));

    /// <summary>Leaves out what the baseline has. All findings of one file and id must be given together.</summary>
    public IEnumerable<Finding> WithoutBaselined(IEnumerable<Finding> findings) =>
        _baseline.Filter(findings, Styles.Manifest.ProjectFolder);

    /// <summary>BEM006, BEM010, BEM011 and BEM013: what a stylesheet has in vain.</summary>
    public IEnumerable<Finding> CheckForUnused(
        ProjectSheet sheet,
        CancellationToken cancellation,
        Func<string, Standing>? standingOf = null
    ) =>
        !sheet.IsIgnored && Facts.Origins.IsOwn(sheet)
            ? UnusedCheck
                .In(sheet, standingOf ?? Facts.Standings(cancellation).Of, cancellation)
                .Concat(_selectors.In(sheet, cancellation))
                .Concat(StaleIgnores.In(sheet, Facts, cancellation))
            : StaleOutput.In(sheet, Styles);

    public IEnumerable<Finding> Check(ProjectSheet sheet, CancellationToken cancellation)
    {
        var findings = SheetChecks.Check(sheet, Styles, cancellation);
        if (sheet is { IsLinted: true, IsIgnored: false })
        {
            findings = findings
                .Concat(WarnsOfClashes ? _clashes.In(sheet, cancellation) : [])
                .Concat(_nameSlips.In(sheet))
                .Concat(_unloaded.In(sheet))
                .Concat(_deprecatedStyles.In(sheet))
                .Concat(_names.BrokenNames(sheet, cancellation))
                .Concat(SelectorSlips.In(sheet, Facts, cancellation))
                .Concat(DeadRules.In(sheet, Styles.Manifest));
        }

        return findings.Where(finding =>
            finding.Kind == DiagnosticKinds.Unreadable || !Facts.Origins.IsCopy(sheet.File.FullPath)
        );
    }

    /// <summary>All findings in a file of markup, C# or script, except BEM105.</summary>
    public IEnumerable<Finding> Check(Document document, CancellationToken cancellation)
    {
        if (!document.IsOwn || document.Silences.IsWholeFile)
        {
            return [];
        }

        List<Finding> findings = [.. BundleLinks.In(document, Styles), .. _unloaded.In(document)];
        foreach (var value in document.Values.Concat(document.LooseValues(mustJoin: true)))
        {
            cancellation.ThrowIfCancellationRequested();
            findings.AddRange(_unknown.In(document, value));
            findings.AddRange(Deprecated.In(document, value));
            findings.AddRange(BuiltElements.In(document, value, Facts));
            if (value is AttributeValue { Evidence: Evidence.Certain } attribute)
            {
                findings.AddRange(_attributes.Check(document, attribute));
                findings.AddRange(_scopes.Check(document, attribute, cancellation));
            }
        }

        findings.AddRange(
            BuiltClasses.In(document, _host).SelectMany(built => BuilderCheck.Check(document, built, _judge))
        );
        findings.AddRange(_nameSlips.In(document));
        findings.AddRange(_deprecatedStyles.In(document));
        if (_host.HasPackage)
        {
            var scopes = Facts.CatalogsIn(document);
            var chains = VisibleCatalogs.ChainsOf(scopes, cancellation);
            findings.AddRange(_builders.In(document, scopes, chains.Select(each => each.Chain), cancellation));
            findings.AddRange(HiddenCatalogs.In(document, Facts));
            findings.AddRange(chains.SelectMany(each => ChainValues.In(document, each.Chain)));
            findings.AddRange(_host.IsCompiling ? [] : _members.In(document, scopes, cancellation));
            findings.AddRange(_host.IsCompiling ? [] : Deprecated.InMembers(document, chains, cancellation));
        }

        var shown = findings
            .Where(finding => !document.Silences.Covers(finding.Kind.Id, finding.Span.Start))
            .Concat(StaleIgnores.In(document, findings, Facts.Gaps))
            .Where(_ => !Facts.Origins.IsCopy(document.Path))
            .DistinctByKey(finding =>
                (finding.Kind, finding.Kind == DiagnosticKinds.NoRule ? default : finding.Span, finding.Class)
            );
        return IsolationChecks.OncePerFile(shown, document);
    }

    /// <summary>The verdict on a class at each place where the project's own files write it.</summary>
    public IEnumerable<(Document Document, TextSpan Span, Verdict Verdict)> VerdictsOn(string name) =>
        from document in _host.Documents
        where Facts.Origins.IsOwn(document) && document.Text.Contains(name)
        from value in document.Values.Concat(document.LooseValues(mustJoin: true))
        from word in value.Words
        where word.IsWhole && word.Text == name
        select (document, word.Span, _unknown.VerdictAt(document, value, word));

    // A build has no other place to say that strict mode passes over some names.
    private IEnumerable<Finding> StrictLimit() =>
        from gap in Styles.Manifest.IsStrict && _host.IsCompiling ? Facts.Gaps.All : []
        where gap.Cure is not null
        select new Finding(
            DiagnosticKinds.NeedsCompiler,
            null,
            default,
            $"Strict mode passes over some names, because {gap.Reason.Text}. {gap.Cure?.Advice}."
        );
}
