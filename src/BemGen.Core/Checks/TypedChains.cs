using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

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
    /// <summary>The classes that it puts on the page: those of its last block or element and what follows.</summary>
    public IEnumerable<ClassPlace> Classes
    {
        get
        {
            var last = Math.Max(Uses.FindLastIndex(use => use.Member is Entity), 0);
            foreach (var use in Uses.Skip(last).Where(use => use.Member is Entity or Flag or KeyValue))
            {
                yield return new ClassPlace(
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
    private readonly InputManifest _manifest;
    private readonly CatalogMembers _members;
    private readonly string[] _catalogs;
    private readonly Dictionary<string, Entity?> _variables = [];
    private readonly bool _isInScope;

    private TypedChains(Document document, ProjectStyles styles, bool isOfProject, CancellationToken cancellation)
    {
        // A catalog is in scope in its own project alone, and elsewhere only by an alias.
        var @namespace = styles.Manifest.Namespace;
        _isInScope = isOfProject || document.Text.Contains($"= {@namespace}.");
        _tokens = document.Code;
        _manifest = styles.Manifest;
        _members = styles.Members(cancellation);
        _catalogs = styles.Catalogs;
    }

    public static List<TypedChain> In(Document document, ProjectStyles styles, CancellationToken cancellation) =>
        In(document, new TextSpan(0, document.Text.Length), styles, cancellation);

    public static List<TypedChain> In(
        Document document,
        TextSpan span,
        ProjectStyles styles,
        CancellationToken cancellation
    ) => new TypedChains(document, styles, isOfProject: true, cancellation).Find(span);

    /// <summary>The uses of a referenced project's members.</summary>
    public static List<TypedChain> OfLibrary(
        Document document,
        ProjectStyles library,
        CancellationToken cancellation
    ) =>
        new TypedChains(document, library, isOfProject: false, cancellation).Find(
            new TextSpan(0, document.Text.Length)
        );

    private List<TypedChain> Find(TextSpan span)
    {
        var tokens = _tokens;
        List<TypedChain> chains = [];
        for (var at = tokens.IndexAt(span.Start); at < tokens.Count && tokens[at].Start < span.End; at++)
        {
            if (tokens.IsName(at) && tokens.IsDot(at + 1) && ChainAt(at) is { Uses.Count: > 0 } chain)
            {
                chains.Add(chain);
            }
        }

        return chains;
    }

    private TypedChain? ChainAt(int root)
    {
        foreach (var catalog in _catalogs)
        {
            if (_tokens.Is(root, catalog) && IsOurs(root))
            {
                return FromCatalog(root, catalog);
            }
        }

        var held = _variables.Count == 0 || _tokens.IsDot(root - 1) ? null : _variables.Find(_tokens.TextOf(root));
        return held is null ? null : Follow(root, root + 1, held, []);
    }

    // Kit.BemClasses.Bem is another project's.
    private bool IsOurs(int catalog)
    {
        var qualifier = _tokens.SpanOf(new TokenRange(_tokens.ChainStart(catalog), catalog - 1)).In(_tokens.Text);
        if (!_tokens.IsDot(catalog - 1))
        {
            return _isInScope;
        }

        return qualifier == _manifest.Namespace || (_isInScope && _manifest.Namespace.Ends($".{qualifier}"));
    }

    private TypedChain? FromCatalog(int root, string catalog)
    {
        var (name, span) = (_tokens.TextOf(root + 2), _tokens[root + 2].Span);
        if (_members.Block(catalog, name) is { } block)
        {
            return Follow(root, root + 3, block, [new TypedUse(span, block)]);
        }

        if (_members.KeyOfEnum(catalog, name) is not { } key)
        {
            return null;
        }

        var values = key.Values.Where(value => _tokens.IsDot(root + 3) && _tokens.Is(root + 4, value.Name));
        return new TypedChain(
            _tokens[root].Start,
            [
                new TypedUse(span, new EnumType(key, name) { Name = name }),
                .. values.Select(value => new TypedUse(_tokens[root + 4].Span, value) { Owner = key }),
            ]
        );
    }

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

        return new TypedChain(_tokens[root].Start, uses);
    }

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
        return isEnumMember || _tokens.Is(argument.From, "null");
    }
}
