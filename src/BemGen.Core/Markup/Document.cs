using BemGen.Code;
using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>
/// What one file of markup, C# or script says about classes. It depends on nothing but that file's text.
/// </summary>
internal sealed class Document
{
    /// <summary>Ends the name of the file that the SDK writes from a project's <c>Using</c> items.</summary>
    public const string GlobalUsingsEnding = "GlobalUsings.g.cs";

    private readonly List<(TokenList Tokens, CodeClassFinder Places)> _code = [];
    private readonly Lazy<HashSet<string>> _certainClasses;

    private Document(string path, string text, DocumentKind kind)
    {
        (Path, Text, Kind) = (path, text, kind);
        Code = new TokenList(text, isScript: false);
        _certainClasses = new(() =>
            [
                .. Values
                    .Where(value => value.Evidence == Evidence.Certain)
                    .SelectMany(value => value.Words)
                    .Where(word => word.IsWhole)
                    .Select(word => word.Text),
            ]
        );
    }

    public string Path { get; }

    public string Text { get; }

    public DocumentKind Kind { get; }

    /// <summary>False for what a tool or a vendor wrote, which is not reported on or edited.</summary>
    public bool IsOwn { get; private init; }

    /// <summary>Its C#, which in a Razor file is all of its expressions and blocks.</summary>
    public TokenList Code { get; private set; }

    /// <summary>The lists of classes that were found in it.</summary>
    public List<ClassValue> Values { get; } = [];

    /// <summary>Text that is no code and may name a class, such as the values of other attributes.</summary>
    public List<TextSpan> Mentions { get; } = [];

    /// <summary>The contents of style elements, and of strings that hold CSS.</summary>
    public List<TextSpan> Styles { get; } = [];

    /// <summary>The stylesheets that it links.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>The <c>src</c> of each script element.</summary>
    public List<Link> Scripts { get; } = [];

    /// <summary>Whether it is a whole page or a layout, which decides what the browser loads.</summary>
    public bool IsPage => Links.Count > 0 && Tags.Exists(tag => tag.Is("head"));

    /// <summary>Its Razor and HTML comments that are closed.</summary>
    public List<TextSpan> Comments { get; } = [];

    /// <summary>Its start tags, in order.</summary>
    public List<Tag> Tags { get; } = [];

    /// <summary>Whether a tag, an element or a block of code is still open at its end.</summary>
    public bool IsHalfTyped { get; set; }

    /// <summary>Whether some of it may have been misread: it is half typed, or a string or bracket is left open.</summary>
    public bool IsInDoubt =>
        IsHalfTyped
        || _code.Exists(code =>
            code.Tokens.All.Exists(token => token is { Kind: TokenKind.Close, Span.IsEmpty: true })
        );

    public Silences Silences { get; } = new();

    public HashSet<string> CertainClasses => _certainClasses.Value;

    /// <summary>The property names in its scripts, which may be classes: <c>{ open: isOpen }</c>.</summary>
    public IEnumerable<TextSpan> ScriptKeys =>
        _code
            .Where(code => code.Tokens.IsScript)
            .SelectMany(code =>
                Enumerable
                    .Range(0, code.Tokens.Count)
                    .Where(at => code.Tokens.IsName(at) && code.Tokens.Is(at + 1, ":"))
                    .Select(at => code.Tokens[at].Span)
            );

    /// <summary>The text tokens of the strings that are not known to hold classes.</summary>
    public IEnumerable<(TokenList Tokens, int Text)> OtherStrings =>
        _code.SelectMany(code => code.Places.OtherTexts, (code, text) => (code.Tokens, text));

    /// <summary>A file that is too large, or of no known kind, is taken to be empty.</summary>
    public static Document Read(string path, string text, bool isOwn, CancellationToken cancellation)
    {
        var kind = DocumentKinds.FromPath(path) ?? DocumentKind.Html;
        var document = new Document(path, text, kind)
        {
            IsOwn = isOwn && !(kind == DocumentKind.CSharp && IsGeneratedCode(path, text)),
        };
        if (text.Length > Limits.FileLength)
        {
            return document;
        }

        if (kind == DocumentKind.Script)
        {
            document.AddScript(new TextSpan(0, text.Length), cancellation);
            return document;
        }

        var lexer = new CSharpLexer(text, document.Silences, cancellation);
        var isAboutPages =
            kind != DocumentKind.CSharp
            || path.EndsWithIgnoreCase(".razor.cs")
            || text.Contains("Css")
            || text.Contains("AspNetCore")
            || text.Contains("Bem");
        var places = new CodeClassFinder(lexer.Tokens, isAboutPages ? Evidence.Certain : Evidence.Likely);
        if (kind == DocumentKind.CSharp)
        {
            lexer.Read(0, text.Length);
        }
        else
        {
            MarkupReader.Read(document, lexer, places, cancellation);
        }

        lexer.CloseAll();
        document.Code = lexer.Tokens;
        document.Add(lexer.Tokens, places, cancellation);
        if (text.Contains("SuppressMessage"))
        {
            Suppressions.Read(lexer.Tokens, document.Silences);
        }

        return document;
    }

    /// <summary>Recognises generated C# by the same file names and header as the compiler does.</summary>
    public static bool IsGeneratedCode(string path, string text) =>
        Array.Exists([".g.cs", ".g.i.cs", ".generated.cs", ".designer.cs"], path.EndsWithIgnoreCase)
        || text[..Math.Min(text.Length, 500)].Contains("<auto-generated");

    /// <summary>
    /// The strings that are not known to hold classes. <paramref name="mustJoin"/> leaves out those with no hyphen or
    /// underscore.
    /// </summary>
    public IEnumerable<ClassValue> LooseValues(bool mustJoin) =>
        OtherStrings
            .Where(each => !mustJoin || each.Tokens.CharsOf(each.Text).IndexOfAny('-', '_') >= 0)
            .SelectMany(each => LooseText.OfString(each.Tokens, each.Text));

    /// <summary>Whether one of its scripts has the text, in a string or anywhere else.</summary>
    public bool ScriptsMention(string name) =>
        _code.Exists(code =>
            code.Tokens is { IsScript: true, Count: > 0 } tokens
            && Text.IndexOf(
                name,
                tokens[0].Start,
                Math.Max(tokens[tokens.Count - 1].End - tokens[0].Start, 0),
                StringComparison.Ordinal
            ) >= 0
        );

    public bool HasScript => _code.Exists(code => code.Tokens.IsScript);

    public bool IsInComment(int position) => Comments.Exists(comment => comment.Contains(position));

    /// <summary>Whether a name of its C# or of a script starts here.</summary>
    public bool IsIdentifier(int position) =>
        _code.Exists(code =>
            code.Tokens[code.Tokens.IndexAt(position)] is { Kind: TokenKind.Name } name && name.Start == position
        );

    public bool IsInString(int position) =>
        _code.Exists(code =>
        {
            var tokens = code.Tokens;
            var last = tokens.IndexAt(position) - 1;
            return tokens[last] is { Kind: TokenKind.Text } text
                ? position <= text.End
                : tokens.Opens(last, Token.String) && position == tokens[last].End;
        });

    /// <summary>
    /// Reads a piece of JavaScript. With <paramref name="givesClasses"/> it is one expression, as in <c>:class</c>.
    /// </summary>
    public void AddScript(TextSpan span, CancellationToken cancellation, bool givesClasses = false)
    {
        var lexer = new ScriptLexer(Text, Silences, cancellation);
        var expression = lexer.ReadApart(span.Start, span.End);
        var places = new CodeClassFinder(lexer.Tokens, Evidence.Likely);
        if (givesClasses)
        {
            places.ReadClasses(expression);
        }

        Add(lexer.Tokens, places, cancellation);
    }

    // In a page's script, Razor fills in what follows an @ before the script runs.
    private static ClassWord WithoutRazor(ClassWord word) =>
        word.Text.IndexOf('@') is >= 0 and var at
            ? word with
            {
                Text = word.Text[..at] + ClassWords.Unknown,
                IsWhole = false,
            }
            : word;

    // In $('#@Html.IdFor(m => m.Date)') the dot is C#, and starts no class.
    private bool IsInRazorCall(ClassValue value, ClassWord word)
    {
        var before = value.IsSelector ? Text[Math.Min(value.Span.Start, word.Span.Start)..word.Span.Start] : "";
        return before.Split('@').Skip(1).Any(code => code.Count(c => c == '(') > code.Count(c => c == ')'))
            || (
                before.LastIndexOf('@') is >= 0 and var at
                && before[(at + 1)..].All(c => c == '.' || Scanning.IsIdentifierChar(c))
            );
    }

    private void Add(TokenList tokens, CodeClassFinder places, CancellationToken cancellation)
    {
        places.Find(cancellation);
        Styles.AddRange(EmbeddedStyles.InStrings(tokens));
        var mayHoldRazor = tokens.IsScript && Kind.IsRazor();
        Values.AddRange(
            places.Values.Select(value =>
                mayHoldRazor
                    ? value with
                    {
                        Words = [.. value.Words.Where(word => !IsInRazorCall(value, word)).Select(WithoutRazor)],
                    }
                    : value
            )
        );
        _code.Add((tokens, places));
    }
}
