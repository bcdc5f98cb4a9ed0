using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Sass;

/// <summary>
/// A parsed Sass, Less or PostCSS file. It is equal only to itself: an unchanged file keeps its tree.
/// </summary>
internal sealed class SourceTree
{
    private readonly Dictionary<int, SourceNode> _innerBlocks = [];

    public SourceTree(InputFile file, string text, Dialect dialect, bool isUnicode, List<SourceNode> statements)
    {
        (File, Text, IsLess, IsUnicode, Statements) = (file, text, dialect == Dialect.Less, isUnicode, statements);
        Key = KeyOf(file.FullPath);
        var pending = new Stack<SourceNode>(statements);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (node.IsLoad)
            {
                node.LoadIndex = Loads.Count;
                Loads.Add((node, KeyOf(ProjectPath.Normalize($"{ProjectPath.Folder(file.FullPath)}/{node.Name}"))));
                Configures |= node.Kind != NodeKind.Import && Prelude.FindWord(text, node.Rest, "with") >= 0;
            }

            node.Children?.ForEach(pending.Push);
            if (node.Else is { } otherwise)
            {
                pending.Push(otherwise);
            }
        }
    }

    public InputFile File { get; }

    public string Text { get; }

    public bool IsLess { get; }

    public bool IsUnicode { get; }

    public bool IsLoaded => File.Kind == InputKind.Loaded;

    /// <summary>Whether its name says that it is only there to be loaded by another.</summary>
    public bool IsPartial => ProjectPath.FileName(File.FullPath).Starts("_");

    public IEnumerable<SheetImport> Imports =>
        Loads
            .Select(load => load.Node)
            .Where(node => !node.Name.Starts("sass:"))
            .OrderBy(node => node.Span.Start)
            .Select(node => new SheetImport(node.Name, node.Span, node.IsIgnored || node.Options.Contains("optional")));

    public List<SourceNode> Statements { get; }

    /// <summary>The path as a URL names it: no extension, and no underscore before the file's name.</summary>
    public string Key { get; }

    /// <summary>Each statement that loads a file, with the key that its URL has from this file's folder.</summary>
    public List<(SourceNode Node, string Key)> Loads { get; } = [];

    /// <summary>Whether it loads a module <c>with</c> values of its own.</summary>
    public bool Configures { get; }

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
        path = Dialects.Of(path) is null or Dialect.Css ? path : ProjectPath.WithoutExtension(path);
        var name = path.LastIndexOf('/') + 1;
        return name < path.Length && path[name] == '_' ? path.Remove(name, 1) : path;
    }
}
