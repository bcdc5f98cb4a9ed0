namespace BemGen.Code;

/// <summary>Finds the expressions that give a variable, property or method its value.</summary>
internal static class Assignments
{
    // A method that computes a class is shorter than this. The limit keeps nested bodies from being searched again and
    // again.
    private const int MaxBodyTokens = 2000;

    private static readonly string[] TypeKeywords =
    [
        "class",
        "record",
        "struct",
        "interface",
        "enum",
        "namespace",
        "new",
        "extends",
        "implements",
        "is",
    ];

    /// <summary>None where the name at this token is only read.</summary>
    public static IEnumerable<TokenRange> At(TokenList tokens, int name)
    {
        var next = name + 1;
        if (tokens.Is(next, "=") || tokens.Is(next, "+=") || tokens.Is(next, "??="))
        {
            return [tokens.ExpressionAt(next + 1)];
        }

        if (!IsDeclared(tokens, name))
        {
            return [];
        }

        next = tokens.Opens(next, '(') ? tokens.Next(next) : next;

        // TypeScript's return type.
        next += tokens.IsScript && tokens.Is(next, ":") && tokens.Opens(next + 2, '{') ? 2 : 0;
        return tokens.Is(next, "=>") ? [tokens.ExpressionAt(next + 1)]
            : tokens.Opens(next, '{') ? InBody(tokens, next)
            : [];
    }

    /// <summary>The value of a named argument, or of a property in an object of JavaScript.</summary>
    public static TokenRange? AfterLabel(TokenList tokens, int name)
    {
        var startsItem =
            tokens.Is(name - 1, ",") || tokens.Opens(name - 1, '(') || (tokens.IsScript && tokens.Opens(name - 1, '{'));
        var isInPattern = !tokens.IsScript && !tokens.Opens(tokens[name].Parent, '(');
        return startsItem && !isInPattern && tokens.Is(name + 1, ":") ? tokens.ExpressionAt(name + 2) : null;
    }

    /// <summary>Whether a type or a keyword such as <c>var</c> stands before the name.</summary>
    public static bool IsDeclared(TokenList tokens, int name)
    {
        var before = name - 1;
        var followsType =
            tokens.IsName(before)
            || tokens.Closes(before, '[')
            || (tokens.Is(before, "?") && tokens[before - 1].End == tokens[before].Start)
            || tokens.Is(before, ">");
        return followsType
            && !tokens.Is(before, "return")
            && !Array.Exists(TypeKeywords, keyword => tokens.Is(before, keyword));
    }

    /// <summary>What the block that opens at a token returns.</summary>
    public static IEnumerable<TokenRange> InBody(TokenList tokens, int open)
    {
        var body = tokens.Inside(open);
        for (var at = body.From; at < body.To && body.Count <= MaxBodyTokens; at++)
        {
            if (tokens.Is(at, "return") || (tokens.Is(at, "=>") && tokens.Is(at - 1, "get")))
            {
                yield return tokens.ExpressionAt(at + 1);
            }
        }

        if (tokens.Is(body.To + 1, "="))
        {
            yield return tokens.ExpressionAt(body.To + 2);
        }
    }
}
