namespace BemGen.Css;

/// <summary>The part of a selector that describes one element, such as <c>a.card:hover</c>.</summary>
internal sealed class CompoundSelector
{
    /// <summary>What stands before it: a space, <c>&gt;</c>, <c>+</c> or <c>~</c>.</summary>
    public char Combinator { get; private init; }

    /// <summary>Where it stands in its selector.</summary>
    public TextSpan Span { get; private set; }

    public string? Element { get; private set; }

    public string? Id { get; private set; }

    /// <summary>Without those inside <c>:not()</c>, <c>:is()</c> and the like.</summary>
    public List<string> Classes { get; } = [];

    /// <summary>In lower case, with their colons and without their arguments.</summary>
    public List<string> Pseudos { get; } = [];

    /// <summary>Splits one selector at its combinators.</summary>
    public static List<CompoundSelector> Parse(string selector)
    {
        const string Deep = "::deep";
        List<CompoundSelector> compounds = [];
        CompoundSelector? current = null;
        var combinator = ' ';
        for (var at = 0; at < selector.Length; )
        {
            var c = selector[at];
            var afterComment = CssText.SkipComment(selector, at, selector.Length, lineComments: true);
            if (afterComment > at)
            {
                at = afterComment;
            }
            else if (CssText.IsSpace(c) || c is '>' or '+' or '~')
            {
                (current, combinator) = (null, CssText.IsSpace(c) ? combinator : c);
                at++;
            }
            else if (selector.HasAtIgnoreCase(at, Deep) && !CssText.IsNameChar(selector.At(at + Deep.Length)))
            {
                current = null;
                at += Deep.Length;
            }
            else
            {
                if (current is null)
                {
                    compounds.Add(
                        current = new CompoundSelector { Combinator = combinator, Span = new TextSpan(at, 0) }
                    );
                    combinator = ' ';
                }

                at = current.ReadPart(selector, at);
                current.Span = TextSpan.FromBounds(current.Span.Start, at);
            }
        }

        return compounds;
    }

    private int ReadPart(string text, int at)
    {
        var nameStart = text[at] is '.' or '#' ? at + 1 : text.SkipWhile(at, c => c == ':');
        var end = CssText.SkipName(text, nameStart, text.Length);
        if (end == nameStart)
        {
            return Math.Max(Prelude.Skip(text, at, text.Length), nameStart);
        }

        var name = CssText.Unescape(text, nameStart, end);
        switch (text[at])
        {
            case '.':
                Classes.Add(name);
                break;
            case '#':
                Id = name;
                break;
            case ':':
                Pseudos.Add(text[at..end].ToLowerInvariant());
                break;
            default:
                Element = name;
                break;
        }

        return end;
    }
}
