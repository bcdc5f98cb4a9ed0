namespace BemGen.Css;

/// <summary>Obeys the directives in comments, and keeps the comment that stands right above the next statement.</summary>
internal sealed class CommentReader(string text, SheetBuilder sheet)
{
    private const string EnumForm = "Write it as /* bem-enum variant: .button--primary .button--size-* */";

    private static readonly char[] PatternSeparators = [' ', '\t', '\n', '\r', '\f', ','];

    private TextSpan _last;
    private bool _ignoresNext;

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
        else if (start + 2 < end && text[start + 2] != '!')
        {
            var continues = !isBlock && !_last.IsEmpty && text[_last.Start + 1] == '/' && LineBreaks(_last.End, start) == 1 && StartsLine(_last.Start);
            _last = TextSpan.FromBounds(continues ? _last.Start : start, end);
        }
    }

    /// <summary>The comment that belongs to a statement: not a heading set off by a blank line, nor a remark that ends the line before.</summary>
    public TextSpan TakeComment(int statementStart)
    {
        var comment = _last;
        _last = default;
        return comment.IsEmpty || comment.End > statementStart ? default : LineBreaks(comment.End, statementStart) switch
        {
            0 => comment,
            1 when StartsLine(comment.Start) => comment,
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

    private void ReadEnum(string body, TextSpan span)
    {
        var colon = body.IndexOf(':');
        var key = colon < 0 ? "" : body[..colon].Trim();

        // A star alone is the margin of a comment of several lines.
        var patterns = body[(colon + 1)..].Split(PatternSeparators, StringSplitOptions.RemoveEmptyEntries).Where(word => word != "*").ToList();
        var wrong = patterns.FirstOrDefault(pattern => pattern.Length < 2 || pattern[0] != '.' || pattern.Count(c => c == '*') > 1);
        var fault = key.Length is 0 or > Limits.NameLength || !key.All(CssText.IsNameChar) ? "needs one word as its key, then a colon"
            : patterns.Count == 0 ? "lists no class"
            : wrong is not null ? $"lists '{wrong}', but each class starts with a dot and has one * at most"
            : null;
        if (fault is null)
        {
            sheet.AddEnum(new EnumComment(key, [.. patterns.Select(pattern => CssText.Unescape(pattern, 1, pattern.Length))], span));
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
            count += CssText.IsNewline(text[at]) && !(text[at] == '\r' && at + 1 < end && text[at + 1] == '\n') ? 1 : 0;
        }

        return count;
    }
}
