using BemGen.Css;
using BemGen.Inputs;
using BemGen.Sass;

namespace BemGen.Styles;

/// <summary>Lists the rules of plain CSS. Reading for classes alone keeps none, to stay fast.</summary>
internal static class PlainCssRules
{
    private const int MaxSelectorLength = 2000;

    public static List<StyleRule> Read(InputFile file, string text)
    {
        List<StyleRule> rules = [];
        var pending = new Stack<(List<SourceNode> Nodes, IReadOnlyList<string> Parents)>();
        pending.Push((Parse(file, text), []));
        while (pending.Count > 0)
        {
            var (nodes, parents) = pending.Pop();
            foreach (var node in nodes)
            {
                var selectors = node.Kind == NodeKind.Rule ? Resolve(text, node.Rest, parents) : parents;
                if (node.Kind == NodeKind.Rule)
                {
                    rules.Add(
                        new StyleRule(node.Rest, () => selectors)
                        {
                            IsIgnored = node.IsIgnored,
                            Declarations = node.DeclarationsIn(text),
                            HasStyles = true,
                        }
                    );
                }

                pending.Push((node.Children ?? [], selectors));
            }
        }

        return rules;
    }

    public static List<SourceNode> Parse(InputFile file, string text) =>
        SourceParser.Parse(text, Dialect.Css, new SheetBuilder(file, text, isUnicode: true), default);

    private static List<string> Resolve(string text, TextSpan list, IReadOnlyList<string> parents)
    {
        var typed = Prelude.Split(text, list, ',').ConvertAll(span => span.In(text));
        var nested = parents.SelectMany(_ => typed, Nest).Take(Limits.SelectorsInRule);
        return parents.Count == 0 ? typed : [.. nested];
    }

    /// <summary>Puts a nested selector below its parent. A result that would be huge is unknown.</summary>
    public static string Nest(string parent, string own)
    {
        var ampersands = own.Count(c => c == '&');
        if ((long)parent.Length * Math.Max(ampersands, 1) > MaxSelectorLength)
        {
            return SelectorReader.Unknown.ToString();
        }

        return ampersands > 0 ? own.Replace("&", parent) : $"{parent} {own}";
    }
}
