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
    /// <summary>Null for a file of any other kind.</summary>
    public static DocumentKind? Of(string path) =>
        path[(path.LastIndexOf('.') + 1)..].ToLowerInvariant() switch
        {
            "razor" => DocumentKind.Component,
            "cshtml" => DocumentKind.View,
            "html" or "htm" => DocumentKind.Html,
            "cs" => DocumentKind.CSharp,
            "js" or "mjs" or "ts" or "mts" => DocumentKind.Script,
            _ => null,
        };

    public static bool IsRazor(this DocumentKind kind) => kind is DocumentKind.Component or DocumentKind.View;

    public static bool IsMarkup(this DocumentKind kind) => kind.IsRazor() || kind == DocumentKind.Html;

    /// <summary>For a scoped stylesheet or script, the path of its component or page.</summary>
    public static string? OwnerOf(string path)
    {
        var owner = ProjectPath.WithoutExtension(path);
        return Of(owner)?.IsRazor() == true ? owner : null;
    }
}
