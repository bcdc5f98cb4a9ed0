using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>A generated member as code names it.</summary>
/// <param name="Span">Its name.</param>
/// <param name="Member">A block, element, flag, key, enum or enum member.</param>
internal sealed record TypedUse(TextSpan Span, Member Member)
{
    /// <summary>The block or element of a flag, or the key of an enum member.</summary>
    public Member? Owner { get; init; }

    /// <summary>For a key: it is given a value that is not constant, and so may give any of its classes.</summary>
    public bool TakesAnyValue { get; init; }
}

/// <summary>One expression such as <c>Bem.Card.Title.Big()</c>, with the members that it passes.</summary>
internal sealed record TypedChain(int Start, List<TypedUse> Uses)
{
    /// <summary>The token of the name at which it leaves the generated members, if it goes on after a dot.</summary>
    public int? NextName { get; init; }

    /// <summary>The catalog that it names at its start, if it names one.</summary>
    public string? Catalog { get; init; }

    /// <summary>The classes that it puts on the page: those of its last block or element and what follows.</summary>
    public IEnumerable<ClassOccurrence> Classes
    {
        get
        {
            var last = Math.Max(Uses.FindLastIndex(use => use.Member is Entity), 0);
            foreach (var use in Uses.Skip(last).Where(use => use.Member is Entity or Flag or KeyValue))
            {
                yield return new ClassOccurrence(
                    use.Member.Class,
                    use.Member is Entity ? TextSpan.FromBounds(Start, use.Span.End) : use.Span
                );
            }
        }
    }
}

/// <summary>
/// Finds the uses of generated members by their text, which needs no compilation and works in half-typed code.
/// </summary>
internal sealed class TypedChains
{
    private readonly TokenList _tokens;
    private readonly string _namespace;
    private readonly CatalogMembers _members;
    private readonly string[] _catalogs;
    private readonly Dictionary<string, Entity?> _variables = [];
    private readonly CatalogImports _imports;
    private readonly bool _isInScope;

    private TypedChains(
        Document document,
        CatalogSet catalogs,
        CatalogImports imports,
        bool isOfProject,
        CancellationToken cancellation
    )
    {
        // A catalog is in scope in its own project alone, and elsewhere only by a using directive.
        _imports = imports;
        _isInScope = isOfProject || imports.ImportsNamespace;
        _tokens = document.Code;
        _namespace = catalogs.Namespace;
        _members = catalogs.Members(cancellation);
        _catalogs = catalogs.Names;
    }

    public static List<TypedChain> In(Document document, ProjectStyles styles, CancellationToken cancellation) =>
        In(document, new TextSpan(0, document.Text.Length), styles, cancellation);

    public static List<TypedChain> In(
        Document document,
        TextSpan span,
        ProjectStyles styles,
        CancellationToken cancellation
    ) => new TypedChains(document, styles.CatalogSet, new CatalogImports(), isOfProject: true, cancellation).Find(span);

    /// <summary>
    /// Also follows aliases and <c>using static</c>. The document may be of a project that references that of the
    /// styles.
    /// </summary>
    public static List<TypedChain> WithImports(
        Document document,
        ProjectStyles styles,
        List<Document> shared,
        bool isOfProject,
        CancellationToken cancellation
    ) =>
        WithImports(
            document,
            styles.CatalogSet,
            CatalogImports.Read(document, shared, styles.CatalogSet),
            isOfProject,
            cancellation
        );

    public static List<TypedChain> WithImports(
        Document document,
        CatalogSet catalogs,
        CatalogImports imports,
        bool isOfProject,
        CancellationToken cancellation
    ) =>
        new TypedChains(document, catalogs, imports, isOfProject, cancellation).Find(
            new TextSpan(0, document.Text.Length)
        );

    /// <summary>The expressions that go on with a name which is no generated member.</summary>
    public static IEnumerable<TypedChain> LeavingMembers(
        Document document,
        CatalogSet catalogs,
        CatalogImports imports,
        bool isOfProject,
        CancellationToken cancellation
    ) =>
        new TypedChains(document, catalogs, imports, isOfProject, cancellation)
            .FindAll(new TextSpan(0, document.Text.Length))
            .Where(chain => chain is { NextName: not null, Catalog: not null });

    private List<TypedChain> Find(TextSpan span) => FindAll(span).FindAll(chain => chain.Uses.Count > 0);

    private List<TypedChain> FindAll(TextSpan span)
    {
        var tokens = _tokens;
        List<TypedChain> chains = [];
        for (var at = tokens.IndexAt(span.Start); at < tokens.Count && tokens[at].Start < span.End; at++)
        {
            if (tokens.IsName(at) && (tokens.IsDot(at + 1) || _imports.Static.Count > 0) && ChainAt(at) is { } chain)
            {
                chains.Add(chain);
            }
        }

        return chains;
    }

    private TypedChain? ChainAt(int root)
    {
        if (_tokens.IsDot(root + 1) && CatalogAt(root) is { } catalog)
        {
            var chain = FromCatalog(root, root + 2, catalog)
                ?? new TypedChain(_tokens[root].Start, []) { NextName = NameAfterDot(root + 1) };
            return chain with { Catalog = catalog };
        }

        if (_tokens.IsDot(root - 1) || _variables.Count + _imports.Static.Count + _imports.EnumAliases.Count == 0)
        {
            return null;
        }

        var name = _tokens.TextOf(root);
        if (_variables.Find(name) is { } held)
        {
            return Follow(root, root + 1, held, []);
        }

        if (
            _imports.EnumAliases.TryGetValue(name, out var type)
            && _members.KeyOfEnum(type.Catalog, type.Name) is { } key
        )
        {
            return new TypedChain(_tokens[root].Start, [.. ValueAfter(root, key)]);
        }

        return _imports
            .Static.Select(imported => FromCatalog(root, root, imported))
            .FirstOrDefault(chain => chain is not null && MeansImportedMember(root));
    }

    // Under using static, Tile may also be a type, a named argument or a member that the file declares.
    private bool MeansImportedMember(int name)
    {
        var isType = _tokens.Is(name - 1, "new") || _tokens.Is(name - 1, "<") || _tokens.Is(name - 1, "is");
        var isCallOrTarget = _tokens.Opens(name + 1, '(') || _tokens.Is(name + 1, "=");
        var text = _tokens.TextOf(name);
        var isDeclared = Enumerable
            .Range(0, _tokens.Count)
            .Any(at => _tokens.Is(at, text) && Assignments.IsDeclared(_tokens, at) && !_tokens.IsDot(at + 1));
        var declaresAnother = _tokens.IsName(name + 1) && _members.Blocks.Any(block => block.Name == text);
        return !(isType || isCallOrTarget || isDeclared || declaresAnother);
    }

    private string? CatalogAt(int name)
    {
        var isQualified = _tokens.IsDot(name - 1);
        if (!isQualified && _imports.Aliases.Count > 0 && _imports.Aliases.Find(_tokens.TextOf(name)) is { } aliased)
        {
            return aliased;
        }

        if (Array.Find(_catalogs, each => _tokens.Is(name, each)) is not { } catalog)
        {
            return null;
        }

        // Kit.BemClasses.Bem is another project's.
        var qualifier = _tokens.SpanOf(new TokenRange(_tokens.ChainStart(name), name - 1)).In(_tokens.Text);
        var isOurs = isQualified
            ? qualifier == _namespace
                || _imports.NamespaceAliases.Contains(qualifier)
                || (_isInScope && _namespace.EndsWithOrdinal($".{qualifier}"))
            : _isInScope && !_imports.Hidden.Contains(catalog);
        return isOurs ? catalog : null;
    }

    private TypedChain? FromCatalog(int root, int member, string catalog)
    {
        var (name, span) = (_tokens.TextOf(member), _tokens[member].Span);
        if (_members.Block(catalog, name) is { } block)
        {
            return Follow(root, member + 1, block, [new TypedUse(span, block)]);
        }

        return _members.KeyOfEnum(catalog, name) is { } key
            ? new TypedChain(
                _tokens[root].Start,
                [new TypedUse(span, new EnumType(key, name) { Name = name }), .. ValueAfter(member, key)]
            )
            {
                NextName = ValueAfter(member, key).Any() ? null : NameAfterDot(member + 1),
            }
            : null;
    }

    private IEnumerable<TypedUse> ValueAfter(int type, Key key) =>
        key
            .Values.Where(value => _tokens.IsDot(type + 1) && _tokens.Is(type + 2, value.Name))
            .Select(value => new TypedUse(_tokens[type + 2].Span, value) { Owner = key });

    private TypedChain Follow(int root, int at, Entity entity, List<TypedUse> uses)
    {
        while (_tokens.IsDot(at) && uses.Count < Limits.Nesting && MemberAt(at + 1, entity) is { } member)
        {
            uses.Add(
                new TypedUse(_tokens[at + 1].Span, member)
                {
                    Owner = entity,
                    TakesAnyValue = member is Key && !HasConstant(at + 2),
                }
            );
            entity = member as Entity ?? entity;
            at = member is Entity ? at + 2 : _tokens.Next(at + 2);
        }

        if (_tokens.Is(root - 1, "=") && _tokens.Is(root - 3, "var"))
        {
            _variables[_tokens.TextOf(root - 2)] = _tokens.IsDot(at) ? null : entity;
        }

        return new TypedChain(_tokens[root].Start, uses) { NextName = NameAfterDot(at) };
    }

    private int? NameAfterDot(int dot) => _tokens.IsDot(dot) && _tokens.IsName(dot + 1) ? dot + 1 : null;

    private Member? MemberAt(int name, Entity entity)
    {
        IEnumerable<Member> candidates = _tokens.Opens(name + 1, '(')
            ? [.. entity.Flags, .. entity.Keys]
            : entity.Elements;
        var named = candidates.Where(member => _tokens.Is(name, member.Name)).ToList();

        // A flag and a key may share a name, and then differ by their argument.
        var isFlag =
            _tokens.Arguments(name + 1) is not [var argument]
            || _tokens.Is(argument.From, "true")
            || _tokens.Is(argument.From, "when")
            || _tokens.Is(argument.From, "!");
        return named.Count > 1 ? named.Find(member => member is Flag == isFlag) : named.FirstOrDefault();
    }

    // A constant names its own member of the enum.
    private bool HasConstant(int open)
    {
        if (_tokens.Arguments(open) is not [var argument])
        {
            return false;
        }

        // The five tokens of Bem.CardSize.L.
        var isEnumMember =
            argument.Count == 5 && Array.Exists(_catalogs, catalog => _tokens.Is(argument.From, catalog));
        return isEnumMember;
    }
}
