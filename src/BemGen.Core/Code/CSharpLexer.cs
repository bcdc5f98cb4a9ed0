namespace BemGen.Code;

internal sealed class CSharpLexer(string text, Silences silences, CancellationToken cancellation)
    : Lexer(new TokenList(text, isScript: false), silences, cancellation)
{
    protected override bool ReadOwn(char c)
    {
        switch (c)
        {
            case '#':
                var end = Text.SkipLine(At);
                Silences.ReadPragma(Text[At..end], At);
                SkipTo(end);
                return true;
            case '@' when Peek(1) == '*':
                SkipTo(Text.IndexAfter(At + 2, "*@"));
                return true;
            case '@' when char.IsLetter(Peek(1)) || Peek(1) == '_':
                // @class is the name class.
                At++;
                return true;
            case '\'' when Peek(1) == '\\' || Peek(2) == '\'':
                Open(Token.String, 1, new Quoting('\''));
                return true;
            default:
                return c is '"' or '$' or '@' && ReadStringStart();
        }
    }

    private bool ReadStringStart()
    {
        var isVerbatim = Peek(0) == '@';
        var dollars = Run('$', isVerbatim ? 1 : 0);
        isVerbatim |= dollars > 0 && Peek(dollars) == '@';
        var prefix = dollars + (isVerbatim ? 1 : 0);
        var quotes = Run('"', prefix);
        if (quotes == 0)
        {
            return false;
        }

        quotes = quotes >= 3 && !isVerbatim ? quotes : 1;
        Open(Token.String, prefix + quotes, new Quoting('"', quotes, dollars, isVerbatim));
        return true;
    }
}
