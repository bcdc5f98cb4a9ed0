namespace BemGen.Code;

/// <summary>
/// What C# and JavaScript have in common: names, marks, comments, brackets, and strings with holes. One pass, no
/// recursion.
/// </summary>
internal abstract class Lexer(TokenList tokens, Silences silences, CancellationToken cancellation)
{
    // Longest first.
    private static readonly string[] LongMarks =
    [
        "===",
        "!==",
        "??=",
        "...",
        "=>",
        "==",
        "!=",
        "<=",
        ">=",
        "+=",
        "??",
        "?.",
        "&&",
        "||",
        "++",
        "::",
    ];

    private readonly Stack<OpenGroup> _open = new();
    private int _floor;

    public TokenList Tokens => tokens;

    protected string Text { get; } = tokens.Text;

    protected Silences Silences => silences;

    protected int At { get; set; }

    protected int End { get; private set; }

    /// <summary>Reads a piece whose brackets a later one may close, as in a Razor block with markup in it.</summary>
    public void Read(int start, int end)
    {
        (At, End) = (start, end);
        while (At < End)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_open.Count > 0 && _open.Peek() is { Group: Token.String, Quoting: { } quoting })
            {
                ReadStringPart(quoting);
            }
            else
            {
                ReadToken();
            }
        }

        while (_open.Count > _floor && _open.Peek().IsInString)
        {
            Close(0);
        }
    }

    /// <summary>Reads a piece that stands by itself, and gives its tokens.</summary>
    public TokenRange ReadApart(int start, int end)
    {
        Break(start);
        var from = tokens.Count;
        _floor = _open.Count;
        Read(start, end);
        CloseAll();
        _floor = 0;
        var range = new TokenRange(from, tokens.Count);
        Break(end);
        return range;
    }

    public void Break(int position) => tokens.All.Add(new Token(TokenKind.Break, position, position, Parent));

    public void CloseAll()
    {
        At = Math.Max(At, tokens[tokens.Count - 1].End);
        while (_open.Count > _floor)
        {
            Close(0);
        }
    }

    private int Parent => _open.Count > 0 ? _open.Peek().Index : -1;

    /// <summary>
    /// Reads a string's start, or whatever else only this language has. False where none starts here.
    /// </summary>
    protected abstract bool ReadOwn(char c);

    protected char Peek(int offset) => At + offset < End ? Text[At + offset] : '\0';

    protected void Add(TokenKind kind, int length, bool hasEscapes = false)
    {
        var end = Math.Min(At + length, End);
        tokens.All.Add(new Token(kind, At, end, Parent) { HasEscapes = hasEscapes });
        At = end;
    }

    protected void Open(char group, int length, Quoting? quoting = null)
    {
        var isInString = quoting is not null || (_open.Count > 0 && _open.Peek().IsInString);
        tokens.All.Add(new Token(TokenKind.Open, At, Math.Min(At + length, End), Parent) { Group = group });
        _open.Push(new OpenGroup(tokens.Count - 1, group, quoting, isInString));
        At = Math.Min(At + length, End);
    }

    protected void Close(int length)
    {
        var open = _open.Pop();
        tokens.All[open.Index] = tokens[open.Index] with { Partner = tokens.Count };
        var end = length == 0 ? At : Math.Min(At + length, End);
        tokens.All.Add(new Token(TokenKind.Close, At, end, Parent) { Group = open.Group, Partner = open.Index });
        At = end;
    }

    protected int Run(char c, int offset = 0)
    {
        var length = 0;
        while (Peek(offset + length) == c)
        {
            length++;
        }

        return length;
    }

    protected void SkipTo(int position) => At = Math.Min(position, End);

    private void ReadToken()
    {
        var c = Text[At];
        if (char.IsWhiteSpace(c))
        {
            At++;
        }
        else if (c == '/' && Peek(1) is '/' or '*')
        {
            ReadComment();
        }
        else if (!ReadOwn(c))
        {
            ReadCommon(c);
        }
    }

    private void ReadCommon(char c)
    {
        if (char.IsLetterOrDigit(c) || c is '_' or '$')
        {
            var end = Text.SkipWhile(At + 1, static next => char.IsLetterOrDigit(next) || next is '_' or '$');
            Add(char.IsDigit(c) ? TokenKind.Number : TokenKind.Name, end - At);
        }
        else if (c is '(' or '[' or '{')
        {
            Open(c, 1);
        }
        else if (c is ')' or ']' or '}')
        {
            ReadCloser(c);
        }
        else
        {
            Add(TokenKind.Mark, MarkLength(c));
        }
    }

    private int MarkLength(char c)
    {
        foreach (var mark in LongMarks)
        {
            if (mark[0] == c && string.CompareOrdinal(Text, At, mark, 0, mark.Length) == 0)
            {
                return mark.Length;
            }
        }

        return 1;
    }

    // A brace also closes the parentheses that were left open before it, so that one half-typed call spoils one block.
    private void ReadCloser(char c)
    {
        while (c == '}' && _open.Count > _floor && _open.Peek().Group is '(' or '[')
        {
            Close(0);
        }

        switch (_open.Count > _floor ? _open.Peek() : default, c)
        {
            case ({ Group: '(' }, ')') or ({ Group: '[' }, ']') or ({ Group: '{' }, '}'):
                Close(1);
                break;
            case ({ Group: Token.Hole, Quoting: { } quoting }, '}'):
                Close(Math.Min(Run('}'), quoting.Braces));
                break;
            default:
                Add(TokenKind.Mark, 1);
                break;
        }
    }

    private void ReadComment()
    {
        var end = Peek(1) == '/' ? Text.SkipLine(At) : Text.IndexAfter(At + 2, "*/");
        if (silences.ReadComment(Text, At + 2))
        {
            var followsCode =
                Text.At(Text.SkipBackWhile(At, static c => c is ' ' or '\t') - 1) is not ('\n' or '\r' or '\0');
            var lineStart = Text.SkipBackWhile(At, static c => c is not ('\n' or '\r'));
            silences.AddComment(
                TextSpan.FromBounds(At, end),
                TextSpan.FromBounds(lineStart, Text.SkipLine(followsCode ? end : Text.SkipSpace(end)))
            );
        }

        SkipTo(end);
    }

    private void ReadStringPart(Quoting quoting)
    {
        var start = At;
        while (At < End && quoting.TextLengthAt(Text, At) is > 0 and var length)
        {
            At += length;
        }

        var end = Math.Min(At, End);
        At = start;
        if (end > start)
        {
            Add(TokenKind.Text, end - start, quoting.HasEscapes);
        }

        if (Peek(0) is '{' or '$')
        {
            Open(Token.Hole, Peek(0) == '$' ? 2 : quoting.Braces, quoting);
        }
        else
        {
            Close(Peek(0) == quoting.Quote ? quoting.Quotes : 0);
        }
    }

    private readonly record struct OpenGroup(int Index, char Group, Quoting? Quoting, bool IsInString);
}
