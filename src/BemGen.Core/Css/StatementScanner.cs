using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>
/// Cuts a stylesheet at each <c>{</c>, <c>;</c> and <c>}</c> that stands outside comments, strings, URLs and brackets.
/// </summary>
internal sealed class StatementScanner(string text, Dialect dialect, SheetBuilder sheet, CancellationToken cancellation)
    : StatementSource(text, sheet)
{
    private static readonly bool[] IsMark =
    [
        .. Enumerable.Range(0, 128).Select(c => "{};()[]\"'/\\".Contains((char)c)),
    ];

    private readonly bool _isCss = dialect == Dialect.Css;

    // What each open bracket, interpolation or interpolating string waits for.
    private readonly Stack<char> _closers = new();
    private int _firstOpener;
    private int _at = text.StartsWith("\uFEFF", StringComparison.Ordinal) ? 1 : 0;

    /// <summary>Goes on from another position, to read a block that stands inside an expression.</summary>
    public void MoveTo(int position) => _at = position;

    public override Statement Next()
    {
        cancellation.ThrowIfCancellationRequested();
        var start = SkipTrivia(_at);
        var comment = Comments.TakeComment(start);
        if (dialect == Dialect.Less && Text.HasAtIgnoreCase(start, "each("))
        {
            // It needs no semicolon after it.
            _at = Prelude.Skip(Text, start + "each".Length, Text.Length);
            return new Statement(start, _at, Ending.Semicolon, comment);
        }

        var end = FindEnd(start);
        Comments.TakeComment(end);
        _at = Math.Min(end + 1, Text.Length);
        if (_closers.Count > 0)
        {
            _closers.Clear();
            ReportUnclosed(
                _firstOpener,
                Text.Length,
                $"This {Text[_firstOpener]} is never closed, so the rest of the file was not read. Close it"
            );
        }

        var ending =
            end == Text.Length
                ? Ending.EndOfFile
                : Text[end] switch
                {
                    '{' => Ending.OpenBrace,
                    '}' => Ending.CloseBrace,
                    _ => Ending.Semicolon,
                };
        return new Statement(start, CssText.TrimEnd(Text, start, end), ending, comment);
    }

    private int SkipTrivia(int at)
    {
        at = CssText.SkipSpace(Text, at, Text.Length);
        while (at < Text.Length && Text[at] == '/' && SkipComment(at) is var end && end > at)
        {
            at = CssText.SkipSpace(Text, end, Text.Length);
        }

        return at;
    }

    private int FindEnd(int at)
    {
        var source = Text;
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
        var c = Text[at];
        switch (c)
        {
            case '\\':
                return CssText.SkipEscape(Text, at, Text.Length);
            case '/':
                return Math.Max(SkipComment(at), at + 1);
            case '"' or '\'':
                return SkipString(at, c, at + 1);
            case '(' when CssText.OpensUrl(Text, at) && SkipUrl(at) is var end && end > at:
                return end;
            case '(' or '[' or '{':
                Open(
                    at,
                    c == '(' ? ')'
                        : c == '[' ? ']'
                        : '}'
                );
                return at + 1;
            case ')' or ']' or '}' when _closers.Count > 0 && _closers.Peek() == c:
                _closers.Pop();
                return _closers.Count > 0 && _closers.Peek() is '"' or '\''
                    ? SkipString(at, _closers.Pop(), at + 1)
                    : at + 1;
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
        while (at < Text.Length && Text[at] != quote && !CssText.IsNewline(Text[at]))
        {
            if (dialect is Dialect.Scss or Dialect.Sass && Text[at] == '{' && OpensInterpolation(at))
            {
                Open(start, quote);
                Open(at, '}');
                return at + 1;
            }

            at = Text[at] == '\\' ? CssText.SkipEscape(Text, at, Text.Length) : at + 1;
        }

        if (at < Text.Length && Text[at] == quote)
        {
            return at + 1;
        }

        ReportUnclosed(
            start,
            at,
            "This string is not closed on its line, so the rest of the line was not read. Close it"
        );
        return at;
    }

    // Returns <c>open</c> unchanged if the parentheses hold a string or, in Sass and Less, an expression.
    private int SkipUrl(int open)
    {
        var at = CssText.SkipSpace(Text, open + 1, Text.Length);
        if (at < Text.Length && Text[at] is '"' or '\'')
        {
            return open;
        }

        for (var depth = 0; at < Text.Length && (depth > 0 || Text[at] != ')'); )
        {
            if (!_isCss)
            {
                depth +=
                    Text[at] == '{' && OpensInterpolation(at) ? 1
                    : Text[at] == '}' && depth > 0 ? -1
                    : 0;
                if (Text[at] == '(' && (depth == 0 || CssText.OpensUrl(Text, at)))
                {
                    return open;
                }
            }

            at = Text[at] == '\\' ? CssText.SkipEscape(Text, at, Text.Length) : at + 1;
        }

        if (at == Text.Length)
        {
            ReportUnclosed(open, at, "This url( is never closed, so the rest of the file was not read. Close it");
        }

        return Math.Min(at + 1, Text.Length);
    }

    private int SkipComment(int at)
    {
        var end = CssText.SkipComment(Text, at, Text.Length, lineComments: !_isCss);
        if (end > at && Text[at + 1] == '*' && (end - at < 4 || !CssText.EndsWith(Text, at, end, "*/")))
        {
            Sheet.Report(
                ProblemKind.Unreadable,
                new TextSpan(at, 2),
                "This comment is never closed, so the rest of the file was not read. End it with */"
            );
        }
        else if (end > at)
        {
            Comments.Read(at, end);
        }

        return end;
    }

    // An unclosed string or bracket loses rules only if a brace follows in it.
    private void ReportUnclosed(int start, int end, string cause)
    {
        if (Text.AsSpan(start + 1, end - start - 1).IndexOfAny('{', '}') >= 0)
        {
            Sheet.Report(ProblemKind.Unreadable, new TextSpan(start, 1), cause);
        }
    }

    private bool OpensInterpolation(int brace) =>
        !_isCss && brace > 0 && Text[brace - 1] == (dialect == Dialect.Less ? '@' : '#');

    private bool IsCustomProperty(int at)
    {
        if (at + 1 >= Text.Length || Text[at] != '-' || Text[at + 1] != '-')
        {
            return false;
        }

        at = CssText.SkipSpace(Text, CssText.SkipName(Text, at, Text.Length), Text.Length);
        return at < Text.Length && Text[at] == ':';
    }
}
