using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Sass;

/// <summary>Builds the statement tree of a Sass, Less or PostCSS file, without recursion.</summary>
internal static class SourceParser
{
    public static List<SourceNode> Parse(
        string text,
        Dialect dialect,
        SheetBuilder sheet,
        CancellationToken cancellation
    )
    {
        StatementSource scanner =
            dialect == Dialect.Sass
                ? new IndentedScanner(text, sheet, cancellation)
                : new StatementScanner(text, dialect, sheet, cancellation);
        return Parse(text, dialect, scanner, isOneBlock: false);
    }

    /// <summary>Reads a Less block that stands in an expression, from after its opening brace.</summary>
    public static List<SourceNode> ParseBlock(SourceTree tree, int start)
    {
        var scanner = new StatementScanner(
            tree.Text,
            Dialect.Less,
            new SheetBuilder(tree.File, tree.Text, tree.IsUnicode),
            default
        );
        scanner.MoveTo(start);
        return Parse(tree.Text, Dialect.Less, scanner, isOneBlock: true);
    }

    private static IEnumerable<SourceNode> NodesOf(string text, Dialect dialect, Statement statement) =>
        dialect switch
        {
            _ when statement.IsEmpty => [],
            Dialect.Less => LessStatements.Read(text, statement),
            Dialect.Sass => SassStatements.ReadIndented(text, statement),
            _ => SassStatements.Read(text, statement),
        };

    private static List<SourceNode> Parse(string text, Dialect dialect, StatementSource scanner, bool isOneBlock)
    {
        var outer = new Stack<(List<SourceNode> Nodes, bool IsIgnored)>();
        List<SourceNode> root = [];
        var (nodes, isIgnored) = (root, false);
        var lastEnd = 0;
        Statement statement;
        do
        {
            statement = scanner.Next();
            var opens = statement.Ending == Ending.OpenBrace;
            if (opens && outer.Count >= Limits.Nesting)
            {
                scanner.SkipTooDeep(statement);
                continue;
            }

            SourceNode? last = null;
            foreach (var node in NodesOf(text, dialect, statement))
            {
                var canBeIgnored = opens || node.Kind == NodeKind.Include || node.IsLoad;
                node.IsIgnored = (canBeIgnored && scanner.TakeIgnore()) || isIgnored;
                node.Comment = statement.Comment;
                var semicolon = text.SkipSpace(statement.End);
                lastEnd = node.End = text.At(semicolon) == ';' ? semicolon + 1 : statement.End;
                node.Definition = scanner.Definition;
                Attach(nodes, last = node);
            }

            if (opens && last is { Kind: not NodeKind.Styles })
            {
                outer.Push((nodes, isIgnored));
                (nodes, isIgnored) = (last.Children = [], last.IsIgnored);
            }
            else if (opens)
            {
                scanner.SkipBlock();
            }
            else if (statement.Ending == Ending.CloseBrace && outer.Count > 0)
            {
                (nodes, isIgnored) = outer.Pop();

                // In the indented syntax a block ends with its last statement.
                lastEnd = nodes[^1].End = dialect == Dialect.Sass ? lastEnd : text.IndexAfter(statement.End, "}");
            }
            else if (statement.Ending == Ending.CloseBrace && isOneBlock)
            {
                break;
            }
        } while (statement.Ending != Ending.EndOfFile);
        return WithoutElseNodes(root);
    }

    private static void Attach(List<SourceNode> nodes, SourceNode node)
    {
        if (node.Kind == NodeKind.Else && nodes is [.., { Kind: NodeKind.If or NodeKind.Else } previous])
        {
            previous.Else = node;
        }

        nodes.Add(node);
    }

    // Each @else was kept in the list only so that the next could attach to it, so remove them now.
    private static List<SourceNode> WithoutElseNodes(List<SourceNode> root)
    {
        var pending = new Stack<List<SourceNode>>([root]);
        while (pending.Count > 0)
        {
            var nodes = pending.Pop();
            foreach (var node in nodes)
            {
                if (node.Children is { } children)
                {
                    pending.Push(children);
                }
            }

            nodes.RemoveAll(node => node.Kind == NodeKind.Else);
        }

        return root;
    }
}
