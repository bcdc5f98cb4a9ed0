using System.Text.RegularExpressions;
using BemGen.Code;
using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>Reads one attribute, with the classes and the C# in its value.</summary>
internal sealed class AttributeReader(
    Document document,
    Lexer lexer,
    CodeClassFinder places,
    CancellationToken cancellation
)
{
    private const char NoQuote = ' ';

    // Prose, and the geometry of SVG.
    private static readonly HashSet<string> WithoutNames = new(
        ["title", "alt", "placeholder", "aria-label", "d", "points", "viewBox"],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly Regex Template = new(@"\{\{(?:#|[^{}\s]{0,200}\s)|\{%|<%", RegexOptions.CultureInvariant);

    private readonly string _text = document.Text;
    private readonly bool _isRazor = document.Kind.IsRazor();

    /// <summary>Returns the position after the attribute.</summary>
    public int Read(int start, Tag tag)
    {
        if (
            _isRazor
            && _text[start] == '@'
            && (
                _text.At(start + 1) is '*' or '('
                || RazorCode.StartsStatement(_text, start + 1)
                || StartsCall(start + 1)
            )
        )
        {
            return ReadLooseCode(start, tag);
        }

        var nameEnd = _text.SkipWhile(start + 1, static c =>
            !char.IsWhiteSpace(c) && c is not ('=' or '>' or '<' or '/')
        );
        var name = _text[start..nameEnd];
        var equals = _text.SkipSpace(nameEnd);
        var hasValue = _text.At(equals) == '=';
        NoteName(name, hasValue, tag);
        if (!hasValue)
        {
            tag.BareAttributes.Add(name);
            return nameEnd;
        }

        var valueStart = _text.SkipSpace(equals + 1);
        var quote = _text.At(valueStart) is '"' or '\'' ? _text[valueStart++] : NoQuote;
        var attribute = Scan(name, valueStart, quote);
        tag.Attributes.Add(attribute);
        if (attribute.Code.Count > 0)
        {
            tag.MakeDynamic();
        }

        if (ClientAttributes.TryRead(document, tag, attribute, cancellation))
        {
            ReadCode(attribute);
        }
        else if (tag.Kind == TagKind.Component && ClassNames.IsClassFunction(name))
        {
            ReadFunction(attribute);
        }
        else if (ClassNames.IsClassAttribute(name, tag.Kind == TagKind.Component))
        {
            ReadClasses(attribute, tag);
        }
        else
        {
            ReadOther(attribute, tag);
        }

        return Math.Min(attribute.Value.End + (quote == NoQuote ? 0 : 1), _text.Length);
    }

    // As in <h1 @Html.EditAttributes(x => x.Title)>. A directive attribute such as @onclick has no arguments.
    private bool StartsCall(int start) =>
        _text.At(_text.SkipWhile(start, static c => Scanning.IsIdentifierChar(c) || c == '.')) == '(';

    private int ReadLooseCode(int start, Tag tag)
    {
        var end = SkipCode(start);
        if (_text[start + 1] != '*')
        {
            tag.HasSplat = true;
            lexer.ReadApart(start + 1, end);
        }

        return end;
    }

    private void NoteName(string name, bool hasValue, Tag tag)
    {
        if (_isRazor && name[0] == '@' && !name.StartsWithOrdinal("@@"))
        {
            tag.HasSplat |= name == "@attributes" || (!hasValue && document.Kind == DocumentKind.View);
            tag.MakeDynamic();
        }
        else if (document.Kind == DocumentKind.View && HtmlElements.IsHelperAttribute(name))
        {
            tag.Kind = TagKind.Helper;
        }
    }

    private TagAttribute Scan(string name, int start, char quote)
    {
        List<TextSpan>? code = null;
        var at = SkipPlainStart(name, start, quote);
        while (at < _text.Length && !EndsValue(at, quote))
        {
            if (!_isRazor || _text[at] != '@' || RazorCode.IsAddress(_text, at))
            {
                at = _isRazor && name[0] == '@' && _text[at] == '(' ? RazorCode.SkipGroup(_text, at) : at + 1;
            }
            else if (_text.At(at + 1) == '@')
            {
                at += 2;
            }
            else
            {
                var end = SkipCode(at);
                (code ??= []).Add(TextSpan.FromBounds(at + 1, end));
                at = end;
            }
        }

        return new TagAttribute(name, TextSpan.FromBounds(start, at), quote, code ?? []);
    }

    // Most values have no code, and one search finds their end.
    private int SkipPlainStart(string name, int start, char quote) =>
        quote == NoQuote || name[0] == '@' ? start : start + Math.Max(_text.AsSpan(start).IndexOfAny(quote, '@'), 0);

    private bool EndsValue(int at, char quote) =>
        quote == NoQuote
            ? char.IsWhiteSpace(_text[at]) || _text[at] == '>' || _text.HasAtIgnoreCase(at, "/>")
            : _text[at] == quote;

    private int SkipCode(int at)
    {
        if (_text.At(at + 1) == '*')
        {
            return _text.IndexAfter(at + 2, "*@");
        }

        return RazorCode.StartsStatement(_text, at + 1)
            ? RazorCode.SkipStatement(_text, at + 1)
            : RazorCode.SkipExpression(_text, at + 1);
    }

    private void ReadOther(TagAttribute attribute, Tag tag)
    {
        // A parameter that is no string takes C# without an @.
        var mayBeCode = _isRazor && (attribute.Name[0] == '@' || tag.Kind != TagKind.Plain);
        if (
            mayBeCode
            && attribute.Code.Count == 0
            && _text.IndexOf('.', attribute.Value.Start, attribute.Value.Length) >= 0
        )
        {
            lexer.ReadApart(attribute.Value.Start, attribute.Value.End);
        }

        ReadCode(attribute);
        if (!WithoutNames.Contains(attribute.Name))
        {
            document.Mentions.Add(attribute.Value);
        }
    }

    private void ReadCode(TagAttribute attribute)
    {
        foreach (var code in attribute.Code)
        {
            if (_text.At(code.Start) != '*')
            {
                lexer.ReadApart(code.Start, code.End);
            }
        }
    }

    private void ReadFunction(TagAttribute attribute)
    {
        foreach (var code in attribute.Code.DefaultIfEmpty(attribute.Value))
        {
            places.ReadClasses(lexer.ReadApart(code.Start, code.End));
        }
    }

    private void ReadClasses(TagAttribute attribute, Tag tag)
    {
        var words = new ClassWords();
        var literal = attribute.Value.Start;
        foreach (var code in attribute.Code)
        {
            AddLiteral(words, literal, code.Start - 1);
            literal = code.End;
            if (RazorCode.StartsStatement(_text, code.Start))
            {
                AddStatement(words, code);
            }
            else if (_text.At(code.Start) != '*')
            {
                AddExpression(words, code);
            }
        }

        AddLiteral(words, literal, attribute.Value.End);
        if (attribute.Code.Count == 0 && tag.Kind != TagKind.Plain)
        {
            ReadOther(attribute, tag);
        }

        var isCertain = IsClosed(attribute) && !HasTemplate(attribute);
        document.Values.Add(
            new AttributeValue(isCertain ? Evidence.Certain : Evidence.Mention, tag, attribute, words.Finish())
        );
        if (isCertain)
        {
            places.Follow(words);
        }
        else
        {
            document.Mentions.Add(attribute.Value);
        }
    }

    // An unclosed value runs on into the page's text, whose words are no classes.
    private bool IsClosed(TagAttribute attribute)
    {
        var next = _text.At(attribute.Value.End + 1);
        var mayFollowQuote = char.IsWhiteSpace(next) || next is '>' or '/' or '\0' or '@';
        return attribute.Quote == NoQuote || (attribute.Value.End < _text.Length && mayFollowQuote);
    }

    // In {{ name }} and the like, the words are variables and no classes.
    private bool HasTemplate(TagAttribute attribute) =>
        attribute.Code.Count == 0
        && _text.AsSpan(attribute.Value.Start, attribute.Value.Length).IndexOfAny('{', '<') >= 0
        && Template.IsMatch(attribute.Value.In(_text));

    private void AddLiteral(ClassWords words, int start, int end)
    {
        if (end > start)
        {
            var typed = _text[start..end];
            words.AddText(_isRazor ? typed.Replace("@@", "@") : typed, typed, start);
        }
    }

    private void AddExpression(ClassWords words, TextSpan code)
    {
        var expression = lexer.ReadApart(code.Start, code.End);
        places.AddTo(words, expression);
    }

    // What a statement writes stands in <text>, after @: or in an expression. Any one of those may be all that it
    // writes.
    private void AddStatement(ClassWords words, TextSpan statement)
    {
        List<Action> outputs = [() => { }];
        var codeStart = statement.Start;
        for (var at = statement.Start; at < statement.End; )
        {
            if (OutputAt(at, statement.End) is not var (content, end))
            {
                at = RazorCode.SkipToken(_text, at);
                continue;
            }

            lexer.ReadApart(codeStart, at);
            var pieces = _text[at] == '@' && _text[at + 1] != ':' ? [content] : CodeIn(content);
            var expressions = pieces.ConvertAll(piece =>
                (Span: piece, Tokens: lexer.ReadApart(piece.Start, piece.End))
            );
            outputs.Add(() => AddOutput(words, content, expressions));
            codeStart = at = end;
        }

        lexer.ReadApart(codeStart, statement.End);
        words.AddEither(outputs, add => add());
    }

    private (TextSpan Content, int End)? OutputAt(int at, int limit)
    {
        const string Open = "<text>";
        const string Close = "</text>";
        if (_text.HasAtIgnoreCase(at, Open))
        {
            var close = _text.IndexOf(Close, at, limit - at, StringComparison.Ordinal);
            return close < 0
                ? (new TextSpan(limit, 0), limit)
                : (TextSpan.FromBounds(at + Open.Length, close), close + Close.Length);
        }

        var next = _text.At(at + 1);
        var isTransition = _text[at] == '@' && at + 2 < limit;
        var startsOutput = next is ':' or '(' || char.IsLetter(next);
        if (!isTransition || !startsOutput || RazorCode.StartsStatement(_text, at + 1))
        {
            return null;
        }

        var end = Math.Min(next == ':' ? _text.SkipLine(at) + 1 : RazorCode.SkipExpression(_text, at + 1), limit);
        return (TextSpan.FromBounds(at + (next == ':' ? 2 : 1), end), end);
    }

    private List<TextSpan> CodeIn(TextSpan content)
    {
        List<TextSpan> code = [];
        for (var at = content.Start; at < content.End; at++)
        {
            if (_text[at] == '@' && !RazorCode.IsAddress(_text, at))
            {
                code.Add(TextSpan.FromBounds(at + 1, Math.Min(RazorCode.SkipExpression(_text, at + 1), content.End)));
                at = code[^1].End - 1;
            }
        }

        return code;
    }

    private void AddOutput(ClassWords words, TextSpan content, List<(TextSpan Span, TokenRange Tokens)> expressions)
    {
        var literal = content.Start;
        foreach (var (span, tokens) in expressions)
        {
            AddLiteral(words, literal, span.Start - 1);
            places.AddTo(words, tokens);
            literal = span.End;
        }

        AddLiteral(words, literal, content.End);
    }
}
