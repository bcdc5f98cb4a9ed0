using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Tells what a statement of Less is, in the terms of Sass.</summary>
internal static class LessStatements
{
    public static IEnumerable<SourceNode> Read(string text, Statement statement)
    {
        var span = statement.Span;
        var opens = statement.Ending == Ending.OpenBrace;
        var nameEnd = CssText.SkipName(text, span.Start + 1, span.End);
        var name = text[span.Start..nameEnd];
        var rest = Prelude.Trim(text, nameEnd, span.End);
        if (name is ['@', _, ..])
        {
            return ReadAtRule(text, span, name, rest, opens);
        }

        if (opens)
        {
            return [ReadBlock(text, span, name, rest)];
        }

        var isEach = name == "each" && text.At(nameEnd) == '(';
        return
        [
            isEach
                ? new SourceNode(NodeKind.EachCall, span, rest)
                : ReadCall(text, span) ?? new SourceNode(NodeKind.Declaration, span, rest, name),
        ];
    }

    /// <summary>A mixin's name after its namespaces, with a space between them, and what follows.</summary>
    public static (string Path, TextSpan After) TakePath(string text, TextSpan span)
    {
        List<string> steps = [];
        var at = span.Start;
        while (
            at < span.End
            && text[at] is '.' or '#'
            && CssText.SkipName(text, at + 1, span.End) is var end
            && end > at + 1
        )
        {
            steps.Add(text[at..end]);
            at = Math.Min(text.SkipWhile(end, c => c == '>' || CssText.IsSpace(c)), span.End);
        }

        return (string.Join(" ", steps), TextSpan.FromBounds(at, span.End));
    }

    private static SourceNode? ReadCall(string text, TextSpan span)
    {
        var (path, after) = TakePath(text, span);
        var isCall = path.Length > 0 && (after.IsEmpty || text[after.Start] is '(' or '!');
        return isCall ? new SourceNode(NodeKind.Include, span, after, path) : null;
    }

    private static SourceNode ReadBlock(string text, TextSpan span, string name, TextSpan rest)
    {
        var when = Prelude.FindWord(text, span, "when");
        var hasGuard = when > span.Start;
        var guard = hasGuard ? Prelude.Trim(text, when + "when".Length, span.End) : default;
        if (name is ['.' or '#', _, ..] && !rest.IsEmpty && text[rest.Start] == '(')
        {
            return new SourceNode(NodeKind.Mixin, span, rest, name) { Guard = guard };
        }

        return new SourceNode(NodeKind.Rule, span, hasGuard ? Prelude.Trim(text, span.Start, when) : span)
        {
            Guard = guard,
        };
    }

    private static IEnumerable<SourceNode> ReadAtRule(
        string text,
        TextSpan span,
        string name,
        TextSpan rest,
        bool opens
    )
    {
        var next = rest.IsEmpty ? '\0' : text[rest.Start];
        if (next == ':' && name != "@page")
        {
            return [new SourceNode(NodeKind.Variable, span, Prelude.Trim(text, rest.Start + 1, rest.End), name)];
        }

        return name.ToLowerInvariant() switch
        {
            "@import" => ReadImport(text, span, rest),
            "@plugin" => [],
            _ when next == '(' && !opens => [new SourceNode(NodeKind.Include, span, rest, name)],
            _ => [SassStatements.ReadCssAtRule(text, span, opens)],
        };
    }

    private static IEnumerable<SourceNode> ReadImport(string text, TextSpan span, TextSpan rest)
    {
        var options = Prelude.InParentheses(text, rest);
        var target = options.IsEmpty ? rest : Prelude.Trim(text, options.End + 1, rest.End);
        return Prelude.TakeUrl(text, target).Url is { } url
            ? [new SourceNode(NodeKind.Import, span, default, url) { Options = options.In(text) }]
            : [];
    }
}
