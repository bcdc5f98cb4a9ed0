using BemGen.Code;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>The places where a project's markup, code and scripts spell a class, whole or in part.</summary>
internal sealed class SpelledUses
{
    private readonly ILookup<string, (Document Document, DocumentWord Word)> _whole;
    private readonly PatternIndex<ClassUse> _patterns;
    private readonly FileOrigins _origins;

    public SpelledUses(ProjectStyles styles, IProjectHost host, FileOrigins origins, CancellationToken cancellation)
    {
        _origins = origins;
        List<(Document Document, DocumentWord Word)> whole = [];
        List<(string, ClassUse)> patterns = [];
        string[] delimiters = [.. styles.Own.Conventions.SelectMany(convention => convention.Delimiters).Distinct()];
        foreach (var document in host.Documents)
        {
            cancellation.ThrowIfCancellationRequested();
            var words = DocumentWords.Of(document);
            var built = BuiltClasses.In(document, host).Select(AsWord).ToLookup(word => word.Text.Contains("*"));
            whole.AddRange(words.Whole.Concat(built[false]).Select(word => (document, word)));
            var parts = words
                .Patterns.Select(word => (Word: word, Kind: KindOfPattern(document, word)))
                .Concat(built[true].Select(word => (Word: word, Kind: UseKind.Builder)));
            foreach (
                var (word, kind) in parts.Where(part =>
                    TellsEnough(part.Word, delimiters) && MayReachClass(document, part.Word)
                )
            )
            {
                patterns.Add((word.Text, new ClassUse(kind, document.Path, word.Span, word.Text)));
            }
        }

        _whole = whole.ToLookup(each => each.Word.Text);
        _patterns = new PatternIndex<ClassUse>(patterns);
    }

    public IEnumerable<ClassUse> Whole(string name) =>
        _whole[name].Select(each => new ClassUse(KindOf(each.Document, each.Word), each.Document.Path, each.Word.Span));

    public IEnumerable<ClassUse> InPart(string name) => _patterns.Matching(name);

    private static DocumentWord AsWord(BuiltClass built)
    {
        var text = built.Class.Replace(ClassWords.Unknown, '*') + (built.IsKey ? "*" : "");
        return built.Words is [.., var last]
            ? new(text, last.Span, Evidence.Certain)
            : new(text, default, Evidence.Mention);
    }

    // With fewer letters, as in $"{a}-{b}", a pattern would match nearly every class.
    private static bool TellsEnough(DocumentWord pattern, string[] delimiters) =>
        pattern.Text.Count(char.IsLetter) >= 2
        || (pattern.Evidence >= Evidence.Embedded && Array.Exists(delimiters, pattern.Text.Contains));

    // "{0}ms" ends a sentence or a number, where the end of a name starts with a delimiter or a capital.
    private static bool MayReachClass(Document document, DocumentWord pattern) =>
        pattern.Evidence > Evidence.Loose
        || (
            !(pattern.Text is ['*', var first, ..] && char.IsLower(first))
            && !TextDestination.IsElsewhere(document.Text, pattern.Span)
        );

    // Any string may be joined to anything, as in "user" + id. Only a delimiter shows that it builds a name.
    private UseKind KindOfPattern(Document document, DocumentWord pattern)
    {
        var mayBeName =
            pattern.Evidence == Evidence.Loose
                ? ClassUse.JoinsAtDelimiter(pattern.Text)
                : pattern.Evidence > Evidence.Loose;
        return mayBeName && pattern.Text.Any(char.IsLetter) && _origins.IsOwn(document)
            ? UseKind.BuiltName
            : UseKind.Fragment;
    }

    private UseKind KindOf(Document document, DocumentWord word) =>
        document.Kind == DocumentKind.Script && _origins.Of(document).Author != Author.Project ? UseKind.VendorScript
        : word.IsSelector || WrittenClasses.IsLookup(document.Text, word.Span.Start) ? UseKind.Lookup
        : word.Evidence >= Evidence.Embedded ? UseKind.Literal
        : UseKind.Text;
}
