namespace BemGen.Code;

/// <summary>Obeys <c>[SuppressMessage]</c>, as the compiler would, for the hosts that have no compiler.</summary>
internal static class Suppressions
{
    private const int MaxHeadTokens = 200;

    public static void Read(TokenList tokens, Silences silences)
    {
        for (var at = 0; at < tokens.Count; at++)
        {
            if (
                tokens.Is(at, "SuppressMessage")
                && tokens.Arguments(at + 1) is [_, var rule, ..]
                && tokens.StringOf(rule) is ['B', 'E', 'M', ..] id
            )
            {
                silences.Add(
                    TextSpan.FromBounds(tokens[at].Start, EndOfMember(tokens, tokens.Next(tokens[at].Parent))),
                    id.Split(':')[0].Trim()
                );
            }
        }
    }

    private static int EndOfMember(TokenList tokens, int at)
    {
        for (var steps = 0; steps < MaxHeadTokens && at < tokens.Count; steps++, at = tokens.Next(at))
        {
            var endsWithBody = tokens.Opens(at, '{') && !tokens.Is(tokens.Next(at), "=");
            if (endsWithBody || tokens.Is(at, ";"))
            {
                return tokens[tokens.Next(at) - 1].End;
            }
        }

        return tokens.Text.Length;
    }
}
