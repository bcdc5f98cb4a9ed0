using BemGen.Catalogs;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM113: a typed member that does not exist. It stands in for the compiler, and only where that is sure.</summary>
internal sealed class MissingMembers(ProjectFacts facts)
{
    private readonly CatalogScope _scope = new(facts.Styles, facts.Host);

    public IEnumerable<Finding> In(Document document, List<VisibleCatalogs> scopes, CancellationToken cancellation) =>
        from scope in document.IsInDoubt || document.Text.Contains("#if") ? [] : scopes
        from chain in TypedChains.LeavingMembers(
            document,
            scope.Catalogs,
            scope.Imports,
            scope.IsOfProject,
            cancellation
        )
        where IsFirstToName(scope, scopes, chain) && IsWhole(scope, chain) && !_scope.IsHiddenIn(document)
        let finding = Judge(document, chain, scope.Catalogs.Members(cancellation))
        where finding is not null
        select finding;

    private static bool IsFirstToName(VisibleCatalogs scope, List<VisibleCatalogs> scopes, TypedChain chain) =>
        !scopes.Exists(other => other != scope && other.Names.Any(each => each.Catalog == chain.Catalog));

    private static List<string> NamesAfter(TypedChain chain, CatalogMembers members) =>
        chain.Uses switch
        {
            [] => [.. members.Blocks.Where(block => block.Catalog == chain.Catalog).Select(block => block.Name)],
            [{ Member: EnumType type }] => [.. type.Key.Values.Select(value => value.Name)],
            _ when (chain.Uses[^1].Member as Entity ?? chain.Uses[^1].Owner) is Entity entity =>
            [
                .. entity.Elements.Concat<Member>(entity.Flags).Concat(entity.Keys).Select(member => member.Name),
            ],
            _ => [],
        };

    private Finding? Judge(Document document, TypedChain chain, CatalogMembers members)
    {
        var (tokens, at) = (document.Code, chain.NextName.GetValueOrDefault());
        var (name, names) = (tokens.TextOf(at), NamesAfter(chain, members));
        if (
            names.Contains(name)
            || SiblingNames.IsBuilderMember(name)
            || MayBeDeclared(name, document, tokens.Opens(at + 1, '('))
        )
        {
            return null;
        }

        var owner = chain.Uses is [.., var last]
            ? $"'{(last.Member is Flag or Key ? last.Owner : last.Member)?.Class}'"
            : $"The catalog '{chain.Catalog}'";
        var advice = Spelling.Suggest(name, names, "Add its rule, or take it out.");
        return new Finding(
            DiagnosticKinds.MissingMember,
            document.Path,
            tokens[at].Span,
            $"{owner} has no member '{name}', so the build fails. {advice}"
        );
    }

    // Any library may add a method to any type, as those for assertions do. Markup calls hardly any of them.
    private bool MayBeDeclared(string name, Document document, bool isCall)
    {
        var isConversion =
            name is "WithoutBase" or "HasFlag" or "CompareTo"
            || name.StartsWithOrdinal("To")
            || name.StartsWithOrdinal("As");
        return (isCall && (isConversion || !document.Kind.IsRazor()))
            || Extenders.Exists(other => other.Text.Contains(" " + name));
    }

    private List<Document> Extenders =>
        field ??= [
            .. facts.Host.Documents.Where(document =>
                document.Text.Contains("(this ")
                || document.Text.Contains("extension(")
                || Array.Exists(facts.Styles.Catalogs, catalog => document.Text.Contains($"partial class {catalog}"))
            ),
        ];

    // A build may write or find a stylesheet that adds members.
    private bool IsWhole(VisibleCatalogs scope, TypedChain chain)
    {
        if (!scope.IsOfProject)
        {
            return scope.Catalogs.IsWhole;
        }

        var hasLocalGap = facts.Gaps.Own.Exists(gap =>
            !Authorship.IsRemoteUrl(gap.Name) && gap.Kind != GapKind.Package
        );
        var isOfOwnBlock = chain.Uses is [{ Member: Entity block }, ..] && facts.Owners.IsOwn(block.Class);
        return scope.Catalogs.IsWhole && (isOfOwnBlock || (!hasLocalGap && !facts.Styles.Manifest.HasUnrestoredInput));
    }
}
