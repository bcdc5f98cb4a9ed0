using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

// Calls and their arguments.
internal sealed partial class ExpressionReader
{
    private Value ReadCall(string name)
    {
        if (_untaken > 0 || name is "url" or "calc" or "var" or "env" or "expression")
        {
            return SkipCall(Value.Opaque(name == "calc" ? "calculation" : "string"));
        }

        var open = _at++;
        if (
            name == "if"
            && (
                _text.HasAtIgnoreCase(CssText.SkipTrivia(_text, _at, _end), "sass(")
                || _text.HasAtIgnoreCase(CssText.SkipTrivia(_text, _at, _end), "not sass(")
            )
        )
        {
            return ReadClauses(open);
        }

        var arguments = ReadArguments(isIf: name == "if", commasMakeLists: false);
        if (!Take(')'))
        {
            return GiveUpCall(open);
        }

        return (name, arguments) switch
        {
            ("sass", [var condition]) => condition.Value,
            ("if", [var condition, var then, ..]) => Truth(condition.Value) switch
            {
                true => then.Value,
                false => arguments is [_, _, var otherwise] ? otherwise.Value : Value.From(""),
                null => arguments is [_, _, var otherwise] ? Value.Either(then.Value, otherwise.Value) : Value.Unknown,
            },
            _ => context.Call(name, arguments),
        };
    }

    // The form of CSS: if(sass($a): b; else: c).
    private Value ReadClauses(int open)
    {
        Value? result = null;
        while (StartsValue())
        {
            var condition = ReadSpaceList().IsTrue;
            var isUntaken = result is not null || condition != true;
            _untaken += isUntaken ? 1 : 0;
            var value = Take(':') ? ReadCommaList(ReadSpaceList()) : Fail();
            _untaken -= isUntaken ? 1 : 0;
            result ??= condition switch
            {
                true => value,
                null => Value.Unknown,
                false => null,
            };
            Take(';');
        }

        return Take(')') ? result ?? Value.Null : GiveUpCall(open);
    }

    // Arguments that cannot be parsed make only this call unknown, and not the map around it.
    private Value GiveUpCall(int open)
    {
        (_at, _failed) = (open, false);
        return SkipCall(Value.Unknown);
    }

    private Value SkipCall(Value result)
    {
        var open = _at;
        _at = Prelude.Skip(_text, _at, _end);
        context.Budget.Spend((_at - open) / 16);
        return result;
    }

    private List<Argument> ReadArguments(bool isIf, bool commasMakeLists)
    {
        List<Argument> arguments = [];
        while (StartsValue())
        {
            var name = TakeArgumentName();
            var isUntaken = isIf && arguments.Count > 0 && Truth(arguments[0].Value) != (arguments.Count == 1);
            _untaken += isUntaken ? 1 : 0;
            var value = commasMakeLists ? ReadCommaList(ReadSpaceList()) : ReadSpaceList();
            _untaken -= isUntaken ? 1 : 0;
            if (SkipToNext() == '.' && Stands("..."))
            {
                _at += "...".Length;
                context.Budget.Spend(value.Items.Count);
                arguments.AddRange(Spread(value));
            }
            else
            {
                arguments.Add(new Argument(name, value));
            }

            if (!Take(',') && !Take(';'))
            {
                break;
            }
        }

        return arguments;
    }

    private static IEnumerable<Argument> Spread(Value value) =>
        value switch
        {
            { IsUnknown: true, TypeName: null } => [Argument.OpenEnded],
            { Kind: ValueKind.Map } => value.Items.Select(entry => new Argument($"${entry.Items[0]}", entry.Items[1])),
            _ => value
                .AsList.Select(item => new Argument(null, item))
                .Concat(value.Keywords is { } named ? Spread(named) : []),
        };

    private string? TakeArgumentName()
    {
        var start = _at;
        var end = SkipToNext() is '$' or '@' ? CssText.SkipName(_text, _at + 1, _end) : _at;
        _at = end;
        if (end > start && Take(':'))
        {
            return _text[start..end];
        }

        _at = start;
        return null;
    }
}
