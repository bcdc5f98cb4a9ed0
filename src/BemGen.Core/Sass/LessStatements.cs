using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Tells what a statement of Less is, in the terms of Sass.</summary>
internal static class LessStatements
{
    public static IEnumerable<SourceNode> Read(string text, Statement statement)
    {
        var (span, opens) = (statement.Span, statement.Ending == Ending.OpenBrace);
        var nameEnd = CssText.SkipName(text, span.Start + 1, span.End);
        var name = text[span.Start..nameEnd];
        var rest = Prelude.Trim(text, nameEnd, span.End);
        var next = rest.IsEmpty ? '\0' : text[rest.Start];
        if (name is ['@', _, ..])
        {
            return next == ':' && name != "@page" ? [ReadVariable(text, span, rest, name, opens)]
                : name.Equals("@import", StringComparison.OrdinalIgnoreCase) ? ReadImport(text, span, rest)
                : [SassStatements.ReadCssAtRule(text, span, opens)];
        }

        var isMixinName = name is ['.' or '#', _, ..];
        if (!opens)
        {
            var kind = isMixinName && next is '(' or '!' or '\0' ? NodeKind.Include
                : name == "each" && text.AsSpan(rest.Start, rest.Length).IndexOf("@{".AsSpan()) >= 0 ? NodeKind.Unsupported
                : NodeKind.Declaration;
            return [new SourceNode(kind, span, rest, name)];
        }

        var when = Prelude.FindWord(text, span, "when");
        var selector = when <= span.Start ? span : Prelude.Trim(text, span.Start, when);
        var guard = when <= span.Start ? default : Prelude.Trim(text, when + "when".Length, span.End);

        // A rule of one class may be called like a mixin, so it keeps that name.
        return isMixinName && next == '('
            ? [new SourceNode(NodeKind.Mixin, span, rest, name) { Guard = guard }]
            : [new SourceNode(NodeKind.Rule, span, selector, isMixinName && selector.End == nameEnd ? name : "")];
    }

    // A detached ruleset is a mixin that nothing here calls.
    private static SourceNode ReadVariable(string text, TextSpan span, TextSpan rest, string name, bool opens) =>
        new(opens ? NodeKind.Mixin : NodeKind.Variable, span, Prelude.Trim(text, rest.Start + 1, rest.End), name);

    private static IEnumerable<SourceNode> ReadImport(string text, TextSpan span, TextSpan rest)
    {
        var afterOptions = !rest.IsEmpty && text[rest.Start] == '(' ? Prelude.Trim(text, Prelude.Skip(text, rest.Start, rest.End), rest.End) : rest;
        return Prelude.TakeString(text, afterOptions).Text is { } url ? [new SourceNode(NodeKind.Import, span, default, url)] : [];
    }
}
