namespace BemGen.Code;

/// <summary>For JavaScript and TypeScript.</summary>
internal sealed class ScriptLexer(string text, Silences silences, CancellationToken cancellation)
    : Lexer(new TokenList(text, isScript: true), silences, cancellation)
{
    private const int MaxPatternLength = 500;

    private static readonly string[] WordsBeforeValues =
    [
        "return",
        "typeof",
        "case",
        "in",
        "of",
        "void",
        "delete",
        "else",
        "do",
        "yield",
        "await",
        "throw",
    ];

    protected override bool ReadOwn(char c)
    {
        if (c is '"' or '\'' or '`')
        {
            Open(Token.String, 1, new Quoting(c, Braces: c == '`' ? 1 : 0));
            return true;
        }

        // In JSX, "/>" ends a tag.
        if (
            c != '/'
            || (Peek(1) == '>' && Tokens.Closes(Tokens.Count - 1, '{'))
            || !ExpectsValue()
            || PatternLength() is not { } length
        )
        {
            return false;
        }

        // As a string, since a class that a pattern names is in use.
        Open(Token.String, 1, new Quoting('/'));
        Add(TokenKind.Text, length);
        Close(1);
        return true;
    }

    // A slash starts a regular expression only where a value is expected. Elsewhere it divides.
    private bool ExpectsValue()
    {
        var last = Tokens.Count - 1;
        return Tokens[last].Kind switch
        {
            TokenKind.Name => Array.Exists(WordsBeforeValues, word => Tokens.Is(last, word)),
            TokenKind.Close => Tokens.Closes(last, '{')
                || (Tokens.Closes(last, '(') && Tokens.Is(Tokens[last].Partner - 1, "if")),
            TokenKind.Mark => !Tokens.Is(last, "++") && !Tokens.Is(last, "<"),
            var other => other != TokenKind.Number,
        };
    }

    private int? PatternLength()
    {
        var isInSet = false;
        for (var offset = 1; offset < MaxPatternLength && Peek(offset) is not ('\n' or '\r' or '\0'); offset++)
        {
            var c = Peek(offset);
            if (c == '/' && !isInSet)
            {
                return offset - 1;
            }

            isInSet = c == '[' || (isInSet && c != ']');
            offset += c == '\\' ? 1 : 0;
        }

        return null;
    }
}
