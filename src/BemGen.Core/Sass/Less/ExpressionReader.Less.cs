using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

// The operands that only Less has.
internal sealed partial class ExpressionReader
{
    /// <summary>Null where none of them starts here.</summary>
    private Value? ReadLessOperand()
    {
        switch (_text[_at])
        {
            case '{':
                var block = new Callable(tree.BlockAt(_at), context.Here.Scope);
                return SkipCall(Value.Callable("ruleset", block));
            case '%' when Stands("%("):
                _at++;
                return ReadCall("%");
            case '@' when !StartsInterpolation(_at):
                return ReadLookups(ReadLessVariable());
            case '.' or '#':
                return ReadMixinValue();
            default:
                return null;
        }
    }

    // In @@name, the variable's value is the name of another.
    private Value ReadLessVariable()
    {
        if (!Stands("@@"))
        {
            return ReadVariable(_at);
        }

        var name = ReadVariable(++_at);
        return name.HasUnknown ? Value.Unknown : context.Variable($"@{name}");
    }

    private Value? ReadMixinValue()
    {
        var (path, after) = LessStatements.TakePath(_text, TextSpan.FromBounds(_at, _end));
        if (
            path.Length == 0
            || after.IsEmpty
            || _text[after.Start] is not ('(' or '[')
            || CssText.IsSpace(_text[after.Start - 1])
        )
        {
            return null;
        }

        _at = after.Start;
        var mixin = LessMaps.MixinAt(path, context.Here.Scope);
        return ReadLookups(Stands("(") ? SkipCall(mixin) : mixin);
    }

    private Value ReadLookups(Value value)
    {
        while (Stands("["))
        {
            var open = _at;
            _at = Prelude.Skip(_text, _at, _end);
            var key = _text[(open + 1).._at].TrimEnd(']').Trim();
            key = key switch
            {
                ['@', '@', ..] => $"@{context.Variable(key[1..])}",
                ['$', '@', ..] => context.Variable(key[1..]).ToString(),
                _ => key.TrimStart('$'),
            };
            value = context.Lookup(value, key);
        }

        return value;
    }
}
