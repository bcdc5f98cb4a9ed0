using BemGen.Css;

namespace BemGen.Sass;

internal enum NodeKind
{
    Rule,
    Declaration,

    /// <summary>Gives its rule styles that are not shown, as nested properties do.</summary>
    Styles,
    Extend,

    /// <summary>An at-rule such as <c>@media</c>, whose block is read as if it stood outside.</summary>
    Group,

    /// <summary>An at-rule such as <c>@scope</c>, with selectors in its prelude.</summary>
    Scope,
    AtRoot,
    Variable,
    Mixin,
    Function,
    Return,
    Include,
    Content,
    If,
    Else,
    Each,
    For,
    While,
    Use,
    Forward,
    Import,

    /// <summary><c>meta.load-css</c>, which gives a file's rules and none of its members.</summary>
    LoadCss,

    /// <summary>Less's <c>each()</c>.</summary>
    EachCall,

    /// <summary>Makes selectors in a way that is not followed.</summary>
    Unsupported,
}

/// <summary>One statement of Sass or Less. Its expressions stay text until something needs their value.</summary>
/// <param name="kind">What it is.</param>
/// <param name="span">All of it, without its block.</param>
/// <param name="rest">What follows its keyword and name: a selector, arguments, a value.</param>
/// <param name="name">The variable, mixin or function that it defines or calls, or the URL that it loads.</param>
internal sealed class SourceNode(NodeKind kind, TextSpan span, TextSpan rest, string name = "")
{
    public NodeKind Kind => kind;

    public TextSpan Span => span;

    public TextSpan Rest => rest;

    public string Name => name;

    /// <summary>The condition after Less's <c>when</c>.</summary>
    public TextSpan Guard { get; init; }

    /// <summary>What stands in parentheses after Less's <c>@import</c>.</summary>
    public string Options { get; init; } = "";

    public bool IsLoad => kind is NodeKind.Use or NodeKind.Forward or NodeKind.Import or NodeKind.LoadCss;

    public bool HasVariableUrl => kind == NodeKind.Import && name.Contains("@{");

    public Definition? Definition { get; set; }

    public TextSpan Comment { get; set; }

    /// <summary>Where it ends, after its semicolon or its block.</summary>
    public int End { get; set; }

    public bool IsIgnored { get; set; }

    /// <summary>Null where it has no block.</summary>
    public List<SourceNode>? Children { get; set; }

    public SourceNode? Else { get; set; }

    /// <summary>Read when it first runs, as is <see cref="Parameters"/>, since loops run it again and again.</summary>
    public Assignment? Assignment { get; set; }

    public List<Parameter>? Parameters { get; set; }

    /// <summary>For a statement that loads a file: its place in <see cref="SourceTree.Loads"/>.</summary>
    public int? LoadIndex { get; set; }

    /// <summary>The declarations of its block without their white space. They are read when first asked for.</summary>
    public IEnumerable<string> DeclarationsIn(string text) =>
        from child in Children ?? []
        where child.Kind == NodeKind.Declaration
        select string.Concat(child.Span.In(text).Words());
}
