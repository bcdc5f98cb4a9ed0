namespace BemGen.Analyzers.Markup;

/// <summary>Finds the tags of a Razor file, and none in its C#, comments or script. One pass, no recursion.</summary>
internal sealed class MarkupReader
{
    private static readonly HashSet<string> VoidElements = new(
        ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"], StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> RawElements = new(["script", "style", "textarea"], StringComparer.OrdinalIgnoreCase);

    private readonly string _text;
    private readonly MarkupFile _file;
    private readonly TagReader _tags;
    private readonly Stack<Region> _outer = new();
    private Region _region = new(RegionKind.Page);
    private int _at;
    private bool _ignoresNext;

    private MarkupReader(string text, bool hasComponents)
    {
        (_text, _file) = (text, new MarkupFile(text));
        _tags = new TagReader(_file, hasComponents);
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

    public static MarkupFile Read(string text, bool hasComponents, CancellationToken cancellation)
    {
        var reader = new MarkupReader(text, hasComponents);
        while (reader._at < text.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            if (text[reader._at] == '@' && text.At(reader._at + 1) == '*')
            {
                reader.Comment("@*", "*@");
            }
            else if (reader._region.Kind == RegionKind.Code)
            {
                reader.StepInCode();
            }
            else
            {
                reader.StepInMarkup();
            }
        }

        return reader._file;
    }

    private void StepInMarkup()
    {
        switch (_text[_at])
        {
            case '@' when _text.At(_at + 1) == '@' || RazorCode.IsAddress(_text, _at):
                _at += 2;
                break;
            case '@' when RazorCode.StartsStatement(_text, _at + 1):
                _at++;
                Enter(new Region(RegionKind.Code));
                break;
            case '@':
                _at = RazorCode.SkipExpression(_text, _at + 1);
                break;
            case '<':
                Tag();
                break;
            case '\n' or '\r' when _region.Kind == RegionKind.Line:
                Leave();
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
            _at += 2;
            Enter(new Region(RegionKind.Line));
        }
        else if ((c == '@' && next == '<') || (c == '<' && _region.IsAtStatement))
        {
            _at += c == '@' ? 1 : 0;
            Tag();
        }
        else if (c == '@' && _region.IsAtStatement && !RazorCode.StartsStatement(_text, _at + 1))
        {
            _at = RazorCode.SkipExpression(_text, _at + 1);
        }
        else
        {
            _at = RazorCode.SkipToken(_text, _at);
            _region.Depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            var isBlank = char.IsWhiteSpace(c) || (c == '/' && next is '/' or '*');
            _region.IsAtStatement = isBlank ? _region.IsAtStatement : c is '{' or '}' or ';' or ':';
            if (c == '}' && _region.Depth <= 0 && !RazorCode.ContinuesStatement(_text, _at))
            {
                Leave();
            }
        }
    }

    private void Tag()
    {
        if (_text.Has(_at, "<!--"))
        {
            Comment("<!--", "-->");
        }
        else if (_text.At(_at + 1) == '/')
        {
            var name = TagReader.NameAt(_text, _at + 2);
            _at = _text.SkipWhile(_at + 2 + name.Length, static c => c is not ('>' or '<'));
            _at += _text.At(_at) == '>' ? 1 : 0;
            if (IsOfRegion(name) && --_region.Depth == 0)
            {
                Leave();
            }
        }
        else if (char.IsLetter(_text.At(_at + 1)) || _text.At(_at + 1) is '!' or '@')
        {
            StartTag();
        }
        else
        {
            _at++;
        }
    }

    private void StartTag()
    {
        var tag = _tags.Read(_at, _ignoresNext);
        (_at, _ignoresNext) = (tag.End, false);
        if (tag.IsSelfClosed || (!tag.IsComponent && VoidElements.Contains(tag.Name)))
        {
            return;
        }

        if (_region.Kind == RegionKind.Code)
        {
            Enter(new Region(RegionKind.Element) { Tag = tag.Name });
        }

        _region.Depth += IsOfRegion(tag.Name) ? 1 : 0;
        if (!tag.IsComponent && RawElements.Contains(tag.Name))
        {
            _at = _text.IndexOf("</" + tag.Name, _at, StringComparison.OrdinalIgnoreCase) is >= 0 and var end ? end : _text.Length;
            var contents = _text.Has(tag.Start + 1, "style") ? _file.Styles : _text.Has(tag.Start + 1, "script") ? _file.Scripts : null;
            contents?.Add(TextSpan.FromBounds(tag.End, _at));
        }
    }

    private void Comment(string opener, string closer)
    {
        var word = _text.SkipSpace(_at + opener.Length);
        _at = _text.After(_at + opener.Length, closer);
        bool Says(string directive) => _text.Has(word, directive) && _text.SkipIdentifier(word + directive.Length) == word + directive.Length;
        _file.IsIgnored |= Says("bem-ignore-file");
        _ignoresNext |= Says("bem-ignore");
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

        /// <summary>Open braces in code, and open tags of its own name in an element.</summary>
        public int Depth { get; set; }

        /// <summary>Only here is a &lt; a tag, and not a comparison or a type argument.</summary>
        public bool IsAtStatement { get; set; }
    }
}
