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
        List<CompoundSelector> compounds = [];
        CompoundSelector? current = null;
        var combinator = ' ';
        foreach (var token in SelectorToken.AtTopLevel(selector))
        {
            if (token.Kind is SelectorTokenKind.Combinator or SelectorTokenKind.Deep or SelectorTokenKind.Comma)
            {
                current = null;
                combinator = selector[token.Start] is '>' or '+' or '~' ? selector[token.Start] : combinator;
            }
            else if (token.Kind != SelectorTokenKind.Comment)
            {
                if (current is null)
                {
                    current = new CompoundSelector { Combinator = combinator, Span = new TextSpan(token.Start, 0) };
                    compounds.Add(current);
                    combinator = ' ';
                }

                current.Add(token, selector);
            }
        }

        return compounds;
    }

    private void Add(SelectorToken token, string text)
    {
        Span = TextSpan.FromBounds(Span.Start, token.End);
        switch (token.Kind)
        {
            case SelectorTokenKind.Class:
                Classes.Add(token.NameIn(text));
                break;
            case SelectorTokenKind.Id:
                Id = token.NameIn(text);
                break;
            case SelectorTokenKind.Word:
                Element = token.NameIn(text);
                break;
            case SelectorTokenKind.Pseudo:
                Pseudos.Add(text[token.Start..token.End].ToLowerInvariant());
                break;
        }
    }
}
