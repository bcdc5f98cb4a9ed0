using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Sass;

/// <summary>
/// A parsed Sass, Less or PostCSS file. It is equal only to itself: an unchanged file keeps its tree.
/// </summary>
internal sealed class SourceTree
{
    // A ruleset nested in another's arguments is parsed again at each depth, so the depth is limited.
    private const int MaxRulesetDepth = 8;

    private readonly Dictionary<int, SourceNode> _innerBlocks = [];

    public SourceTree(InputFile file, string text, Dialect dialect, bool isUnicode, List<SourceNode> statements)
    {
        (File, Text, IsLess, IsUnicode, Statements) = (file, text, dialect == Dialect.Less, isUnicode, statements);
        Key = KeyOf(file.FullPath);
        FindLoads(statements, depth: 0);
    }

    public InputFile File { get; }

    public string Text { get; }

    public bool IsLess { get; }

    public bool IsUnicode { get; }

    public bool IsLoaded => File.Kind == InputKind.Loaded;

    /// <summary>Whether its name says that it is only there to be loaded by another.</summary>
    public bool IsPartial => ProjectPath.FileName(File.FullPath).StartsWithOrdinal("_");

    public IEnumerable<SheetImport> Imports =>
        Loads
            .Select(load => load.Node)
            .Where(node => !node.Name.StartsWithOrdinal("sass:"))
            .OrderBy(node => node.Span.Start)
            .Select(node => new SheetImport(node.Name, node.Span, node.IsIgnored || node.Options.Contains("optional")));

    public List<SourceNode> Statements { get; }

    /// <summary>The path as a URL names it: no extension, and no underscore before the file's name.</summary>
    public string Key { get; }

    /// <summary>Each statement that loads a file, with the key that its URL has from this file's folder.</summary>
    public List<(SourceNode Node, string Key)> Loads { get; } = [];

    /// <summary>Whether it loads a module <c>with</c> values of its own.</summary>
    public bool Configures { get; private set; }

    /// <summary>A Less block that stands in an expression, by its opening brace.</summary>
    public SourceNode BlockAt(int brace)
    {
        lock (_innerBlocks)
        {
            return _innerBlocks.GetOrAdd(brace, _ => new SourceNode(NodeKind.Mixin, new TextSpan(brace, 1), default)
            {
                Children = SourceParser.ParseBlock(this, brace + 1),
            });
        }
    }

    public static string KeyOf(string path)
    {
        path = Dialects.FromPath(path) is null or Dialect.Css ? path : ProjectPath.WithoutExtension(path);
        var name = path.LastIndexOf('/') + 1;
        return name < path.Length && path[name] == '_' ? path.Remove(name, 1) : path;
    }

    private void FindLoads(List<SourceNode> statements, int depth)
    {
        var pending = new Stack<SourceNode>(statements);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (node.IsLoad)
            {
                node.LoadIndex = Loads.Count;
                Loads.Add((node, KeyOf(ProjectPath.Normalize($"{ProjectPath.Folder(File.FullPath)}/{node.Name}"))));
                Configures |= node.Kind != NodeKind.Import && Prelude.FindWord(Text, node.Rest, "with") >= 0;
            }
            else if (IsLess && depth < MaxRulesetDepth && node.Rest.In(Text).Contains("@import"))
            {
                FindLoads([.. RulesetsIn(node.Rest)], depth + 1);
            }

            node.Children?.ForEach(pending.Push);
            if (node.Else is { } otherwise)
            {
                pending.Push(otherwise);
            }
        }
    }

    // As in .if-dark({ @import "dark"; }).
    private IEnumerable<SourceNode> RulesetsIn(TextSpan expression)
    {
        for (var at = expression.Start; at < expression.End; )
        {
            if (Text[at] == '{' && Text.At(at - 1) != '@')
            {
                yield return BlockAt(at);
            }

            at = Text[at] == '(' ? at + 1 : Prelude.Skip(Text, at, expression.End);
        }
    }
}
