namespace BemGen.Inputs;

/// <summary>The kinds of file in which classes are used.</summary>
internal enum DocumentKind
{
    /// <summary>A .razor file.</summary>
    Component,

    /// <summary>A .cshtml file.</summary>
    View,
    Html,
    CSharp,
    Script,
}

internal static class DocumentKinds
{
    /// <summary>The VS Code extension lists the same extensions, and a test compares the two.</summary>
    public static Dictionary<string, DocumentKind> ByExtension { get; } =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["razor"] = DocumentKind.Component,
            ["cshtml"] = DocumentKind.View,
            ["html"] = DocumentKind.Html,
            ["htm"] = DocumentKind.Html,
            ["vue"] = DocumentKind.Html,
            ["cs"] = DocumentKind.CSharp,
            ["js"] = DocumentKind.Script,
            ["mjs"] = DocumentKind.Script,
            ["cjs"] = DocumentKind.Script,
            ["jsx"] = DocumentKind.Script,
            ["ts"] = DocumentKind.Script,
            ["mts"] = DocumentKind.Script,
            ["tsx"] = DocumentKind.Script,
        };

    /// <summary>Null for a file of any other kind.</summary>
    public static DocumentKind? FromPath(string path) =>
        ByExtension.TryGetValue(path[(path.LastIndexOf('.') + 1)..], out var kind) ? kind : null;

    public static bool IsRazor(this DocumentKind kind) => kind is DocumentKind.Component or DocumentKind.View;

    public static bool IsMarkup(this DocumentKind kind) => kind.IsRazor() || kind == DocumentKind.Html;

    /// <summary>For a scoped stylesheet or script, the path of its component or page.</summary>
    public static string? OwnerOf(string path)
    {
        var owner = ProjectPath.WithoutExtension(path);
        return FromPath(owner)?.IsRazor() == true ? owner : null;
    }
}
