using System.Runtime.CompilerServices;
using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Which classes the project's own files write and look up. Each answer is worked out when first needed.
/// </summary>
internal sealed class WrittenClasses(ProjectStyles styles, IProjectHost host, FileOrigins origins)
{
    private static readonly ConditionalWeakTable<Document, HashSet<string>> LookupsByDocument = new();
    private static readonly string[] LookupCalls = ["getElementsByClassName(", "contains(", "hasClass(", "ClassName("];

    private IEnumerable<Document> OwnDocuments => host.Documents.Where(origins.IsOwn);

    public bool HasMarkup => OwnDocuments.Any(document => document.Kind.IsMarkup());

    /// <summary>The class attributes of its markup.</summary>
    public List<AttributeValue> Attributes =>
        field ??= [
            .. OwnDocuments
                .SelectMany(document => document.Values)
                .OfType<AttributeValue>()
                .Where(value => value.Evidence == Evidence.Certain),
        ];

    private HashSet<string> LookedUp =>
        field ??= [.. host.Documents.SelectMany(document => LookupsByDocument.GetValue(document, LookupsIn))];

    private ILookup<string, Document> DocumentsByClass =>
        field ??= host.Documents.ToLookupByEach(document => document.CertainClasses);

    private HashSet<string> InMarkupOrCSharp =>
        field ??= [.. OwnDocuments.Where(document => document.Kind != DocumentKind.Script).SelectMany(WrittenIn)];

    public ILookup<string, AttributeValue> AttributesByClass =>
        field ??= Attributes.ToLookupByEach(value => value.Words.Select(word => word.Text));

    /// <summary>Whether markup writes a class, and always in a literal attribute that lacks the other.</summary>
    public bool IsNeverBeside(string name, string other) =>
        AttributesByClass.Contains(name)
        && AttributesByClass[name].All(value => value.IsAllLiteral && value.Words.All(word => word.Text != other));

    /// <summary>Whether markup or C# writes the class, as a literal or as a typed member.</summary>
    public bool IsWritten(string name) => InMarkupOrCSharp.Contains(name);

    /// <summary>
    /// Whether one place puts the class on an element and another finds the element by it. It needs no rule.
    /// </summary>
    public bool IsHook(string name) =>
        LookedUp.Contains(name)
        && Words(host.Documents.Where(document => document.Text.Contains(name)), Evidence.Embedded)
            .Any(each => each.Word.Text == name && !IsLookup(each.Document, each.Word));

    /// <summary>Whether more documents than this write the class.</summary>
    public bool IsInMoreDocumentsThan(string name, int count) => DocumentsByClass[name].Skip(count).Any();

    private static HashSet<string> LookupsIn(Document document) =>
        [
            .. from value in document.Values.Concat(document.LooseValues(mustJoin: true))
            where value is not AttributeValue { IsAllLiteral: true }
            from word in value.Words
            where word.IsWhole && IsLookup(document, word)
            select word.Text,
            .. SelectorsInAttributes(document),
        ];

    /// <summary>Whether the class that starts here is looked up, and not put on an element.</summary>
    public static bool IsLookup(string text, int start) =>
        text.At(start - 1) == '.'
        || Array.Exists(LookupCalls, call => text.HasAtIgnoreCase(start - 1 - call.Length, call));

    private static bool IsLookup(Document document, ClassWord word) => IsLookup(document.Text, word.Span.Start);

    // As in data-target=".menu__list".
    private static IEnumerable<string> SelectorsInAttributes(Document document) =>
        document
            .Mentions.Where(span => document.Text.IndexOf('.', span.Start, span.Length) >= 0)
            .SelectMany(span => LooseText.Words(span.In(document.Text), span.Start))
            .Where(word => IsLookup(document, word))
            .Select(word => word.Text);

    private static IEnumerable<(Document Document, ClassWord Word)> Words(
        IEnumerable<Document> documents,
        Evidence lowest
    ) =>
        from document in documents
        from value in document.Values.Concat(document.LooseValues(mustJoin: true))
        where value.Evidence >= lowest
        from word in value.Words
        where word.IsWhole
        select (document, word);

    private IEnumerable<string> WrittenIn(Document document)
    {
        var literal = Words([document], Evidence.Embedded)
            .Where(each => !IsLookup(document, each.Word))
            .Select(each => each.Word.Text);
        var mayBeTyped = Array.Exists(styles.Catalogs, catalog => document.Text.Contains(catalog + "."));
        var chains = mayBeTyped ? TypedChains.In(document, styles, CancellationToken.None) : [];
        return literal.Concat(chains.SelectMany(chain => chain.Uses, (_, use) => use.Member.Class));
    }
}
