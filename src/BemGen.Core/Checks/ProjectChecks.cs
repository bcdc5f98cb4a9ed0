using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>The entry point to all checks, for one state of one project. It is thread-safe.</summary>
internal sealed class ProjectChecks
{
    private readonly IProjectHost _host;
    private readonly NameChecks _names;
    private readonly ModifierChecks _attributes;
    private readonly IsolationChecks _scopes;
    private readonly MisusedBuilders _builders;
    private readonly HookRows _hookRows;

    private ClassUses? _uses;

    public ProjectChecks(ProjectStyles styles, IProjectHost host)
    {
        (Styles, _host) = (styles, host);
        Known = new KnownClasses(styles, host);
        Markup = new MarkupEvidence(styles, Known, host);
        Copies = new CopiedLibraries(styles, host);
        Written = new WrittenClasses(styles, host, Copies);
        Judge = new ClassJudge(styles, Known, new BlockOwners(styles, host.Libraries), Markup, Written, Copies);
        _hookRows = new HookRows(styles, Known, Written);
        _names = new NameChecks(this);
        _builders = new MisusedBuilders(styles, host);
        Deprecated = new DeprecatedClasses(styles, Known);
        _attributes = new ModifierChecks(styles, Known, Judge, new ModifierPairing(styles, Known, Written));
        _scopes = new IsolationChecks(styles, new GlobalRules(styles, Known, Judge, Markup, host), host);
    }

    public ProjectStyles Styles { get; }

    public KnownClasses Known { get; }

    public ClassJudge Judge { get; }

    public MarkupEvidence Markup { get; }

    public CopiedLibraries Copies { get; }

    public WrittenClasses Written { get; }

    public DeprecatedClasses Deprecated { get; }

    public UnusedCheck Unused => field ??= new UnusedCheck(this);

    public AssembledClasses Assembled => field ??= new AssembledClasses(Documents);

    public IReadOnlyList<Document> Documents => _host.Documents;

    /// <summary>BEM009, which needs no stylesheet.</summary>
    public static IEnumerable<Finding> CheckSettings(InputManifest manifest) =>
        manifest.Problems.Select(problem => new Finding(DiagnosticKinds.WrongSetting, null, default, problem + "."));

    /// <summary>BEM003 for what belongs to no file of the project.</summary>
    public IEnumerable<Finding> CheckProject() =>
        SheetChecks
            .CheckProject(Styles)
            .Concat(
                _host.Baseline.Fault is { } fault ? [new Finding(DiagnosticKinds.Unreadable, null, default, fault)] : []
            );

    /// <summary>All that every file gives, but for the hidden BEM105. The baseline is not applied.</summary>
    /// <param name="withUnused">Adds BEM006, BEM010 and BEM011 for stylesheets, which need every file of the project.</param>
    /// <param name="cancellation">Ends the checking.</param>
    public IEnumerable<Finding> CheckAll(bool withUnused, CancellationToken cancellation) =>
        CheckSettings(Styles.Manifest)
            .Concat(CheckProject())
            .Concat(Styles.Inputs.SelectMany(sheet => Check(sheet, cancellation)))
            .Concat(Documents.SelectMany(document => Check(document, cancellation)))
            .Concat(withUnused ? CheckAllForUnused(cancellation) : []);

    public IEnumerable<Finding> CheckAllForUnused(CancellationToken cancellation) =>
        Styles.Inputs.SelectMany(sheet => CheckForUnused(sheet, cancellation));

    /// <summary>Leaves out what the baseline has. All findings of one file and id must be given together.</summary>
    public IEnumerable<Finding> WithoutBaselined(IEnumerable<Finding> findings) =>
        _host.Baseline.Filter(findings, Styles.Manifest.ProjectFolder);

    /// <summary>BEM006, BEM010 and BEM011: what a stylesheet has in vain.</summary>
    public IEnumerable<Finding> CheckForUnused(ProjectSheet sheet, CancellationToken cancellation) =>
        sheet is { IsLinted: true, IsIgnored: false } && !Copies.Contains(sheet.File.FullPath)
            ? Unused
                .In(sheet, cancellation)
                .Concat(new ScopedSelectors(this, _host).In(sheet, cancellation))
                .Concat(StaleIgnores.In(sheet, this, cancellation))
            : [];

    public IEnumerable<Finding> Check(ProjectSheet sheet, CancellationToken cancellation)
    {
        var findings = SheetChecks.Check(sheet, Styles, cancellation);
        if (sheet is { IsLinted: true, IsIgnored: false })
        {
            findings = findings
                .Concat(_host.HasPackage ? _names.SharedNames(sheet, cancellation) : [])
                .Concat(_names.BrokenNames(sheet, cancellation));
        }

        return findings.Where(finding =>
            finding.Kind == DiagnosticKinds.Unreadable || !Copies.Contains(sheet.File.FullPath)
        );
    }

    /// <summary>Whether a class of the inputs only restyles one whose own stylesheet cannot be seen.</summary>
    public bool IsOfUnseenStyles(string name)
    {
        if (Styles.Own.Find(name)?.Parts.Block is not { } block)
        {
            return false;
        }

        return Styles.Manifest.NamesForeign(block)
            || Styles.Unseen.Naming(block) is not null
            || Markup.ShowsForeign(block, [.. Styles.Own.ClassesOf(block)]);
    }

    /// <summary>All findings in a file of markup, C# or script, except BEM105.</summary>
    public IEnumerable<Finding> Check(Document document, CancellationToken cancellation)
    {
        if (!document.IsOwn || document.Silences.IsWholeFile)
        {
            return [];
        }

        List<Finding> findings = [];
        foreach (var value in document.Values.Concat(document.LooseValues(mustJoin: true)))
        {
            cancellation.ThrowIfCancellationRequested();
            findings.AddRange(Unknown(document, value));
            findings.AddRange(Deprecated.In(document, value));
            if (value is AttributeValue { Evidence: Evidence.Certain } attribute)
            {
                findings.AddRange(_attributes.Check(document, attribute));
                findings.AddRange(_scopes.Check(document, attribute, cancellation));
            }
        }

        findings.AddRange(BuiltClasses(document).SelectMany(built => BuilderCheck.Check(document, built, Judge)));
        findings.AddRange(_host.HasPackage ? _builders.In(document, cancellation) : []);
        return findings
            .Where(finding => !document.Silences.Covers(finding.Kind.Id, finding.Span.Start))
            .Concat(StaleIgnores.In(document, findings, Styles))
            .Where(_ => !Copies.Contains(document.Path))
            .DistinctByKey(finding => (finding.Kind, finding.Span, finding.Class));
    }

    public ClassUses Uses(CancellationToken cancellation) => _uses ??= new ClassUses(this, cancellation);

    public IEnumerable<BuiltClass> BuiltClasses(Document document) =>
        BuilderCalls.FindClasses(document.Code, type =>
            Documents.Select(other => other.Code).Where(code => code.Text.Contains("class " + type))
        );

    private IEnumerable<Finding> Unknown(Document document, ClassValue value)
    {
        foreach (var word in value.Words)
        {
            if (
                word.IsWhole
                && Judge.Judge(word.Text, value.Evidence) is { } verdict
                && !(verdict.Meant is { } near && _hookRows.Contain(document, value, near))
            )
            {
                var isTypedHere = word.Span.In(document.Text) == word.Text;
                var replacement = isTypedHere && verdict.Meant is { } meant && Escape.IsPlain(meant) ? meant : null;
                yield return new Finding(verdict.Kind, document.Path, word.Span, verdict.Message)
                {
                    Class = word.Text,
                    Replacement = replacement,
                    IsFixCertain = verdict.IsCertain && value.Evidence == Evidence.Certain,
                };
            }
        }
    }
}
