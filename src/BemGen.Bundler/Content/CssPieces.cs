using System.Text;
using BemGen.Css;

namespace BemGen.Bundler.Content;

internal enum PieceKind
{
    /// <summary>A <c>url()</c>, or a string in <c>image-set()</c>.</summary>
    Url,

    /// <summary>A whole <c>@import</c> rule.</summary>
    Import,

    /// <summary><c>@charset</c> or a source map's comment, which are true of their own file only.</summary>
    Dropped,
}

/// <summary>
/// A part of a stylesheet that cannot go into a bundle as it is. <paramref name="Conditions"/> are what follows an
/// import's URL.
/// </summary>
internal sealed record CssPiece(PieceKind Kind, int Start, int End, string Url = "", string Conditions = "");

/// <summary>Finds the pieces of one stylesheet, and what would end the constructs that it leaves open.</summary>
internal sealed class CssPieces
{
    private readonly string _text;
    private readonly Stack<(char Closer, bool TakesUrls)> _open = new();
    private string _tokenCloser = "";
    private char _statement;
    private bool _hasSeenRule;

    public CssPieces(string text)
    {
        _text = text;
        for (var at = 0; at < text.Length; )
        {
            at = Step(at);
        }

        // A browser closes all at the end of a file. In a bundle, what is left open would swallow the next one.
        var closers = new StringBuilder(_tokenCloser).Append([.. _open.Select(open => open.Closer)]);
        var endsInBlock = _open.Count > 0 && _open.Last().Closer == '}';
        Closers = closers
            .Append(
                endsInBlock || _statement == '\0' ? ""
                : _statement == '@' ? ";"
                : "{}"
            )
            .ToString();
    }

    public List<CssPiece> All { get; } = [];

    public string Closers { get; }

    private int Step(int at)
    {
        var c = _text[at];
        var afterComment = CssText.SkipComment(_text, at, _text.Length, lineComments: false);
        if (afterComment > at)
        {
            return Comment(at, afterComment);
        }

        if (_open.Count == 0 && _statement == '\0' && !CssText.IsSpace(c))
        {
            if (c == '@' && LeadingRule(at) is { } rule)
            {
                All.Add(rule);
                return rule.End;
            }

            _statement = c;
        }

        switch (c)
        {
            case '\\':
                _tokenCloser = at + 1 == _text.Length ? "\n" : "";
                return CssText.SkipEscape(_text, at, _text.Length);
            case '"' or '\'':
                return String(at);
            case '(' when CssText.OpensUrl(_text, at) && ReadUrl(at) is { } url:
                All.Add(url);
                return url.End;
            case '(' or '[' or '{':
                _hasSeenRule |= c == '{';
                var closer = c switch
                {
                    '(' => ')',
                    '[' => ']',
                    _ => '}',
                };
                var opensImageSet = c == '(' && CssText.EndsWith(_text, 0, at, "image-set");
                _open.Push((closer, opensImageSet));
                break;
            case ';' when _open.Count == 0 && _statement == '@':
                _statement = '\0';
                break;
            case var _ when _open.Count > 0 && c == _open.Peek().Closer:
                _open.Pop();
                _statement = _open.Count == 0 && c == '}' ? '\0' : _statement;
                break;
        }

        return at + 1;
    }

    private int Comment(int start, int end)
    {
        if (_text[start..end].StartsWith("/*# source", StringComparison.Ordinal))
        {
            All.Add(new CssPiece(PieceKind.Dropped, start, end));
        }
        else if (end - start < 4 || !CssText.EndsWith(_text, start, end, "*/"))
        {
            _tokenCloser = " */";
        }

        return end;
    }

    private int String(int start)
    {
        // The line break that follows a file ends a string that is left open.
        var end = CssText.SkipString(_text, start, _text.Length);
        if (StringAt(start, end) is { } url && _open.Count > 0 && _open.Peek().TakesUrls)
        {
            All.Add(new CssPiece(PieceKind.Url, start, end, url));
        }

        return end;
    }

    private string? StringAt(int start, int end) =>
        end - start >= 2 && _text[end - 1] == _text[start] ? CssText.Unescape(_text, start + 1, end - 1) : null;

    private CssPiece? ReadUrl(int parenthesis)
    {
        var start = CssText.SkipSpace(_text, parenthesis + 1, _text.Length);
        var isQuoted = start < _text.Length && _text[start] is '"' or '\'';
        var end = isQuoted ? CssText.SkipString(_text, start, _text.Length) : start;
        while (!isQuoted && end < _text.Length && _text[end] != ')')
        {
            end = _text[end] == '\\' ? CssText.SkipEscape(_text, end, _text.Length) : end + 1;
        }

        var close = CssText.SkipSpace(_text, end, _text.Length);
        var url = isQuoted ? StringAt(start, end) : CssText.Unescape(_text, start, CssText.TrimEnd(_text, start, end));
        return url is not null && close < _text.Length && _text[close] == ')'
            ? new CssPiece(PieceKind.Url, parenthesis - "url".Length, close + 1, url.Trim())
            : null;
    }

    // After the first rule a browser ignores an import, and it does so in the bundle too.
    private CssPiece? LeadingRule(int start)
    {
        var nameEnd = CssText.SkipName(_text, start + 1, _text.Length);
        var isCharset = CssText.Matches(_text, start, nameEnd, "@charset");
        var at = CssText.SkipTrivia(_text, nameEnd, _text.Length);
        var isImport = !_hasSeenRule && CssText.Matches(_text, start, nameEnd, "@import");
        if (!(isCharset || isImport) || TargetAt(at) is not { } target)
        {
            return null;
        }

        var stop = _text.IndexOfAny([';', '{'], target.End) is >= 0 and var found ? found : _text.Length;
        if (_text.At(stop) == '{')
        {
            return null;
        }

        var kind = isCharset ? PieceKind.Dropped : PieceKind.Import;
        var conditions = _text[target.End..stop].Trim();
        return new CssPiece(kind, start, Math.Min(stop + 1, _text.Length), target.Url, conditions);
    }

    private CssPiece? TargetAt(int at)
    {
        if (_text.At(at) is '"' or '\'')
        {
            var end = CssText.SkipString(_text, at, _text.Length);
            return StringAt(at, end) is { } url ? new CssPiece(PieceKind.Url, at, end, url) : null;
        }

        return CssText.Matches(_text, at, Math.Min(at + 4, _text.Length), "url(") ? ReadUrl(at + 3) : null;
    }
}
