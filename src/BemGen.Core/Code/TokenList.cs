namespace BemGen.Code;

internal enum TokenKind : byte
{
    Name,
    Number,

    /// <summary>An operator or a separator.</summary>
    Mark,

    /// <summary>The characters of a string, between its quotes and holes.</summary>
    Text,

    /// <summary>A bracket, a string's quote, or the start of a hole in a string.</summary>
    Open,
    Close,

    /// <summary>Stands between two pieces of code in markup.</summary>
    Break,
}

/// <summary>One token of C# or JavaScript.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Parent">The token that opened the group that it stands in, or -1.</param>
internal record struct Token(TokenKind Kind, int Start, int End, int Parent)
{
    public const char String = '"';
    public const char Hole = '$';

    /// <summary>For both ends of a group: its opening bracket, <see cref="String"/> or <see cref="Hole"/>.</summary>
    public char Group { get; init; }

    /// <summary>For both ends of a group: the other end. Every group has one, if only the end of the text.</summary>
    public int Partner { get; set; }

    /// <summary>For text: a backslash in it starts an escape.</summary>
    public bool HasEscapes { get; init; }

    public readonly TextSpan Span => TextSpan.FromBounds(Start, End);
}

/// <summary>Tokens from one index up to another, which is not among them.</summary>
internal readonly record struct TokenRange(int From, int To)
{
    public int Count => To - From;
}

/// <summary>
/// A file's code as tokens whose brackets are paired, so that half-typed code and Razor's fragments read like any
/// other.
/// </summary>
internal sealed class TokenList(string text, bool isScript)
{
    // No class is computed by a longer expression, and searches that stop here keep every pass linear.
    private const int MaxSteps = 512;

    private static readonly Token Outside = new(TokenKind.Break, 0, 0, -1);

    public List<Token> All { get; } = [];

    public string Text => text;

    public bool IsScript => isScript;

    public int Count => All.Count;

    public Token this[int index] => index >= 0 && index < All.Count ? All[index] : Outside;

    /// <summary>Whether the token is this name or mark.</summary>
    public bool Is(int index, string word)
    {
        var token = this[index];
        return token.Kind is TokenKind.Name or TokenKind.Mark
            && token.End - token.Start == word.Length
            && string.CompareOrdinal(text, token.Start, word, 0, word.Length) == 0;
    }

    public bool IsName(int index) => this[index].Kind == TokenKind.Name;

    public bool IsDot(int index) => Is(index, ".") || Is(index, "?.");

    public bool Opens(int index, char group) => this[index] is { Kind: TokenKind.Open } token && token.Group == group;

    public bool Closes(int index, char group) => this[index] is { Kind: TokenKind.Close } token && token.Group == group;

    public string TextOf(int index) => this[index].Span.In(text);

    public ReadOnlySpan<char> CharsOf(int index) => text.AsSpan(this[index].Start, this[index].End - this[index].Start);

    public TextSpan SpanOf(TokenRange range) =>
        range.Count <= 0
            ? new TextSpan(this[range.From].Start, 0)
            : TextSpan.FromBounds(this[range.From].Start, this[range.To - 1].End);

    /// <summary>The next token at the same depth.</summary>
    public int Next(int index) => this[index].Kind == TokenKind.Open ? this[index].Partner + 1 : index + 1;

    public TokenRange Inside(int open) => new(open + 1, this[open].Partner);

    /// <summary>The first token that starts at a position or after it.</summary>
    public int IndexAt(int position)
    {
        var (low, high) = (0, All.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = All[middle].Start < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The first such mark at the range's own depth, or -1.</summary>
    public int Find(TokenRange range, string mark)
    {
        for (var at = range.From; at < range.To; at = Next(at))
        {
            if (Is(at, mark))
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The parts between marks at the range's own depth, without the empty ones.</summary>
    public List<TokenRange> Split(TokenRange range, string mark)
    {
        List<TokenRange> parts = [];
        for (var from = range.From; from < range.To; )
        {
            var found = Find(range with { From = from }, mark);
            var to = found < 0 ? range.To : found;
            if (to > from)
            {
                parts.Add(new TokenRange(from, to));
            }

            from = to + 1;
        }

        return parts;
    }

    public List<TokenRange> Arguments(int open) => Opens(open, '(') ? Split(Inside(open), ",") : [];

    /// <summary>The expression that starts at a token, up to what ends it.</summary>
    public TokenRange ExpressionAt(int from)
    {
        var at = from;
        for (var steps = 0; steps < MaxSteps && !EndsExpression(at, from); steps++)
        {
            at = Next(at);
        }

        return new TokenRange(from, at);
    }

    /// <summary>
    /// Where the chain of members and calls that leads to a name starts: the <c>a</c> of <c>a.b(c).d</c>.
    /// </summary>
    public int ChainStart(int name)
    {
        var at = name;
        for (var steps = 0; steps < MaxSteps / 8 && IsDot(at - 1); steps++)
        {
            at -= Is(at - 2, "!") ? 3 : 2;
            if (this[at].Kind == TokenKind.Close)
            {
                at = this[at].Partner - (IsName(this[at].Partner - 1) ? 1 : 0);
            }
        }

        return at;
    }

    /// <summary>The text token of a string that is all of a range and has no hole, or null.</summary>
    public int? PlainString(TokenRange range) =>
        range.Count == 3 && Opens(range.From, Token.String) && this[range.From + 1].Kind == TokenKind.Text
            ? range.From + 1
            : null;

    /// <summary>The text of such a string, or null.</summary>
    public string? StringOf(TokenRange range) =>
        PlainString(range) is { } index ? TextOf(index)
        : range.Count == 2 && Opens(range.From, Token.String) ? ""
        : null;

    /// <summary>
    /// A text token's characters with each escape made harmless, and of the same length, so that positions hold.
    /// </summary>
    public string ValueOf(int index)
    {
        var typed = TextOf(index);
        if (!this[index].HasEscapes || typed.IndexOf('\\') < 0)
        {
            return typed;
        }

        var value = typed.ToCharArray();
        for (var at = 0; at + 1 < value.Length; at++)
        {
            if (value[at] == '\\' && typed[++at] is 'n' or 'r' or 't' or '"' or '\'')
            {
                value[at - 1] = ' ';
                value[at] = char.IsLetter(typed[at]) ? ' ' : typed[at];
            }
        }

        return new string(value);
    }

    private bool EndsExpression(int at, int from)
    {
        if (this[at].Kind is TokenKind.Close or TokenKind.Break || Is(at, ";") || Is(at, ","))
        {
            return true;
        }

        // JavaScript needs no semicolon where a name follows a value.
        var followsValue = at > from && this[at - 1].Kind != TokenKind.Mark && !Is(at - 1, "new");
        return isScript && IsName(at) && followsValue;
    }
}
