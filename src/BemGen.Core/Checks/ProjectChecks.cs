using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>The way into all checks, for one state of one project. Many threads may ask it.</summary>
internal sealed class ProjectChecks
{
    private readonly IProjectHost _host;
    private readonly NameRules _names;
    private readonly AttributeRules _attributes;
    private readonly ScopeRules _scopes;
    private readonly MisusedBuilders _builders;

    private ClassUses? _uses;

    public ProjectChecks(ProjectStyles styles, IProjectHost host)
    {
        (Styles, _host) = (styles, host);
        Known = new KnownClasses(styles, host);
        Markup = new MarkupEvidence(styles, Known, host);
        Copies = new CopiedLibraries(styles, host);
        Written = new WrittenClasses(styles, host, Copies);
        Judge = new ClassJudge(styles, Known, new BlockOwners(styles, host.Libraries), Markup, Written, Copies);
        _names = new NameRules(this);
        _builders = new MisusedBuilders(styles, host);
        Deprecated = new DeprecatedClasses(styles, Known);
        _attributes = new AttributeRules(styles, Known, Judge, new ModifierPairing(styles, Known, Written));
        _scopes = new ScopeRules(styles, Known, Judge, Markup, host);
    }

    public ProjectStyles Styles { get; }

    public KnownClasses Known { get; }

    public ClassJudge Judge { get; }

    public MarkupEvidence Markup { get; }

    public CopiedLibraries Copies { get; }

    public WrittenClasses Written { get; }

    public DeprecatedClasses Deprecated { get; }

    public UnusedRule Unused => field ??= new UnusedRule(this);

    public IReadOnlyList<Document> Documents => _host.Documents;

    /// <summary>BEM009, which needs no stylesheet.</summary>
    public static IEnumerable<Finding> OfSettings(InputManifest manifest) =>
        manifest.Problems.Select(problem => new Finding(Rules.WrongSetting, null, default, problem + "."));

    /// <summary>BEM003 for what belongs to no file of the project.</summary>
    public IEnumerable<Finding> OfProject() =>
        SheetRules
            .OfProject(Styles)
            .Concat(_host.Baseline.Fault is { } fault ? [new Finding(Rules.Unreadable, null, default, fault)] : []);

    /// <summary>All that every file gives, but for the hidden BEM105. The baseline is not applied.</summary>
    /// <param name="withUnused">Adds BEM006, BEM010 and BEM011 for stylesheets, which need every file of the project.</param>
    /// <param name="cancellation">Ends the checking.</param>
    public IEnumerable<Finding> All(bool withUnused, CancellationToken cancellation) =>
        OfSettings(Styles.Manifest)
            .Concat(OfProject())
            .Concat(Styles.Inputs.SelectMany(sheet => Of(sheet, cancellation)))
            .Concat(Documents.SelectMany(document => Of(document, cancellation)))
            .Concat(withUnused ? Styles.Inputs.SelectMany(sheet => UnusedIn(sheet, cancellation)) : []);

    /// <summary>Leaves out what the baseline has. All findings of one file and id must be given together.</summary>
    public IEnumerable<Finding> NewAmong(IEnumerable<Finding> findings) =>
        _host.Baseline.Filter(findings, Styles.Manifest.ProjectFolder);

    /// <summary>BEM006, BEM010 and BEM011: what a stylesheet has in vain.</summary>
    public IEnumerable<Finding> UnusedIn(ProjectSheet sheet, CancellationToken cancellation) =>
        sheet is { IsLinted: true, IsIgnored: false } && !Copies.Contains(sheet.File.FullPath)
            ? Unused
                .In(sheet, cancellation)
                .Concat(new ScopedSelectors(this, _host).In(sheet, cancellation))
                .Concat(StaleIgnores.In(sheet, this, cancellation))
            : [];

    public IEnumerable<Finding> Of(ProjectSheet sheet, CancellationToken cancellation)
    {
        var findings = SheetRules.Of(sheet, Styles, cancellation);
        if (sheet is { IsLinted: true, IsIgnored: false })
        {
            findings = findings
                .Concat(_host.HasPackage ? _names.SharedNames(sheet, cancellation) : [])
                .Concat(_names.BrokenNames(sheet, cancellation));
        }

        return findings.Where(finding => finding.Rule == Rules.Unreadable || !Copies.Contains(sheet.File.FullPath));
    }

    /// <summary>Whether a class of the inputs only restyles one whose own stylesheet cannot be seen.</summary>
    public bool IsOfUnseenStyles(string name)
    {
        if (Styles.Own.Find(name)?.Parts.Block is not { } block)
        {
            return false;
        }

        var unseen = Styles.Unseen;
        return Styles.Manifest.NamesForeign(block)
            || UnseenStyles.Names(unseen.Missing.Concat(unseen.Remote), block)
            || Markup.ShowsForeign(block, [.. Styles.Own.ClassesOf(block)]);
    }

    /// <summary>The rules for markup, C# and scripts, but for BEM105.</summary>
    public IEnumerable<Finding> Of(Document document, CancellationToken cancellation)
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
                findings.AddRange(_attributes.Of(document, attribute));
                findings.AddRange(_scopes.Of(document, attribute, cancellation));
            }
        }

        findings.AddRange(BuiltClasses(document).SelectMany(built => BuilderRule.Of(document, built, Judge)));
        findings.AddRange(_host.HasPackage ? _builders.In(document, cancellation) : []);
        return findings
            .Where(finding => !document.Silences.Covers(finding.Rule.Id, finding.Span.Start))
            .Concat(StaleIgnores.In(document, findings, Styles))
            .Where(_ => !Copies.Contains(document.Path))
            .FirstOfEach(finding => (finding.Rule, finding.Span, finding.Class));
    }

    public ClassUses Uses(CancellationToken cancellation) => _uses ??= new ClassUses(this, cancellation);

    public IEnumerable<BuiltClass> BuiltClasses(Document document) =>
        BuilderCalls.Of(document.Code, type =>
            Documents.Select(other => other.Code).Where(code => code.Text.Contains("class " + type))
        );

    private IEnumerable<Finding> Unknown(Document document, ClassValue value)
    {
        foreach (var word in value.Words)
        {
            if (word.IsWhole && Judge.Judge(word.Text, value.Evidence) is { } verdict)
            {
                var isTypedHere = word.Span.In(document.Text) == word.Text;
                var replacement = isTypedHere && verdict.Meant is { } meant && Escape.IsPlain(meant) ? meant : null;
                yield return new Finding(verdict.Rule, document.Path, word.Span, verdict.Message)
                {
                    Class = word.Text,
                    Replacement = replacement,
                    IsFixCertain = verdict.IsCertain && value.Evidence == Evidence.Certain,
                };
            }
        }
    }
}
