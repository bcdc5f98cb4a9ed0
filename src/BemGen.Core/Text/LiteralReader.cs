using System.Globalization;
using System.Text;

namespace BemGen.Text;

/// <summary>
/// Reads JSON with comments and trailing commas, or the one literal of a script, which may also have bare names and
/// single quotes. It runs no code. Libraries do not serve here: they keep no positions, and rename needs those.
/// </summary>
internal sealed class LiteralReader
{
    private const int MaxDepth = 64;
    private const string Export = "module.exports";

    private readonly string _text;
    private readonly bool _isScript;
    private int _at;

    private LiteralReader(string text, bool isScript) => (_text, _isScript) = (text, isScript);

    /// <summary>Moves past white space and comments, and gives the character there.</summary>
    private char SkipToNext()
    {
        _at = _text.SkipSpace(_at);
        while (_text.At(_at) == '/' && _text.At(_at + 1) is '/' or '*')
        {
            _at = _text.SkipSpace(_text[_at + 1] == '/' ? _text.SkipLine(_at) : _text.IndexAfter(_at + 2, "*/"));
        }

        return _text.At(_at);
    }

    private bool SkipToEnd() => SkipToNext() == '\0' && _at >= _text.Length;

    /// <summary>Null for a text with nothing but comments.</summary>
    /// <exception cref="LiteralException">It is malformed, or is code.</exception>
    public static Literal? Read(string text, bool isScript = false)
    {
        var reader = new LiteralReader(text, isScript);
        if (reader.SkipToEnd())
        {
            return null;
        }

        if (isScript && text.HasAtIgnoreCase(reader._at, Export))
        {
            reader._at += Export.Length;
            reader.Expect('=');
        }

        var value = reader.ReadValue(0);
        _ = isScript && reader.Take(';');
        return reader.SkipToEnd() ? value : throw reader.Unexpected("the end of the file");
    }

    private Literal ReadValue(int depth)
    {
        if (depth > MaxDepth)
        {
            throw new LiteralException($"It nests deeper than {MaxDepth} levels.", _at);
        }

        if (_isScript && Take('('))
        {
            var inner = ReadValue(depth + 1);
            Expect(')');
            return inner;
        }

        return SkipToNext() switch
        {
            '{' => ReadChildren(LiteralKind.Object, '}', () => ReadProperty(depth + 1)),
            '[' => ReadChildren(LiteralKind.Array, ']', () => ReadValue(depth + 1)),
            _ when StartsString() => ReadString(),
            _ => ReadWord(),
        };
    }

    private Literal ReadChildren(LiteralKind kind, char closer, Func<Literal> readChild)
    {
        var parent = new Literal(kind, new TextSpan(_at++, 1));
        while (!Take(closer))
        {
            parent.Children.Add(readChild());
            if (SkipToNext() != closer)
            {
                Expect(',');
            }
        }

        return parent;
    }

    private Literal ReadProperty(int depth)
    {
        var name = StartsString() ? ReadString() : ReadBareName();
        Expect(':');
        return ReadValue(depth) with { Name = name.Text, NameSpan = name.Span };
    }

    private Literal ReadBareName()
    {
        var span = TextSpan.FromBounds(_at, _text.SkipWhile(_at, c => char.IsLetterOrDigit(c) || c is '_' or '$'));
        if (!_isScript || span.IsEmpty)
        {
            throw Unexpected(_isScript ? "a property's name" : "a property's name in double quotes");
        }

        _at = span.End;
        return new Literal(LiteralKind.String, span, span.In(_text));
    }

    private Literal ReadWord()
    {
        var span = TextSpan.FromBounds(
            _at,
            _text.SkipWhile(_at, c => char.IsLetterOrDigit(c) || c is '-' or '+' or '.')
        );
        var word = span.In(_text);
        var isNumber =
            word.Any(char.IsDigit) && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        var value = word switch
        {
            "true" => new Literal(LiteralKind.True, span),
            "false" => new Literal(LiteralKind.False, span),
            "null" => new Literal(LiteralKind.Null, span),
            _ => isNumber ? new Literal(LiteralKind.Number, span, word) : throw Unexpected("a value"),
        };
        _at = span.End;
        return value;
    }

    private bool StartsString() => SkipToNext() == '"' || (_isScript && SkipToNext() == '\'');

    private Literal ReadString()
    {
        var quote = _text[_at++];
        var start = _at;
        var value = new StringBuilder();
        while (_text.At(_at) != quote)
        {
            if (_at >= _text.Length || _text[_at] is '\n' or '\r')
            {
                throw new LiteralException("A string is not closed on its line.", start);
            }

            value.Append(_text[_at] == '\\' ? ReadEscape() : _text[_at++]);
        }

        var text = value.ToString();
        var isWhole = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
        return isWhole
            ? new Literal(LiteralKind.String, TextSpan.FromBounds(start, _at++), text)
            : throw new LiteralException("A string holds half of a character.", start);
    }

    private char ReadEscape()
    {
        var escaped = _text.At(_at + 1);
        _at = Math.Min(_at + 2, _text.Length);
        if (escaped != 'u')
        {
            return escaped switch
            {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'b' => '\b',
                'f' => '\f',
                _ => escaped,
            };
        }

        var digits = _text[_at..Math.Min(_at + 4, _text.Length)];
        var code =
            digits.Length == 4 && digits.All(Uri.IsHexDigit)
                ? Convert.ToInt32(digits, 16)
                : throw Unexpected("four hexadecimal digits");
        _at += digits.Length;
        return (char)code;
    }

    private bool Take(char c)
    {
        var stands = SkipToNext() == c;
        _at += stands ? 1 : 0;
        return stands;
    }

    private void Expect(char c)
    {
        if (!Take(c))
        {
            throw Unexpected($"'{c}'");
        }
    }

    private LiteralException Unexpected(string wanted)
    {
        var found =
            _at < _text.Length
                ? $"'{_text[_at..Math.Max(Math.Min(_text.SkipIdentifier(_at), _at + 40), _at + 1)]}'"
                : "nothing";
        return new LiteralException($"It has {found} where {wanted} belongs.", _at);
    }
}
