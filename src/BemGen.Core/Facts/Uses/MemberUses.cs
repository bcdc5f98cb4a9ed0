using BemGen.Catalogs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The places where a project's code names the typed member of a class, under any alias.</summary>
internal sealed class MemberUses
{
    private readonly List<(string Class, ClassUse Use)> _found = [];
    private readonly HashSet<Entity> _reached = [];
    private readonly Dictionary<string, ClassUse> _looseMembers = [];
    private readonly Dictionary<string, ClassUse> _looseNames = [];
    private readonly HashSet<(Document Document, int Position)> _followed = [];
    private readonly ILookup<string, ClassUse> _byClass;

    public MemberUses(ProjectStyles styles, IProjectHost host, CancellationToken cancellation)
    {
        var shared = CatalogImports.Shared(host.Documents);
        var hasStaticImport = false;
        foreach (var document in host.Documents)
        {
            cancellation.ThrowIfCancellationRequested();
            var chains = TypedChains.WithImports(document, styles, shared, isOfProject: true, cancellation);
            chains.ForEach(chain => Add(document, chain));
            hasStaticImport |= styles.Catalogs.Any(catalog =>
                document.Text.Contains($"static {styles.Manifest.Namespace}.{catalog}")
            );
            _followed.UnionWith(chains.SelectMany(chain => chain.Uses, (_, use) => (document, use.Span.Start)));
        }

        if (_reached.Count > 0 || hasStaticImport)
        {
            host.Documents.ToList().ForEach(NoteLooseNames);
            AddLoose(hasStaticImport ? styles.Members(cancellation).Blocks : []);
        }

        _byClass = _found.ToLookup(each => each.Class, each => each.Use);
    }

    public IEnumerable<ClassUse> Of(string name) => _byClass[name];

    private static IEnumerable<string> ClassesOf(Member member) =>
        member is Key key ? key.Values.Select(value => value.Class) : [member.Class];

    private void Add(Document document, TypedChain chain)
    {
        ClassUse At(TextSpan span) => new(UseKind.Member, document.Path, span);

        _found.AddRange(chain.Classes.Select(used => (used.Name, At(used.Span))));
        foreach (var use in chain.Uses)
        {
            // Code that names a key or its enum, but no single value, may use any of its values.
            var key = use.Member switch
            {
                Key called when use.TakesAnyValue => called,
                EnumType type when chain.Uses.Count == 1 => type.Key,
                _ => null,
            };
            _found.AddRange((key?.Values ?? []).Select(value => (value.Class, At(use.Span))));
        }

        _reached.UnionWith(chain.Uses.Select(use => use.Member).OfType<Entity>().Reverse().Take(1));
    }

    private void NoteLooseNames(Document document)
    {
        var tokens = document.Code;
        for (var at = 0; at < tokens.Count; at++)
        {
            if (tokens.IsName(at) && !_followed.Contains((document, tokens[at].Start)))
            {
                var (names, span) = (tokens.IsDot(at - 1) ? _looseMembers : _looseNames, tokens[at].Span);
                names.GetOrAdd(tokens.TextOf(at), _ => new ClassUse(UseKind.Member, document.Path, span));
            }
        }
    }

    // A builder can be stored and get its modifiers elsewhere. So wherever .Wide appears, it counts for each block or
    // element that the code uses.
    private void AddLoose(IEnumerable<Entity> importedBlocks)
    {
        List<Entity> blocks = [.. _reached, .. Named(importedBlocks, _looseNames)];
        var elements = Named(blocks.SelectMany(block => block.Elements), _looseMembers);
        Named(blocks.Concat(elements).SelectMany(entity => entity.Flags.Concat<Member>(entity.Keys)), _looseMembers);
    }

    /// <summary>Notes a use of each member whose name the code has, and gives those members.</summary>
    private List<T> Named<T>(IEnumerable<T> members, Dictionary<string, ClassUse> names)
        where T : Member
    {
        List<T> named = [.. members.Where(member => names.ContainsKey(member.Name))];
        _found.AddRange(named.SelectMany(ClassesOf, (member, name) => (name, names[member.Name])));
        return named;
    }
}
