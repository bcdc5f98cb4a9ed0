using System.Runtime.CompilerServices;
using BemGen.Code;
using BemGen.Markup;
using BemGen.Naming;
using BemGen.Styles;

namespace BemGen.Checks;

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

    /// <summary>Where code hands over the start of a class, and may get that class back.</summary>
    public IEnumerable<(Document Document, HelperArgument Block)> Sources(KnownClass known) =>
        Blocks[known.Parts.Block]
            .Where(each => known.IsBemShaped && (each.Block.IsOfBemHelper || HasParts(each.Document, known.Parts)))
            .Concat(Extended(known.Parts.Block));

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

    // A key's value is seldom a literal, so it is not asked for.
    private bool HasParts(Document document, NameParts parts) =>
        new[] { parts.Element, parts.Modifier }.OfType<string>().All(part => HasWord(document, part));

    private bool HasWord(Document document, string word) =>
        FilesOfComponent[ComponentOf(document)].Any(file => PiecesOf(file).Words.Contains(word));

    /// <summary>The strings of one file that are a single word.</summary>
    private sealed class Pieces
    {
        public Pieces(Document document)
        {
            foreach (var (tokens, text) in document.OtherStrings.Where(each => IsWord(each.Tokens, each.Text)))
            {
                Words.Add(tokens.TextOf(text));
                if (HelperArgument.At(tokens, text) is { } argument)
                {
                    Arguments.Add(argument);
                }
            }
        }

        public HashSet<string> Words { get; } = [];

        public List<HelperArgument> Arguments { get; } = [];

        private static bool IsWord(TokenList tokens, int text) =>
            tokens.Opens(text - 1, Token.String)
            && tokens.Closes(text + 1, Token.String)
            && tokens[text].Span.Length <= Limits.NameLength
            && tokens.CharsOf(text).IndexOf(' ') < 0;
    }
}
