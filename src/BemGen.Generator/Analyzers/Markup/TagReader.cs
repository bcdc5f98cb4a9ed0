using BemGen.Analyzers.Words;

namespace BemGen.Analyzers.Markup;

internal readonly record struct StartTag(string Name, int Start, int End, bool IsComponent, bool IsSelfClosed);

/// <summary>Reads one start tag, and notes its attributes that hold classes.</summary>
internal sealed class TagReader(MarkupFile file, bool hasComponents)
{
    private static readonly HashSet<string> ComponentAttributes = new(["Class", "CssClass", "ActiveClass", "Mix"], StringComparer.OrdinalIgnoreCase);

    private readonly string _text = file.Text;

    public static string NameAt(string text, int index)
    {
        // <!p> tells Razor that the element is no tag helper.
        index += text.At(index) == '!' ? 1 : 0;
        return index >= text.Length ? "" : text[index..text.SkipWhile(index, static c => !char.IsWhiteSpace(c) && c is not ('>' or '/' or '<'))];
    }

    public StartTag Read(int start, bool isIgnored)
    {
        var name = NameAt(_text, start + 1);
        var component = hasComponents && name.Any(char.IsLower) && char.IsUpper(name.At(name.LastIndexOf('.') + 1)) ? name : null;
        var at = _text.SkipSpace(start + 1 + (_text[start + 1] == '!' ? 1 : 0) + name.Length);
        while (at < _text.Length && _text[at] is not ('>' or '<'))
        {
            at = _text.SkipSpace(ReadAttribute(at, component, isIgnored));
        }

        var span = TextSpan.FromBounds(start, _text.At(at) == '>' ? at + 1 : at);
        if (isIgnored)
        {
            file.IgnoredTags.Add(span);
        }

        file.LinksRemoteStyles |= name.Equals("link", StringComparison.OrdinalIgnoreCase) && IsRemoteStylesheet(file.Slice(span));
        return new StartTag(name, start, span.End, component is not null, _text.At(at - 1) == '/');
    }

    private static bool IsRemoteStylesheet(string link) => link.Contains("stylesheet") && link.Contains("//") && !link.Contains("font");

    private int ReadAttribute(int start, string? component, bool isIgnored)
    {
        if (_text[start] == '@' && (_text.At(start + 1) is '*' or '(' || RazorCode.StartsStatement(_text, start + 1)))
        {
            return SkipCode(start);
        }

        var nameEnd = _text.SkipWhile(start + 1, static c => !char.IsWhiteSpace(c) && c is not ('=' or '>' or '<' or '/'));
        var equals = _text.SkipSpace(nameEnd);
        if (_text.At(equals) != '=')
        {
            return nameEnd;
        }

        var name = _text[start..nameEnd];
        var isChecked = component is null ? name.Equals("class", StringComparison.OrdinalIgnoreCase) : ComponentAttributes.Contains(name);
        var words = isChecked || name.IndexOf("class", StringComparison.OrdinalIgnoreCase) >= 0 ? new ClassWords() : null;
        var code = words is null ? null : new List<TextSpan>();

        var valueStart = _text.SkipSpace(equals + 1);
        var quote = _text.At(valueStart) is '"' or '\'' ? _text[valueStart++] : ' ';
        var valueEnd = ReadValue(valueStart, quote, isCode: name[0] == '@', words, code);

        // A value that is never closed has swallowed prose, which must not be judged.
        var isClosed = quote == ' ' || (valueEnd < _text.Length && _text.At(valueEnd + 1) is var next && (char.IsWhiteSpace(next) || next is '>' or '/' or '\0' or '@'));
        if (words is not null && code is not null)
        {
            file.Attributes.Add(new ClassAttribute(component, isChecked && isClosed && !isIgnored, TextSpan.FromBounds(valueStart, valueEnd), words.Finish(), code));
        }

        return quote == ' ' ? valueEnd : Math.Min(valueEnd + 1, _text.Length);
    }

    private int ReadValue(int at, char quote, bool isCode, ClassWords? words, List<TextSpan>? code)
    {
        var literal = at;
        while (at < _text.Length && !EndsValue(at, quote))
        {
            if (_text[at] != '@' || RazorCode.IsAddress(_text, at))
            {
                at = isCode && _text[at] == '(' ? RazorCode.SkipGroup(_text, at) : at + 1;
            }
            else if (_text.At(at + 1) == '@')
            {
                at += 2;
            }
            else
            {
                AddLiteral(words, literal, at);
                var span = TextSpan.FromBounds(at + 1, literal = at = SkipCode(at));
                if (words is not null && _text.At(span.Start) != '*')
                {
                    code?.Add(span);
                    AddCode(words, span);
                }
            }
        }

        AddLiteral(words, literal, at);
        return at;
    }

    private bool EndsValue(int at, char quote) =>
        quote == ' ' ? char.IsWhiteSpace(_text[at]) || _text[at] == '>' || _text.Has(at, "/>") : _text[at] == quote;

    private int SkipCode(int at) =>
        _text.At(at + 1) == '*' ? _text.After(at + 2, "*@")
        : RazorCode.StartsStatement(_text, at + 1) ? RazorCode.SkipStatement(_text, at + 1)
        : RazorCode.SkipExpression(_text, at + 1);

    private void AddLiteral(ClassWords? words, int start, int end)
    {
        if (words is not null && _text[start..end] is { Length: > 0 } typed)
        {
            words.AddText(typed.Replace("@@", "@"), typed, start);
        }
    }

    private void AddCode(ClassWords words, TextSpan span)
    {
        if (RazorCode.StartsStatement(_text, span.Start))
        {
            file.Scripts.Add(span);
            words.AddUnknown();
        }
        else
        {
            ExpressionWords.Add(words, file.Slice(span), span.Start);
        }
    }
}
