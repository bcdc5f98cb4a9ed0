using System.Runtime.CompilerServices;
using BemGen.Code;
using BemGen.Markup;
using BemGen.Naming;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// The classes that a helper may put together from a block and further parts, so that no file spells them.
/// </summary>
internal sealed class AssembledClasses(IEnumerable<Document> documents)
{
    private static readonly ConditionalWeakTable<Document, Pieces> Known = new();

    private ILookup<string, (Document Document, HelperArgument Block)> Blocks =>
        field ??= documents
            .SelectMany(document => PiecesOf(document).Arguments, (document, block) => (document, block))
            .ToLookup(each => each.block.Text);

    private ILookup<string, Document> FilesOfComponent => field ??= documents.ToLookup(ComponentOf);

    private List<string> Joiners =>
        field ??= [.. documents.SelectMany(document => DocumentWords.Of(document).Joiners).Distinct()];

    private ILookup<string, Document> FilesWithWord =>
        field ??= documents.ToLookupByEach(document => PiecesOf(document).Words.Keys);

    /// <summary>Where code hands over the start of a class, and may get that class back.</summary>
    public IEnumerable<(Document Document, HelperArgument Block)> Sources(KnownClass known) =>
        Blocks[known.Parts.Block]
            .Where(each =>
                known.IsBemShaped
                && (each.Block.IsOfBemHelper || each.Block.GoesToScript || HasParts(each.Document, known.Parts))
            )
            .Concat(Extended(known.Parts.Block))
            .Concat(Joined(known.Name));

    private static Pieces PiecesOf(Document document) => Known.GetValue(document, _ => new Pieces(document));

    // Card.razor and Card.razor.cs are one class.
    private static string ComponentOf(Document document) =>
        document.Path.EndsWithIgnoreCase(".cs") ? document.Path[..^".cs".Length] : document.Path;

    // Some helpers derive a block from another, as card-list from "card" and "list".
    private IEnumerable<(Document Document, HelperArgument Block)> Extended(string block) =>
        from at in Enumerable.Range(0, block.Length)
        where block[at] == '-'
        from source in Blocks[block[..at]]
        where source.Block.IsOfBemHelper && HasWord(source.Document, block[(at + 1)..])
        select source;

    // $"{kind}-{size}" may give spinner-large, where one file has both words as strings.
    private IEnumerable<(Document Document, HelperArgument Block)> Joined(string name) =>
        from joiner in Joiners
        from at in Enumerable.Range(0, name.Length)
        where name.HasAtIgnoreCase(at, joiner)
        let start = name[..at]
        from document in FilesWithWord[start]
        where HasWord(document, name[(at + joiner.Length)..])
        select (document, new HelperArgument(start, PiecesOf(document).Words[start], IsOfBemHelper: false));

    // A key's value is seldom a literal, so the key alone counts.
    private bool HasParts(Document document, NameParts parts) =>
        new[] { parts.Element, parts.Modifier }.OfType<string>().All(part => HasWord(document, part));

    private bool HasWord(Document document, string word) =>
        FilesOfComponent[ComponentOf(document)].Any(file => PiecesOf(file).Words.ContainsKey(word));

    /// <summary>The strings of one file that are a single word, and the classes in its code.</summary>
    private sealed class Pieces
    {
        public Pieces(Document document)
        {
            foreach (var (tokens, text) in document.OtherStrings.Where(each => IsWord(each.Tokens, each.Text)))
            {
                Words[tokens.TextOf(text)] = tokens[text].Span;
                if (HelperArgument.At(tokens, text) is { } argument)
                {
                    Arguments.Add(argument);
                }
            }

            // What a method such as SizeClass returns is taken for a class, and may be only a part of one.
            var inCode = document.Values.Where(value => value is not AttributeValue).SelectMany(value => value.Words);
            foreach (var word in inCode.Where(word => word.IsWhole))
            {
                Words[word.Text] = word.Span;
            }
        }

        public Dictionary<string, TextSpan> Words { get; } = [];

        public List<HelperArgument> Arguments { get; } = [];

        private static bool IsWord(TokenList tokens, int text) =>
            tokens.Opens(text - 1, Token.String)
            && tokens.Closes(text + 1, Token.String)
            && tokens[text].Span.Length <= Limits.NameLength
            && tokens.CharsOf(text).IndexOf(' ') < 0;
    }
}
