using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM109: a use of a class whose comment says <c>@deprecated</c>, or of a class below one.</summary>
internal sealed class DeprecatedClasses(ProjectStyles styles, KnownClasses known, IProjectHost host)
{
    // A library's deprecation holds even where the project adds a rule for that class.
    private Dictionary<string, string> Reasons =>
        field ??= styles
            .Deprecations.Concat(host.Libraries.SelectMany(library => library.Deprecations))
            .DistinctByKey(each => each.Key)
            .ToDictionary(each => each.Key, each => each.Value);

    public bool IsEmpty => Reasons.Count == 0;

    /// <summary>Null for a class that is not deprecated. The reason may be empty.</summary>
    public string? ReasonOf(string name) => Reasons.Find(name);

    public IEnumerable<Finding> In(Document document, ClassValue value)
    {
        if (Reasons.Count == 0 || value.Evidence < Evidence.Embedded)
        {
            return [];
        }

        // "box box--wide" is one use of the deprecated box.
        return from word in value.Words
            where word.IsWhole && (value.Evidence != Evidence.Likely || known.HasDelimiter(word.Text))
            let deprecated = DeprecatedOf(word.Text)
            where deprecated is not null
            group word by deprecated into words
            select InLiteral(document, value, words.Key, [.. words]);
    }

    /// <summary>The typed uses that have a successor. The compiler warns of them too, but knows no fix.</summary>
    public IEnumerable<Finding> InMembers(
        Document document,
        List<(VisibleCatalogs Scope, TypedChain Chain)> chains,
        CancellationToken cancellation
    ) =>
        from each in Reasons.Count == 0 || document.Text.Contains("CS0618") ? [] : chains
        from use in each.Chain.Uses
        where use.Member is Entity or Flag or KeyValue && Reasons.ContainsKey(use.Member.Class)
        let successor = SuccessorOf(use.Member.Class)
        where successor is not null
        let fix = MemberFix(each.Chain, use, successor, each.Scope.Catalogs.Members(cancellation))
        select Report(document.Path, use.Span, use.Member.Class, use.Member.Class) with
        {
            Replacement = fix?.NewText,
            ReplacedSpan = fix?.Span ?? use.Span,
            Safety = FixSafety.Safe,
        };

    private static (TextSpan Span, string NewText)? MemberFix(
        TypedChain chain,
        TypedUse use,
        string successor,
        CatalogMembers members
    )
    {
        if (use.Member is not Entity old)
        {
            IEnumerable<Member> siblings = use.Owner switch
            {
                Entity owner => owner.Flags,
                Key key => key.Values,
                _ => [],
            };
            return siblings.FirstOrDefault(other => other.Class == successor) is { } member
                ? (use.Span, member.Name)
                : null;
        }

        // The rest of the chain must compile on the successor. A key would not, since its enum is another type.
        var entity = members.EntityOf(old.Catalog, successor);
        var reached = entity;
        foreach (var later in chain.Uses.SkipWhile(each => each != use).Skip(1))
        {
            reached =
                later.Member is Entity ? reached?.Elements.FirstOrDefault(element => element.Name == later.Member.Name)
                : later.Member is Flag && reached?.Flags.Any(flag => flag.Name == later.Member.Name) == true ? reached
                : null;
        }

        return entity is not null && reached is not null && chain.Uses[0].Member is Entity { Block: null }
            ? (TextSpan.FromBounds(chain.Uses[0].Span.Start, use.Span.End), entity.Path)
            : null;
    }

    /// <summary>The deprecated class that one is, or lies below. Null where there is none.</summary>
    public string? DeprecatedOf(string name) =>
        known.Find(name) is { } found
            ? Array.Find([found.Name, found.Base, found.Parts.Block], Reasons.ContainsKey)
            : null;

    public string? SuccessorOf(string deprecated) =>
        Deprecation.SuccessorIn(Reasons[deprecated], deprecated) is { } successor
        && known.Find(successor) is not null
        && DeprecatedOf(successor) is null
            ? successor
            : null;

    private Finding InLiteral(Document document, ClassValue value, string deprecated, List<ClassWord> words)
    {
        var finding = Report(document.Path, words[0].Span, words[0].Text, deprecated);
        if (SuccessorOf(deprecated) is not { } successor || !Escape.IsPlain(successor))
        {
            return finding;
        }

        // A block's parts get successors only if the new block has all of them.
        var span = TextSpan.FromBounds(words.Min(word => word.Span.Start), words.Max(word => word.Span.End));
        var text = span.In(document.Text);
        foreach (var word in words.DistinctByKey(word => word.Span).OrderByDescending(word => word.Span.Start))
        {
            var moved = successor + word.Text[deprecated.Length..];
            if (known.Find(moved) is null || word.Span.In(document.Text) != word.Text)
            {
                return finding;
            }

            text = text.Remove(word.Span.Start - span.Start, word.Span.Length)
                .Insert(word.Span.Start - span.Start, moved);
        }

        // A modifier of another base would need that base beside it.
        var keepsBase =
            known.Find(successor) is { Parts.Modifier: null }
            || known.Find(successor)?.Base == known.Find(deprecated)?.Base;
        var fixedFinding = words is [var only]
            ? ClassFixes.Replace(finding, document, value, only, text)
            : finding with
            {
                Replacement = text,
                ReplacedSpan = span,
            };
        return fixedFinding with
        {
            Safety = keepsBase && value.Evidence >= Evidence.Likely ? FixSafety.Safe : FixSafety.Offered,
        };
    }

    public Finding Report(string path, TextSpan span, string name, string deprecated)
    {
        var subject = deprecated == name ? $"'{name}' is" : $"'{name}' belongs to '{deprecated}', which is";
        var message = $"{subject} deprecated{(Reasons[deprecated].Length == 0 ? "." : ": " + Reasons[deprecated])}";
        return new Finding(DiagnosticKinds.Deprecated, path, span, message) { Class = name };
    }
}
