namespace BemGen.Inputs;

internal enum Dialect
{
    Css,
    PostCss,
    Scss,

    /// <summary>The indented syntax.</summary>
    Sass,
    Less,
}

internal static class Dialects
{
    private static readonly (string Extension, Dialect Dialect)[] Known =
    [
        (".css", Dialect.Css),
        (".scss", Dialect.Scss),
        (".sass", Dialect.Sass),
        (".less", Dialect.Less),
        (".pcss", Dialect.PostCss),
    ];

    public static IEnumerable<string> Extensions => Known.Select(each => each.Extension.TrimStart('.'));

    /// <summary>Null for a file that is no stylesheet.</summary>
    public static Dialect? FromPath(string path)
    {
        foreach (var (extension, dialect) in Known)
        {
            if (path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            {
                return dialect;
            }
        }

        return null;
    }
}
