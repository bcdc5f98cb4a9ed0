using BemGen.Code;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Every use of a class that one project shows. It errs toward finding one, since a rule may be deleted on its word.
/// </summary>
internal sealed class ClassUses
{
    private readonly ProjectStyles _styles;
    private readonly IProjectHost _host;
    private readonly AssembledClasses _assembled;

    /// <summary>The surest first. Each is asked only if those before it do not settle the question.</summary>
    private readonly Func<string, IEnumerable<ClassUse>>[] _sources;

    public ClassUses(
        ProjectStyles styles,
        IProjectHost host,
        FileOrigins origins,
        FrameworkUses frameworks,
        CancellationToken cancellation
    )
    {
        (_styles, _host) = (styles, host);
        _assembled = new AssembledClasses(host.Documents);
        ComputesClass = host.Documents.Any(document => DocumentWords.Of(document).ComputesClass);
        var spelled = new SpelledUses(styles, host, origins, cancellation);
        var rules = new Lazy<ILookup<string, ClassUse>>(() => RuleUses.Find(styles));
        _sources =
        [
            spelled.Whole,
            new MemberUses(styles, host, cancellation).Of,
            name => rules.Value[name],
            Kept,
            name => frameworks.Of(name).Select(each => each.Use),
            spelled.InPart,
            new ModuleUses(styles, host).Of,
            name => ComputesClass ? EnumsByLetters[Spelling.Letters(name)] : [],
        ];
    }

    /// <summary>Whether code writes a class of which nothing is known, so that it may be an enum member's name.</summary>
    public bool ComputesClass { get; }

    private ILookup<string, ClassUse> EnumsByLetters =>
        field ??= _host
            .Documents.SelectMany(document => EnumMembers.In(document.Text), (document, span) => (document, span))
            .ToLookup(
                each => Spelling.Letters(each.span.In(each.document.Text)),
                each => new ClassUse(UseKind.EnumMember, each.document.Path, each.span)
            );

    public bool Contains(string name) => Of(name).Any();

    public IEnumerable<ClassUse> Of(string name) =>
        Of(_styles.Own.Find(name) ?? KnownClass.Styled(name, _styles.Manifest.Defaults.Convention));

    /// <summary>The class may be another project's, and have that project's naming.</summary>
    public IEnumerable<ClassUse> Of(KnownClass known) =>
        _sources.SelectMany(source => source(known.Name)).Concat(Assembled(known));

    private IEnumerable<ClassUse> Assembled(KnownClass known)
    {
        foreach (var (document, block) in _assembled.Sources(known))
        {
            yield return new ClassUse(UseKind.HandedBlock, document.Path, block.Span, block.Text);
        }
    }

    private IEnumerable<ClassUse> Kept(string name) =>
        from pattern in _styles.Manifest.Keep
        where Wildcard.IsMatch(pattern.TrimStart('.'), name)
        select new ClassUse(UseKind.Keep, _styles.Manifest.ProjectFile, default, pattern);
}
