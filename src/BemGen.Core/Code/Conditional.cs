namespace BemGen.Code;

/// <summary>The three parts of <c>a ? b : c</c>.</summary>
internal sealed record Conditional(TokenRange Condition, TokenRange Then, TokenRange Otherwise)
{
    /// <summary>Null for any other expression.</summary>
    public static Conditional? TryParse(TokenList tokens, TokenRange range)
    {
        var question = tokens.Find(range, "?");
        var unanswered = 0;
        for (var at = question; question >= 0 && at < range.To; at = tokens.Next(at))
        {
            unanswered +=
                tokens.Is(at, "?") ? 1
                : tokens.Is(at, ":") ? -1
                : 0;
            if (unanswered == 0)
            {
                return new Conditional(
                    range with
                    {
                        To = question,
                    },
                    new TokenRange(question + 1, at),
                    range with
                    {
                        From = at + 1,
                    }
                );
            }
        }

        return null;
    }
}
