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
        _attributes = new AttributeRules(styles, Known, Judge, new ModifierPairing(styles, Known, Written));
        _scopes = new ScopeRules(styles, Known, Judge, Markup, host);
    }

    public ProjectStyles Styles { get; }

    public KnownClasses Known { get; }

    public ClassJudge Judge { get; }

    public MarkupEvidence Markup { get; }

    public CopiedLibraries Copies { get; }

    public WrittenClasses Written { get; }

    public IReadOnlyList<Document> Documents => _host.Documents;

    /// <summary>BEM009, which needs no stylesheet.</summary>
    public static IEnumerable<Finding> OfSettings(InputManifest manifest) =>
        manifest.Problems.Select(problem => new Finding(Rules.WrongSetting, null, default, problem + "."));

    /// <summary>All that every file gives, but for the hidden BEM105.</summary>
    public IEnumerable<Finding> All(bool withUnused, CancellationToken cancellation) =>
        OfSettings(Styles.Manifest)
            .Concat(SheetRules.OfProject(Styles))
            .Concat(Styles.Inputs.SelectMany(sheet => Of(sheet, cancellation)))
            .Concat(Documents.SelectMany(document => Of(document, cancellation)))
            .Concat(withUnused ? UnusedRule.Of(this, cancellation) : []);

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

    /// <summary>BEM101 to BEM104, BEM106 and BEM107.</summary>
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
            if (value is AttributeValue { Evidence: Evidence.Certain } attribute)
            {
                findings.AddRange(_attributes.Of(document, attribute));
                findings.AddRange(_scopes.Of(document, attribute, cancellation));
            }
        }

        findings.AddRange(BuiltClasses(document).SelectMany(built => BuilderRule.Of(document, built, Judge)));
        return findings
            .Where(finding => !document.Silences.Covers(finding.Rule.Id, finding.Span.Start))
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
