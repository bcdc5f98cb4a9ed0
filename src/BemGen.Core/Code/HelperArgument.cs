using BemGen.Frameworks;
using BemGen.Naming;

namespace BemGen.Code;

/// <summary>A string that code hands to a call, which may take it for a block and add the other parts of a class.</summary>
/// <param name="Text">The string.</param>
/// <param name="Span">Where it is typed.</param>
/// <param name="IsOfBemHelper">The call's name shows that it does so.</param>
internal sealed record HelperArgument(string Text, TextSpan Span, bool IsOfBemHelper)
{
    // These take an id, an event or a message, and make no class.
    private static readonly HashSet<string> DomFunctions =
    [
        "getElementById",
        "getElementsByName",
        "getElementsByTagName",
        "createElement",
        "addEventListener",
        "removeEventListener",
        "getAttribute",
        "setAttribute",
        "getItem",
        "setItem",
        "log",
        "warn",
        "error",
        "on",
        "off",
        "attr",
        "data",
        "require",
    ];

    /// <summary>A script gets it, and may add any part. Its own code need not be in sight.</summary>
    public bool GoesToScript { get; init; }

    /// <summary>Null for a string that is handed to nothing, or to BemGen's own types, whose calls are understood.</summary>
    /// <param name="tokens">The code.</param>
    /// <param name="text">The text token of a string that has no hole.</param>
    public static HelperArgument? At(TokenList tokens, int text)
    {
        var (open, group) = (text - 1, tokens[text - 1].Parent);
        var isAssigned = tokens.Is(open - 1, "=") || tokens.Is(open - 1, "=>") || tokens.Is(open - 1, ":");
        var name = isAssigned ? tokens.TextOf(DeclaredName(tokens, open - 1)) : "";

        // An object of options: bem({ name: 'card' }).
        var isOption = tokens.IsScript && tokens.Opens(group, '{') && tokens.Is(open - 1, ":");
        var call = isOption ? tokens[group].Parent : group;
        var callee = tokens.Opens(call, '(') ? CalleeOf(tokens, call) : null;
        var mayBeBlock = callee is null ? name.ContainsIgnoreCase("block") : callee is not ("BemBuilder" or "BemClass");
        if (!mayBeBlock)
        {
            return null;
        }

        var namesBlock = !isOption || name is "block" or "name";
        var isOfBemHelper = callee is not null && namesBlock && IsBemHelper(callee, tokens);
        return new HelperArgument(tokens.TextOf(text), tokens[text].Span, isOfBemHelper)
        {
            GoesToScript = callee is not null && (tokens.IsScript ? MayAddParts(callee) : IsInterop(callee)),
        };
    }

    private static bool MayAddParts(string callee) =>
        !DomFunctions.Contains(callee) && !KnownFrameworks.ClassJoiners.Contains(callee);

    private static bool IsInterop(string callee) => callee is "InvokeVoidAsync" or "InvokeVoid" or "InvokeAsync";

    private static bool IsBemHelper(string callee, TokenList tokens)
    {
        // With no BEM package in the file, cn is the usual name of a function that only joins classes.
        var isPackages = tokens.IsScript && callee == "cn" && tokens.Text.ContainsIgnoreCase("bem");
        var words = KebabCase.From(callee).Split('-', '_');
        return isPackages || words.Contains("bem") || words is ["block"] or ["create" or "use", "block"];
    }

    private static string CalleeOf(TokenList tokens, int open)
    {
        // Block _block = new("card")
        if (tokens.Is(open - 1, "new"))
        {
            return tokens.TextOf(DeclaredName(tokens, open - 2) - 1);
        }

        var isBound = tokens.IsDot(open - 2) && tokens.Is(open - 1, "bind");
        return tokens.TextOf(isBound ? open - 3 : open - 1);
    }

    // A property has its accessors between its name and its value.
    private static int DeclaredName(TokenList tokens, int assignment) =>
        tokens.Closes(assignment - 1, '{') ? tokens[assignment - 1].Partner - 1 : assignment - 1;
}
