using BemGen.Inputs;

namespace BemGen.Css;

/// <summary>A <c>@define</c> comment: the rules after it belong to one block.</summary>
/// <param name="Block">With or without its prefix.</param>
/// <param name="IsWeak">Other blocks' classes may stand after a combinator.</param>
internal sealed record Definition(string Block, bool IsWeak)
{
    /// <summary>From what follows <c>@define</c>. Null for <c>utilities</c>, which are no block.</summary>
    public static Definition? Parse(string text)
    {
        var start = text.SkipSpace(0);
        var end = CssText.SkipName(text, start, text.Length);
        var rest = text[end..].TrimStart();
        var isWeak = rest.StartsWithOrdinal(";") && rest[1..].TrimStart().StartsWithOrdinal("weak");
        return text[start..end] is "" or "utilities" ? null : new Definition(text[start..end], isWeak);
    }

    /// <summary>The first fault of each selector in a list, whose <c>&amp;</c> are still as typed.</summary>
    public List<(TextSpan Span, string Cause)> Faults(
        string text,
        TextSpan list,
        SelectorPart[] parts,
        bool isNested,
        Convention convention
    )
    {
        List<(TextSpan, string)> faults = [];
        var next = 0;
        foreach (var selector in Prelude.Split(text, list, ','))
        {
            var first = next;
            while (next < parts.Length && parts[next].Start < selector.End)
            {
                next++;
            }

            List<SelectorPart> own = [.. parts.Skip(first).Take(next - first).Where(part => !part.IsNegated)];
            if (FaultOf(text, selector, own, isNested, convention) is { } fault)
            {
                faults.Add(fault);
            }
        }

        return faults;
    }

    private (TextSpan, string)? FaultOf(
        string text,
        TextSpan selector,
        List<SelectorPart> parts,
        bool isNested,
        Convention convention
    )
    {
        string NameOf(SelectorPart part) => CssText.Unescape(text, part.Start + 1, part.End);
        bool IsOwn(SelectorPart part) => part.IsParent || IsClassOfBlock(NameOf(part), convention);

        var typed = RuleDoc.OneLine(text, selector.Start, selector.End, 80);
        if (typed is ":root" or ['%', ..] || selector.In(text).IndexOf(SelectorReader.Unknown) >= 0)
        {
            return null;
        }

        var descendsFromParent = isNested && !parts.Exists(part => part.IsParent);
        var startsInBlock = parts.Exists(part => IsOwn(part) && (!part.IsAfterCombinator || part.IsDeep));
        if (!descendsFromParent && !startsInBlock)
        {
            return (
                selector,
                $"'{typed}' does not start in the block '{Block}', which this part of the file defines. "
                    + "Move the rule to its own block's stylesheet"
            );
        }

        foreach (var part in parts.Where(part => !part.IsArgument && !IsOwn(part) && !convention.IsState(NameOf(part))))
        {
            var mayBeOthers = IsWeak && (part.IsAfterCombinator || isNested);
            if (!mayBeOthers)
            {
                var wayOut = IsWeak ? "" : $", or write @define {Block}; weak";
                return (
                    TextSpan.FromBounds(part.Start, part.End),
                    $"'{NameOf(part)}' is no class of the block '{Block}', which this part of the file defines. "
                        + $"Mix an element of '{Block}' into it and style that{wayOut}"
                );
            }
        }

        return null;
    }

    private bool IsClassOfBlock(string name, Convention convention)
    {
        var block = convention.Split(name).Block;
        var bare = block[convention.PrefixLength(block)..];

        // SUIT is that linter's default, so its users may have set no naming here.
        var isSuitElement = char.IsUpper(Block[0]) && bare.StartsWithOrdinal(Block + "-");
        return block == Block || bare == Block || isSuitElement;
    }
}
