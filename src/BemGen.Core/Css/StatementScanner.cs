using BemGen.Inputs;

namespace BemGen.Css;

internal enum Ending
{
    OpenBrace,
    Semicolon,
    CloseBrace,
    EndOfFile,
}

/// <summary>A prelude or a declaration, trimmed, which may be empty, and what ends it.</summary>
internal readonly record struct Statement(int Start, int End, Ending Ending, TextSpan Comment)
{
    public bool IsEmpty => Start == End;

    public TextSpan Span => TextSpan.FromBounds(Start, End);
}

/// <summary>Cuts a stylesheet at each <c>{</c>, <c>;</c> and <c>}</c> that stands outside comments, strings, URLs and brackets.</summary>
internal sealed class StatementScanner(string text, Dialect dialect, SheetBuilder sheet, CancellationToken cancellation)
{
    private static readonly bool[] IsMark = [.. Enumerable.Range(0, 128).Select(c => "{};()[]\"'/\\".Contains((char)c))];

    private readonly CommentReader _comments = new(text, sheet);
    private readonly bool _isCss = dialect == Dialect.Css;

    // What each open bracket, interpolation or interpolating string waits for.
    private readonly Stack<char> _closers = new();
    private int _firstOpener;
    private int _at = text.StartsWith("\uFEFF", StringComparison.Ordinal) ? 1 : 0;

    public bool TakeIgnore() => _comments.TakeIgnore();

    public Statement Next()
    {
        cancellation.ThrowIfCancellationRequested();
        var start = SkipTrivia(_at);
        var comment = _comments.TakeComment(start);
        var end = FindEnd(start);
        _comments.TakeComment(end);
        _at = Math.Min(end + 1, text.Length);
        if (_closers.Count > 0)
        {
            _closers.Clear();
            ReportUnclosed(_firstOpener, text.Length, $"This {text[_firstOpener]} is never closed, so the rest of the file was not read. Close it");
        }

        var ending = end == text.Length ? Ending.EndOfFile : text[end] switch
        {
            '{' => Ending.OpenBrace,
            '}' => Ending.CloseBrace,
            _ => Ending.Semicolon,
        };
        return new Statement(start, CssText.TrimEnd(text, start, end), ending, comment);
    }

    /// <summary>Passes over the block that was just opened, with all that it holds.</summary>
    public void SkipBlock()
    {
        for (var depth = 1; depth > 0;)
        {
            depth += Next().Ending switch
            {
                Ending.OpenBrace => 1,
                Ending.CloseBrace => -1,
                Ending.EndOfFile => -depth,
                _ => 0,
            };
        }
    }

    public void SkipTooDeep(Statement opener)
    {
        sheet.Report(ProblemKind.Unreadable, opener.Span, $"This rule is nested deeper than the limit of {Limits.Nesting} levels, so it was not read. Nest less");
        SkipBlock();
    }

    private int SkipTrivia(int at)
    {
        at = CssText.SkipSpace(text, at, text.Length);
        while (at < text.Length && text[at] == '/' && SkipComment(at) is var end && end > at)
        {
            at = CssText.SkipSpace(text, end, text.Length);
        }

        return at;
    }

    private int FindEnd(int at)
    {
        var source = text;
        var marks = IsMark;
        var takesBraces = IsCustomProperty(at);
        while ((at = NextMark(source, at, marks)) < source.Length)
        {
            var c = source[at];
            if (_closers.Count == 0 && (c is ';' or '}' || (c == '{' && !takesBraces && !OpensInterpolation(at))))
            {
                break;
            }

            at = SkipMark(at);
        }

        return at;
    }

    // Most of a file passes through this loop, which is fastest with nothing else in it.
    private static int NextMark(string source, int at, bool[] marks)
    {
        while ((uint)at < (uint)source.Length && (source[at] >= marks.Length || !marks[source[at]]))
        {
            at++;
        }

        return at;
    }

    private int SkipMark(int at)
    {
        var c = text[at];
        switch (c)
        {
            case '\\':
                return CssText.SkipEscape(text, at, text.Length);
            case '/':
                return Math.Max(SkipComment(at), at + 1);
            case '"' or '\'':
                return SkipString(at, c, at + 1);
            case '(' when CssText.OpensUrl(text, at) && SkipUrl(at) is var end && end > at:
                return end;
            case '(' or '[' or '{':
                Open(at, c == '(' ? ')' : c == '[' ? ']' : '}');
                return at + 1;
            case ')' or ']' or '}' when _closers.Count > 0 && _closers.Peek() == c:
                _closers.Pop();
                return _closers.Count > 0 && _closers.Peek() is '"' or '\'' ? SkipString(at, _closers.Pop(), at + 1) : at + 1;
            default:
                return at + 1;
        }
    }

    private void Open(int at, char closer)
    {
        _firstOpener = _closers.Count == 0 ? at : _firstOpener;
        _closers.Push(closer);
    }

    private int SkipString(int start, char quote, int at)
    {
        while (at < text.Length && text[at] != quote && !CssText.IsNewline(text[at]))
        {
            if (dialect == Dialect.Scss && text[at] == '{' && OpensInterpolation(at))
            {
                Open(start, quote);
                Open(at, '}');
                return at + 1;
            }

            at = text[at] == '\\' ? CssText.SkipEscape(text, at, text.Length) : at + 1;
        }

        if (at < text.Length && text[at] == quote)
        {
            return at + 1;
        }

        ReportUnclosed(start, at, "This string is not closed on its line, so the rest of the line was not read. Close it");
        return at;
    }

    // Gives its own place back where the parenthesis holds a string or, outside CSS, an expression.
    private int SkipUrl(int open)
    {
        var at = CssText.SkipSpace(text, open + 1, text.Length);
        if (at < text.Length && text[at] is '"' or '\'')
        {
            return open;
        }

        for (var depth = 0; at < text.Length && (depth > 0 || text[at] != ')');)
        {
            if (!_isCss)
            {
                depth += text[at] == '{' && OpensInterpolation(at) ? 1 : text[at] == '}' && depth > 0 ? -1 : 0;
                if (text[at] == '(' && (depth == 0 || CssText.OpensUrl(text, at)))
                {
                    return open;
                }
            }

            at = text[at] == '\\' ? CssText.SkipEscape(text, at, text.Length) : at + 1;
        }

        if (at == text.Length)
        {
            ReportUnclosed(open, at, "This url( is never closed, so the rest of the file was not read. Close it");
        }

        return Math.Min(at + 1, text.Length);
    }

    private int SkipComment(int at)
    {
        var end = CssText.SkipComment(text, at, text.Length, lineComments: !_isCss);
        if (end > at && text[at + 1] == '*' && (end - at < 4 || !CssText.EndsWith(text, at, end, "*/")))
        {
            sheet.Report(ProblemKind.Unreadable, new TextSpan(at, 2), "This comment is never closed, so the rest of the file was not read. End it with */");
        }
        else if (end > at)
        {
            _comments.Read(at, end);
        }

        return end;
    }

    // Something left open does harm only where it swallows a brace.
    private void ReportUnclosed(int start, int end, string cause)
    {
        if (text.AsSpan(start + 1, end - start - 1).IndexOfAny('{', '}') >= 0)
        {
            sheet.Report(ProblemKind.Unreadable, new TextSpan(start, 1), cause);
        }
    }

    private bool OpensInterpolation(int brace) => !_isCss && brace > 0 && text[brace - 1] == (dialect == Dialect.Less ? '@' : '#');

    private bool IsCustomProperty(int at)
    {
        if (at + 1 >= text.Length || text[at] != '-' || text[at + 1] != '-')
        {
            return false;
        }

        at = CssText.SkipSpace(text, CssText.SkipName(text, at, text.Length), text.Length);
        return at < text.Length && text[at] == ':';
    }
}
