using BemGen.Frameworks;

namespace BemGen.Code;

/// <summary>
/// Which arguments of a call are classes or selectors, by the method's name and the chain that it stands in.
/// </summary>
internal sealed class ClassCalls(TokenList tokens, Evidence ofNames)
{
    private static readonly HashSet<string> Verbs = ["add", "append", "remove", "toggle", "with", "has", "set"];
    private static readonly HashSet<string> Builders = KnownFrameworks.ClassBuilders;
    private static readonly HashSet<string> DomQueries =
    [
        "querySelector",
        "querySelectorAll",
        "closest",
        "matches",
        "$",
        "jQuery",
    ];
    private static readonly HashSet<string> JQueryQueries =
    [
        "find",
        "filter",
        "children",
        "parent",
        "parents",
        "siblings",
        "next",
        "prev",
        "nextAll",
        "prevAll",
        "is",
        "not",
        "has",
    ];

    /// <summary>Null where the call takes none.</summary>
    public (IEnumerable<TokenRange> Arguments, Evidence Evidence, bool IsSelector)? FindClassArguments(int name)
    {
        if (ArgumentsOpenAt(name) is not { } open)
        {
            return null;
        }

        var method = tokens.TextOf(name);
        IEnumerable<TokenRange> All() => tokens.Arguments(open);
        IEnumerable<TokenRange> First() => All().Take(1);

        if (tokens.IsScript && SelectorOf(name, method, open) is { } selector)
        {
            return ([selector], Evidence.Certain, true);
        }

        var isOnList =
            tokens.IsDot(name - 1)
            && (ClassNames.IsClassName(tokens.CharsOf(name - 2)) || Builders.Contains(tokens.TextOf(name - 2)));
        return method switch
        {
            "add" or "remove" or "replace" when isOnList && tokens.Is(name - 2, "classList") => (
                All(),
                Evidence.Certain,
                false
            ),
            "toggle" or "contains" when isOnList && tokens.Is(name - 2, "classList") => (
                First(),
                Evidence.Certain,
                false
            ),
            // A browser test also finds classes that have no rule, so they are renamed and not judged.
            "ClassName" when tokens.Is(name - 2, "By") => (First(), Evidence.Embedded, false),
            "getElementsByClassName" => (First(), Evidence.Certain, false),
            "Add" or "AddRange" or "push" when isOnList => (First(), ofNames, false),
            "Mix" when tokens.IsDot(name - 1) && !tokens.Is(name - 2, "this") => (
                All().Where((argument, index) => index == 0 || tokens.PlainString(argument) is not null),
                HasInChain(name, root => root.Contains("Bem")) ? Evidence.Certain : ofNames,
                false
            ),
            "Add" or "AddIf" or "If" or "Default" when HasInChain(name, Builders.Contains) => (
                First(),
                Evidence.Certain,
                false
            ),
            _ when Builders.Contains(method) && tokens.Is(name - 1, "new") => (First(), Evidence.Certain, false),
            _ when TakesClass(method) => (
                First(),
                method.Contains("Css") || tokens.IsScript || HasInChain(name, Builders.Contains)
                    ? Evidence.Certain
                    : ofNames,
                false
            ),
            _ => null,
        };
    }

    // AddClass, AddCssClass, toggleClass, WithCssClasses.
    private static bool TakesClass(string method)
    {
        var noun = method.IndexOf("Class", StringComparison.Ordinal);
        var isOnlyNoun = noun > 0 && method[(noun + "Class".Length)..] is "" or "es" or "If" or "When";
        return isOnlyNoun && Verbs.Contains(method[..noun].Replace("Css", "").ToLowerInvariant());
    }

    // TypeScript may put a type between the two: querySelector<HTMLElement>('.card').
    private int? ArgumentsOpenAt(int name)
    {
        var hasType =
            tokens.IsScript && tokens.Is(name + 1, "<") && tokens.IsName(name + 2) && tokens.Is(name + 3, ">");
        var open = name + (hasType ? 4 : 1);
        return tokens.Opens(open, '(') ? open : null;
    }

    private TokenRange? SelectorOf(int name, string method, int open)
    {
        var isDelegated = method is "on" or "off" or "one";
        var takesSelector =
            DomQueries.Contains(method)
            || (
                (isDelegated || JQueryQueries.Contains(method))
                && HasInChain(name, root => root.StartsWithOrdinal("$") || root == "jQuery")
            );
        if (!takesSelector || tokens.Arguments(open).Skip(isDelegated ? 1 : 0).ToList() is not [var argument, ..])
        {
            return null;
        }

        // jQuery also takes markup and functions.
        var isMarkup =
            tokens[argument.From + 1].Kind == TokenKind.Text
            && tokens.TextOf(argument.From + 1).TrimStart().StartsWithOrdinal("<");
        return isMarkup || tokens.Find(argument, "=>") >= 0 ? null : argument;
    }

    private bool HasInChain(int name, Func<string, bool> isWanted)
    {
        for (var at = tokens.ChainStart(name); at < name; at = tokens.Next(at))
        {
            if (tokens.IsName(at) && isWanted(tokens.TextOf(at)))
            {
                return true;
            }
        }

        return false;
    }
}
