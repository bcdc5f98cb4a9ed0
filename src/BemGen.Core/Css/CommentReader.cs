namespace BemGen.Css;

/// <summary>
/// Obeys the directives in comments, and keeps the comment that stands right above the next statement.
/// </summary>
internal sealed class CommentReader(string text, SheetBuilder sheet)
{
    private const string EnumForm = "Write it as /* bem-enum variant: .button--primary .button--size-* */";

    private static readonly char[] PatternSeparators = [' ', '\t', '\n', '\r', '\f', ','];

    private TextSpan _last;
    private bool _ignoresNext;

    /// <summary>The block that the last <c>@define</c> named.</summary>
    public Definition? Definition { get; private set; }

    public void Read(int start, int end)
    {
        var isBlock = text[start + 1] == '*';
        var bodyEnd = isBlock && end - start >= 4 && CssText.EndsWith(text, start, end, "*/") ? end - 2 : end;
        var word = start + 2;
        while (word < bodyEnd && (text[word] is '*' or '/' or '!' || CssText.IsSpace(text[word])))
        {
            word++;
        }

        var wordEnd = CssText.SkipName(text, word, bodyEnd);
        if (CssText.Matches(text, word, wordEnd, "bem-ignore"))
        {
            _ignoresNext = true;
        }
        else if (CssText.Matches(text, word, wordEnd, "bem-ignore-file"))
        {
            sheet.IsIgnored = true;
        }
        else if (CssText.Matches(text, word, wordEnd, "bem-enum"))
        {
            ReadEnum(text[wordEnd..bodyEnd], TextSpan.FromBounds(start, end));
        }
        else if (CssText.Matches(text, word, wordEnd, NameDirective.Word))
        {
            ReadName(text[wordEnd..bodyEnd].Trim(), TextSpan.FromBounds(start, end));
        }
        else if (CssText.Matches(text, word, wordEnd, "postcss-bem-linter"))
        {
            ReadLinterDirective(text[wordEnd..bodyEnd].TrimStart(':', ' '));
        }
        else if (start + 2 < end && text[start + 2] != '!' && !ReadDefinition(word, bodyEnd))
        {
            var followsLineComment = !_last.IsEmpty && text[_last.Start + 1] == '/' && StartsLine(_last.Start);
            var continues = !isBlock && followsLineComment && LineBreaks(_last.End, start) == 1;
            var followsName = NameDirective.IsIn(text, _last) && LineBreaks(_last.End, start) < 2;
            _last = TextSpan.FromBounds(continues || followsName ? _last.Start : start, end);
        }
    }

    /// <summary>
    /// The comment that belongs to a statement: not a heading set off by a blank line, nor a remark that ends the line
    /// before.
    /// </summary>
    public TextSpan TakeComment(int statementStart)
    {
        var comment = _last;
        _last = default;
        return comment.IsEmpty || comment.End > statementStart
            ? default
            : LineBreaks(comment.End, statementStart) switch
            {
                0 => comment,
                1 when StartsLine(comment.Start) => comment,
                _ when NameDirective.IsIn(text, comment) => comment,
                _ => default,
            };
    }

    /// <summary>Whether <c>bem-ignore</c> was seen since the last rule.</summary>
    public bool TakeIgnore()
    {
        var ignores = _ignoresNext;
        _ignoresNext = false;
        return ignores;
    }

    /// <summary>Says whether the comment is nothing but the directive, and so describes no rule.</summary>
    private bool ReadDefinition(int start, int end)
    {
        const string Define = "@define ";
        var body = text.AsSpan(start, end - start);
        var at = body.IndexOf(Define.AsSpan());
        if (at >= 0 && (at == 0 || StartsLineOfComment(start + at)))
        {
            Definition = Definition.Parse(body[(at + Define.Length)..].ToString());
            return at == 0;
        }

        var isEnd = body.TrimEnd().SequenceEqual("@end".AsSpan());
        Definition = isEnd ? null : Definition;
        return isEnd;
    }

    // It joins the comment above it, so that the rule keeps its description.
    private void ReadName(string name, TextSpan span)
    {
        var followsComment = !_last.IsEmpty && StartsLine(_last.Start) && LineBreaks(_last.End, span.Start) < 2;
        _last = TextSpan.FromBounds(followsComment ? _last.Start : span.Start, span.End);
        if (!NameDirective.IsName(name))
        {
            sheet.Report(
                ProblemKind.WrongDirective,
                span,
                "This bem-name comment needs one name of letters and digits that starts with a capital. Write it as /* bem-name SecondTask */"
            );
        }
    }

    private bool StartsLineOfComment(int at) => StartsLine(text.SkipBackWhile(at, c => c is '*' or ' '));

    private void ReadLinterDirective(string directive)
    {
        if (directive.StartsWithOrdinal("define "))
        {
            Definition = Definition.Parse(directive["define ".Length..]);
        }
        else if (directive.StartsWithOrdinal("end"))
        {
            Definition = null;
        }
        else if (directive.StartsWithOrdinal("ignore"))
        {
            _ignoresNext = true;
        }
    }

    private static string? EnumFault(string key, List<string> patterns)
    {
        if (key.Length is 0 or > Limits.NameLength || !key.All(CssText.IsNameChar))
        {
            return "needs one word as its key, then a colon";
        }

        if (patterns.Count == 0)
        {
            return "lists no class";
        }

        var wrong = patterns.Find(pattern => pattern is not ['.', _, ..] || pattern.Count(c => c == '*') > 1);
        return wrong is null ? null : $"lists '{wrong}', but each class starts with a dot and has one * at most";
    }

    private void ReadEnum(string body, TextSpan span)
    {
        var colon = body.IndexOf(':');
        var key = colon < 0 ? "" : body[..colon].Trim();

        // A star alone is the margin of a comment of several lines.
        var patterns = body[(colon + 1)..]
            .Split(PatternSeparators, StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word != "*")
            .ToList();
        var fault = EnumFault(key, patterns);
        if (fault is null)
        {
            sheet.AddEnum(
                new EnumComment(
                    key,
                    [.. patterns.Select(pattern => CssText.Unescape(pattern, 1, pattern.Length))],
                    span
                )
            );
        }
        else
        {
            sheet.Report(ProblemKind.Unreadable, span, $"This bem-enum comment {fault}. {EnumForm}");
        }
    }

    private bool StartsLine(int at)
    {
        while (at > 0 && text[at - 1] is ' ' or '\t')
        {
            at--;
        }

        return at == 0 || CssText.IsNewline(text[at - 1]);
    }

    private int LineBreaks(int start, int end)
    {
        var count = 0;
        for (var at = start; at < end && count < 2; at++)
        {
            var startsPair = text[at] == '\r' && at + 1 < end && text[at + 1] == '\n';
            if (CssText.IsNewline(text[at]) && !startsPair)
            {
                count++;
            }
        }

        return count;
    }
}
