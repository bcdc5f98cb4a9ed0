using BemGen.Code;
using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>Finds the tags of a Razor or HTML file, and hands its C# to the lexer. One pass, no recursion.</summary>
internal sealed class MarkupReader
{
    private readonly string _text;
    private readonly Document _document;
    private readonly Lexer _lexer;
    private readonly TagReader _tags;
    private readonly CancellationToken _cancellation;
    private readonly Stack<Region> _outer = new();
    private readonly bool _isRazor;
    private Region _region = new(RegionKind.Page);
    private Tag? _element;
    private int _at;
    private int? _codeStart;
    private TextSpan _ignoreComment;

    private MarkupReader(Document document, Lexer lexer, CodeClassFinder places, CancellationToken cancellation)
    {
        (_text, _document, _lexer, _cancellation) = (document.Text, document, lexer, cancellation);
        _isRazor = document.Kind.IsRazor();
        _tags = new TagReader(document, new AttributeReader(document, lexer, places, cancellation), cancellation);
    }

    private enum RegionKind
    {
        Page,
        Code,

        /// <summary>An element in code, up to its end tag.</summary>
        Element,

        /// <summary>The rest of the line after <c>@:</c>.</summary>
        Line,
    }

    public static void Read(Document document, Lexer lexer, CodeClassFinder places, CancellationToken cancellation) =>
        new MarkupReader(document, lexer, places, cancellation).ReadAll();

    private void ReadAll()
    {
        while (_at < _text.Length)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_isRazor && _text[_at] == '@' && _text.At(_at + 1) == '*')
            {
                Comment("@*", "*@");
            }
            else if (_region.Kind == RegionKind.Code)
            {
                StepInCode();
            }
            else
            {
                StepInMarkup();
            }
        }

        EndCode();
        _document.IsHalfTyped |= _element is not null || _outer.Count > (_region.Kind == RegionKind.Line ? 1 : 0);
    }

    private void StepInMarkup()
    {
        switch (_text[_at])
        {
            case '@' when !_isRazor:
                _at++;
                break;
            case '@' when _text.At(_at + 1) == '@' || RazorCode.IsAddress(_text, _at):
                _at += 2;
                break;
            case '@' when RazorCode.StartsStatement(_text, _at + 1):
                _at++;
                _element?.MakeDynamic();
                Enter(
                    new Region(RegionKind.Code)
                    {
                        CanDeclareMethods =
                            _text[_at] == '{'
                            || _text.HasAtIgnoreCase(_at, "code")
                            || _text.HasAtIgnoreCase(_at, "functions"),
                    }
                );
                break;
            case '@':
                Expression();
                break;
            case '<':
                Tag();
                break;
            case '\n' or '\r' when _region.Kind == RegionKind.Line:
                Leave();
                EndBody();
                break;
            default:
                _at = _text.SkipWhile(_at + 1, static c => c is not ('@' or '<' or '\n' or '\r'));
                break;
        }
    }

    private void StepInCode()
    {
        var (c, next) = (_text[_at], _text.At(_at + 1));
        if (c == '@' && next == ':')
        {
            EndCode();
            _at += 2;
            Enter(new Region(RegionKind.Line));
        }
        else if ((c == '@' && next == '<') || (c == '<' && _region.IsAtStatement))
        {
            EndCode();
            _at += c == '@' ? 1 : 0;
            Tag();
            EndBody();
        }
        else if (c == '@' && _region.IsAtStatement && !RazorCode.StartsStatement(_text, _at + 1))
        {
            EndCode();
            Expression();
            EndBody();
        }
        else
        {
            CodeToken(c, next);
        }
    }

    private void CodeToken(char c, char next)
    {
        _codeStart ??= _at;
        var isDirective = c == '#' && _region.IsAtStatement;
        _at = isDirective ? _text.SkipLine(_at) : RazorCode.SkipToken(_text, _at);
        _region.Depth += c switch
        {
            '{' => 1,
            '}' => -1,
            _ => 0,
        };
        var isBlank = isDirective || char.IsWhiteSpace(c) || (c == '/' && next is '/' or '*');
        _region.Parentheses = Math.Max(
            _region.Parentheses
                + (
                    c == '(' ? 1
                    : c == ')' ? -1
                    : 0
                ),
            0
        );
        var endsHead = _region.Parentheses == 0 && RazorCode.MayStartBody(_text, _at);
        _region.IsAtStatement = isBlank ? _region.IsAtStatement : c is '{' or '}' or ';' or ':' || endsHead;
        if (c == '}' || (c == ';' && _region.Parentheses == 0))
        {
            EndBody();
        }
    }

    // A body with no braces is one statement, one expression or one element.
    private void EndBody()
    {
        if (_region is { Kind: RegionKind.Code, Depth: <= 0 } && !RazorCode.ContinuesStatement(_text, _at))
        {
            EndCode();
            Leave();
        }
    }

    private void EndCode()
    {
        if (_codeStart is { } start)
        {
            _lexer.Read(start, _at);
            _lexer.Break(_at);
            _codeStart = null;
        }
    }

    private void Expression()
    {
        var start = _at + 1;
        _at = RazorCode.SkipExpression(_text, start);
        _lexer.ReadApart(start, _at);
        _element?.MakeDynamic();
    }

    private void Tag()
    {
        var next = _text.At(_at + 1);
        if (_text.HasAtIgnoreCase(_at, "<!--"))
        {
            Comment("<!--", "-->");
        }
        else if (next == '/')
        {
            EndTag();
        }
        else if (char.IsLetter(next) || next is '!' or '@')
        {
            StartTag();
        }
        else
        {
            _at++;
        }
    }

    private void EndTag()
    {
        var name = TagReader.NameAt(_text, _at + 2);
        _at = _text.SkipWhile(_at + 2 + name.Length, static c => c is not ('>' or '<'));
        _at += _text.At(_at) == '>' ? 1 : 0;

        // An end tag with no matching start tag is ignored.
        var open = _element;
        for (var depth = 0; open is not null && !open.Is(name) && depth < Limits.Nesting; depth++)
        {
            open = open.Parent;
        }

        if (open?.Is(name) == true)
        {
            (open.ElementEnd, _element) = (_at, open.Parent);
        }
        if (IsOfRegion(name) && --_region.Depth == 0)
        {
            Leave();
            EndBody();
        }
    }

    private void StartTag()
    {
        var tag = _tags.Read(_at, _element);
        tag.IsInTemplate = _element?.IsInTemplate
            ?? (
                _text.At(_at - 1) == '@'
                || _region.CanDeclareMethods
                || _outer.Take(Limits.Nesting).Any(region => region.CanDeclareMethods)
            );
        tag.ElementEnd = _at = tag.Span.End;
        _document.IsHalfTyped |= _text.At(_at - 1) != '>';
        if (!_ignoreComment.IsEmpty)
        {
            _document.Silences.AddComment(_ignoreComment, tag.Span);
            _ignoreComment = default;
        }

        _document.Tags.Add(tag);
        var isElement = tag.Kind != TagKind.Component;
        if (tag.IsSelfClosed || (isElement && HtmlElements.IsVoid(tag.Name)) || tag.Is("doctype"))
        {
            return;
        }

        if (_region.Kind == RegionKind.Code)
        {
            Enter(new Region(RegionKind.Element) { Tag = tag.Name });
        }

        _element = tag;
        _region.Depth += IsOfRegion(tag.Name) ? 1 : 0;
        if (isElement && HtmlElements.IsRaw(tag.Name))
        {
            RawContent(tag);
        }
    }

    private void RawContent(Tag tag)
    {
        var found = _text.IndexOf("</" + tag.Name, _at, StringComparison.OrdinalIgnoreCase);
        var content = TextSpan.FromBounds(_at, found < 0 ? _text.Length : found);
        var type = tag.Find("type")?.Value.In(_text) ?? "script";
        if (tag.Is("style"))
        {
            _document.Styles.Add(content);
        }
        else if (tag.Is("script") && (type.EndsWithIgnoreCase("script") || type == "module"))
        {
            _document.AddScript(content, _cancellation);
        }
        else
        {
            _document.Mentions.Add(content);
        }

        while (_isRazor && _at < content.End && _text.IndexOf('@', _at, content.End - _at) is >= 0 and var mark)
        {
            _at = mark;
            if (_text.At(_at + 1) == '@' || RazorCode.IsAddress(_text, _at))
            {
                _at += 2;
            }
            else
            {
                Expression();
            }
        }

        _at = Math.Max(_at, content.End);
    }

    private void Comment(string opener, string closer)
    {
        EndCode();
        var start = _at;
        _at = _text.IndexAfter(start + opener.Length, closer);
        if (_text.HasAtIgnoreCase(_at - closer.Length, closer))
        {
            _document.Comments.Add(TextSpan.FromBounds(start, _at));
        }
        else
        {
            _document.IsHalfTyped = true;
        }

        if (_document.Silences.ReadComment(_text, start + opener.Length))
        {
            _ignoreComment = TextSpan.FromBounds(start, _at);
        }
    }

    private bool IsOfRegion(string tag) => tag.Equals(_region.Tag, StringComparison.OrdinalIgnoreCase);

    private void Enter(Region inner)
    {
        _outer.Push(_region);
        _region = inner;
    }

    private void Leave() => _region = _outer.Pop();

    private sealed class Region(RegionKind kind)
    {
        public RegionKind Kind => kind;

        public string? Tag { get; init; }

        /// <summary>Whether it is a block that can declare methods.</summary>
        public bool CanDeclareMethods { get; init; }

        /// <summary>Open braces in code, and open tags of its own name in an element.</summary>
        public int Depth { get; set; }

        /// <summary>Open parentheses in code.</summary>
        public int Parentheses { get; set; }

        /// <summary>Only here is a &lt; a tag, and not a comparison or a type argument.</summary>
        public bool IsAtStatement { get; set; }
    }
}
