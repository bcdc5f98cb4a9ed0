using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Puts the values of a selector's interpolations in their places.</summary>
internal static class Interpolation
{
    public static MappedText Fill(TextSpan selector, Frame frame, Evaluator values, int maxLength)
    {
        var text = frame.Tree.Text;
        var result = new MappedText();
        for (var at = selector.Start; at < selector.End && result.Origins.Count <= maxLength; )
        {
            if (ReadValue(TextSpan.FromBounds(at, selector.End), frame, values) is ({ } value, var end))
            {
                var filled = value.ToString();
                var isPassed = values.Read.HasFlag(Sources.Passed);
                result.HasUnknown |= filled.IndexOf(SelectorReader.Unknown) >= 0;
                result.HasSwitchedOff |= value.IsTrue == false && values.Read == Sources.Setting;
                result.Append(
                    filled,
                    new Origin(TextSpan.FromBounds(at, end), isPassed ? Provenance.Passed : Provenance.Typed)
                );
                at = end;
                continue;
            }

            for (end = text[at] == '\\' ? CssText.SkipEscape(text, at, selector.End) : at + 1; at < end; at++)
            {
                result.Append(text[at], new Origin(new TextSpan(at, 1), Provenance.Typed));
            }
        }

        return result;
    }

    private static (Value? Value, int End) ReadValue(TextSpan rest, Frame frame, Evaluator values)
    {
        var (text, at) = (frame.Tree.Text, rest.Start);
        if (rest.Length < 2)
        {
            return default;
        }

        if (text[at + 1] == '{' && text[at] == (frame.Tree.IsLess ? '@' : '#'))
        {
            return values.Interpolate(rest, frame);
        }

        // PostCSS writes $name and $(name).
        var hasParentheses = text[at + 1] == '(';
        var name = hasParentheses ? at + 2 : at + 1;
        if (text[at] != '$' || !CssText.StartsIdent(text, name, rest.End))
        {
            return default;
        }

        var end = CssText.SkipName(text, name, rest.End);
        return (values.Variable("$" + text[name..end], frame), hasParentheses ? Math.Min(end + 1, rest.End) : end);
    }
}
