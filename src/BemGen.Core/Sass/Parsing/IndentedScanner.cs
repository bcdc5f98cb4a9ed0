using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Cuts the indented syntax of Sass into statements. A line that is indented deeper opens a block.</summary>
internal sealed class IndentedScanner(string text, SheetBuilder sheet, CancellationToken cancellation)
    : StatementSource(text, sheet)
{
    private readonly Stack<int> _openers = new();
    private int _at = text.StartsWithOrdinal("\uFEFF") ? 1 : 0;

    public override Statement Next()
    {
        cancellation.ThrowIfCancellationRequested();
        _at = SkipComments(_at, obeys: true);
        var indent = IndentAt(_at);
        if (_openers.Count > 0 && indent <= _openers.Peek())
        {
            _openers.Pop();
            return new Statement(_at, _at, Ending.CloseBrace, default);
        }

        if (_at == Text.Length)
        {
            return new Statement(_at, _at, Ending.EndOfFile, default);
        }

        var start = _at;
        var end = FindEnd(start);
        var opens = IndentAt(SkipComments(_at, obeys: false)) > indent;
        if (opens)
        {
            _openers.Push(indent);
        }

        return new Statement(start, end, opens ? Ending.OpenBrace : Ending.Semicolon, Comments.TakeComment(start));
    }

    private int IndentAt(int position) =>
        position == Text.Length ? -1 : position - Text.SkipBackWhile(position, c => c is ' ' or '\t');

    private int SkipComments(int at, bool obeys)
    {
        at = CssText.SkipSpace(Text, at, Text.Length);
        while (Text.At(at) == '/' && Text.At(at + 1) is '/' or '*')
        {
            var end = CommentEnd(at);
            if (obeys)
            {
                Comments.Read(at, end);
            }

            at = CssText.SkipSpace(Text, end, Text.Length);
        }

        return at;
    }

    // A comment takes the lines that are indented below it, and needs no closing mark.
    private int CommentEnd(int start)
    {
        var indent = IndentAt(start);
        var end = Text.SkipLine(start);
        while (CssText.SkipSpace(Text, end, Text.Length) is var next && IndentAt(next) > indent)
        {
            end = Text.SkipLine(next);
        }

        return end;
    }

    /// <summary>Gives the end of the statement's own text, and moves on to the end of its last line.</summary>
    private int FindEnd(int start)
    {
        var end = start;
        for (_at = start; _at < Text.Length; )
        {
            var c = Text[_at];
            if (CssText.IsNewline(c) && !GoesOn(start, end))
            {
                break;
            }

            var isComment = c == '/' && Text.At(_at + 1) is '/' or '*';
            var opener = _at;
            _at = Prelude.Skip(Text, _at, Text.Length);
            end = isComment || c == ';' || CssText.IsSpace(c) ? end : _at;
            if (c is '(' or '[' or '{' && _at == Text.Length && Text[^1] is not (')' or ']' or '}'))
            {
                Sheet.Report(
                    ProblemKind.Unreadable,
                    new TextSpan(opener, 1),
                    $"This {c} is never closed, so the rest of the file was not read. Close it"
                );
            }
        }

        return end;
    }

    // A list of selectors goes on after a comma; a value may end in one.
    private bool GoesOn(int start, int end) =>
        end > start && Text[end - 1] == ',' && Text[start] != '$' && !Text.HasAtIgnoreCase(start, "@each");
}
