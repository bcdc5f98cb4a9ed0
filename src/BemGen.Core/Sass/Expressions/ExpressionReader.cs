using System.Globalization;
using System.Text;
using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>
/// Evaluates an expression straight from its text. What it does not understand is unknown, never an error.
/// </summary>
internal sealed partial class ExpressionReader(SourceTree tree, TextSpan span, IValueContext context)
{
    // Operators by precedence, lowest first.
    private static readonly string[][] Precedence =
    [
        ["or"],
        ["and"],
        ["==", "!=", "=<", "<=", ">=", "<", ">", "="],
        ["+", "-"],
        ["*", "/", "%"],
    ];

    private readonly string _text = tree.Text;
    private readonly int _end = span.End;
    private int _at = span.Start;
    private bool _failed;

    // Above zero in a branch that is not taken, where a function must not be called: it may be the one that is running.
    private int _untaken;

    /// <summary>
    /// Moves past white space and comments, and gives the character there. Zero at the end, or after a failure.
    /// </summary>
    private char SkipToNext()
    {
        _at = CssText.SkipTrivia(_text, _at, _end);
        return _at < _end && !_failed ? _text[_at] : '\0';
    }

    public Value ReadAll()
    {
        var value = ReadCommaList(ReadSpaceList());
        return SkipToNext() != '\0' || _failed ? Value.Unknown : value;
    }

    /// <summary>Reads what stands between the parentheses of a call.</summary>
    public List<Argument> ReadAllArguments()
    {
        var hasSemicolons = tree.IsLess && Prelude.Find(_text, span, ';') >= 0;
        var arguments = ReadArguments(isIf: false, commasMakeLists: hasSemicolons);
        return SkipToNext() != '\0' || _failed ? [Argument.OpenEnded] : arguments;
    }

    /// <summary>Reads the interpolation that the span starts with, and says where it ends.</summary>
    public Value ReadInterpolation(out int end)
    {
        var value = ReadInterpolation();
        end = _failed ? Prelude.Skip(_text, span.Start + 1, _end) : _at;
        return _failed ? Value.Unknown : value;
    }

    private Value ReadCommaList(Value first)
    {
        if (SkipToNext() != ',')
        {
            return first;
        }

        List<Value> items = [first];
        while (Take(',') && StartsValue())
        {
            items.Add(ReadSpaceList());
        }

        return Value.List(items, ", ");
    }

    private Value ReadSpaceList()
    {
        var first = ReadBinary(0);
        List<Value>? items = null;
        while (StartsValue())
        {
            (items ??= [first]).Add(ReadBinary(0));
        }

        return items is null ? first : Value.List(items, " ");
    }

    private bool StartsValue() =>
        SkipToNext() is not ('\0' or ',' or ';' or ':' or ')' or ']' or '}') && !Stands("...");

    private Value ReadBinary(int lowest)
    {
        var left = ReadOperand();
        while (PeekOperator(lowest) is ({ } op, var level))
        {
            _at += op.Length;
            left = tree.IsLess && op is "or" or "and" ? Value.From(left.IsKeywordTrue) : left;
            var isDecided = (op == "or" && left.IsTrue == true) || (op == "and" && left.IsTrue == false);
            _untaken += isDecided ? 1 : 0;
            var right = ReadBinary(level + 1);
            _untaken -= isDecided ? 1 : 0;
            context.Budget.Spend((left.Size + right.Size) / 16);
            left = Operators.Apply(op, left, right);
        }

        return left;
    }

    private (string? Operator, int Level) PeekOperator(int lowest)
    {
        var c = SkipToNext();
        for (var level = lowest; level < Precedence.Length && c != '\0'; level++)
        {
            foreach (var op in Precedence[level])
            {
                if (op[0] == c && Stands(op))
                {
                    // "1 -2" is a list of two, and "a order" has no "or" in it.
                    var after = _at + op.Length < _end ? _text[_at + op.Length] : '\0';
                    var isNone =
                        level < 2
                            ? CssText.IsNameChar(after)
                            : op == "-" && CssText.IsSpace(_text[_at - 1]) && !CssText.IsSpace(after);
                    return (isNone ? null : op, level);
                }
            }
        }

        return default;
    }

    private Value ReadOperand()
    {
        if (!context.Budget.TryEnter())
        {
            return Fail();
        }

        var c = SkipToNext();
        var value = c switch
        {
            '(' => ReadParentheses(')'),
            '[' => ReadParentheses(']'),
            '"' or '\'' => ReadString(),
            '&' when Take('&') => context.Here.Rule?.AsValue ?? Value.Null,
            '{' or '.' or '#' or '%' or '@' when tree.IsLess && ReadLessOperand() is { } operand => operand,
            '~' or '+' when Take(c) => ReadOperand(),
            _ when StartsNumber() => ReadNumber(),
            '-' when !CssText.StartsIdent(_text, _at, _end) && !StartsInterpolation(_at + 1) && Take('-') => Negate(
                ReadOperand()
            ),
            '$' when !tree.IsLess => ReadVariable(_at),
            _ => ReadWord(),
        };
        context.Budget.Leave();
        return value;
    }

    private static Value Negate(Value value) =>
        value.Kind == ValueKind.Number ? Value.From(0 - value.Amount, value.Text)
        : value.IsUnknown ? value
        : Value.From($"-{value}");

    private Value ReadParentheses(char closer)
    {
        _at++;
        if (Take(closer))
        {
            return Value.List([], " ");
        }

        var first = ReadSpaceList();
        var value = SkipToNext() == ':' ? ReadMap(first) : ReadCommaList(first);
        return Take(closer) ? value : Fail();
    }

    private Value ReadMap(Value key)
    {
        List<Value> entries = [];
        while (Take(':'))
        {
            entries.Add(Value.Entry(key, ReadSpaceList()));
            key = Take(',') && StartsValue() ? ReadSpaceList() : key;
        }

        return Value.Map(entries);
    }

    private Value ReadString()
    {
        var quote = _text[_at++];
        var result = new StringBuilder();
        while (_at < _end && _text[_at] != quote && !_failed)
        {
            if (StartsInterpolation(_at))
            {
                result.Append(ReadInterpolation());
                continue;
            }

            // Sass reads a string's escapes, so "\\:" puts \: in a selector; Less keeps them.
            var isEscape = _text[_at] == '\\';
            var end = isEscape ? CssText.SkipEscape(_text, _at, _end) : _at + 1;
            if (isEscape && !tree.IsLess)
            {
                result.Append(CssText.Unescape(_text, _at, end));
            }
            else
            {
                result.Append(_text, _at, end - _at);
            }

            _at = end;
        }

        context.Budget.Spend(result.Length / 16);
        return _at++ < _end ? Value.From(result.ToString()) : Fail();
    }

    private bool StartsNumber()
    {
        var at = SkipToNext() == '-' ? _at + 1 : _at;
        at += at < _end && _text[at] == '.' ? 1 : 0;
        return at < _end && CssText.IsDigit(_text[at]);
    }

    private Value ReadNumber()
    {
        var start = _at++;
        while (_at < _end && (CssText.IsDigit(_text[_at]) || (_text[_at] == '.' && !Stands(".."))))
        {
            _at++;
        }

        var unitStart = _at;
        if (Stands("%"))
        {
            _at++;
        }
        else if (_at < _end && (CssText.IsNameStart(_text[_at]) || _text[_at] == '\\'))
        {
            _at = CssText.SkipName(_text, _at, _end);
        }

        return double.TryParse(
            _text[start..unitStart],
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var amount
        )
            ? Value.From(amount, _text[unitStart.._at])
            : Value.Unknown;
    }

    private Value ReadVariable(int start)
    {
        _at = CssText.SkipName(_text, _at + 1, _end);
        return context.Variable(_text[start.._at]);
    }

    private Value ReadWord()
    {
        var start = _at;
        var hasMark = SkipToNext() is '#' or '!' || (SkipToNext() == '.' && tree.IsLess);
        _at = CssText.SkipName(_text, hasMark && !StartsInterpolation(_at) ? _at + 1 : _at, _end);
        if (StartsInterpolation(_at))
        {
            return ReadInterpolatedWord(start);
        }

        if (Stands(".$"))
        {
            _at++;
            return ReadVariable(start);
        }

        _at = Stands(".") && CssText.StartsIdent(_text, _at + 1, _end) ? CssText.SkipName(_text, _at + 1, _end) : _at;
        return _text[start.._at] switch
        {
            "" => Fail(),
            "not" => Value.From(!Truth(ReadOperand())),
            var name when Stands("(") => ReadCall(name),
            "true" => Value.True,
            "false" => Value.False,
            "null" when !tree.IsLess => Value.Null,
            var word => Value.From(word),
        };
    }

    private Value ReadInterpolatedWord(int start)
    {
        var word = new StringBuilder(_text[start.._at]);
        while (StartsInterpolation(_at) && !_failed)
        {
            word.Append(ReadInterpolation());
            start = _at;
            _at = CssText.SkipName(_text, _at, _end);
            word.Append(_text, start, _at - start);
        }

        context.Budget.Spend(word.Length / 16);
        return Stands("(") ? SkipCall(Value.Opaque("string")) : Value.From(word.ToString());
    }

    private Value ReadInterpolation()
    {
        _at += 2;
        var start = _at;
        var value = tree.IsLess
            ? context.Variable("@" + _text[start..(_at = CssText.SkipName(_text, _at, _end))])
            : ReadCommaList(ReadSpaceList());
        context.Budget.Spend(value.Size / 16);
        return Take('}') ? value : Fail();
    }

    private bool? Truth(Value value) => tree.IsLess ? value.IsKeywordTrue : value.IsTrue;

    private bool StartsInterpolation(int at) =>
        at + 1 < _end && _text[at + 1] == '{' && _text[at] == (tree.IsLess ? '@' : '#');

    private bool Stands(string text) =>
        _at + text.Length <= _end && string.CompareOrdinal(_text, _at, text, 0, text.Length) == 0;

    private bool Take(char c)
    {
        var stands = SkipToNext() == c;
        _at += stands ? 1 : 0;
        return stands;
    }

    private Value Fail()
    {
        (_failed, _at) = (true, Math.Min(_at, _end));
        return Value.Unknown;
    }
}
