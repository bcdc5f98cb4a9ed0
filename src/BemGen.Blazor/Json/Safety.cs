namespace BemGen.Blazor.Json;

/// <summary>Refuses what would let a tree run script, unless the options allow it.</summary>
internal sealed class Safety(BemJsonOptions options)
{
    // They run or load code, change the whole page, set other attributes, or make the browser read their content by
    // other rules.
    private static readonly HashSet<string> UnsafeTags = Words(
        "script style link meta base iframe frame frameset fencedframe portal object embed applet "
            + "animate animateMotion animateTransform set handler foreignObject noscript noembed noframes xmp plaintext"
    );

    private static readonly HashSet<string> ImageAttributes = Words("src srcset poster background");
    private static readonly HashSet<string> UrlAttributes = Words(
        "href xlink:href xml:base action formaction data cite ping codebase manifest longdesc to from by values"
    );

    public string Tag(string tag, string path) =>
        !HtmlElement.IsTagName(tag) ? throw TreeLimits.Fault(path, $"'{tag}' is no tag. {HtmlElement.TagRule}")
        : UnsafeTags.Contains(tag) && !options.AllowedTags.Contains(tag, StringComparer.OrdinalIgnoreCase)
            ? throw TreeLimits.Fault(
                path,
                $"The tag '{tag}' can run or load code. If you trust the tree, add it to {nameof(options.AllowedTags)}."
            )
        : tag;

    public void Attribute(string name, string value, string path)
    {
        if (!HtmlElement.IsAttributeName(name))
        {
            throw TreeLimits.Fault(path, $"'{name}' is no attribute. {HtmlElement.AttributeRule}");
        }

        if (
            name.StartsWith("on", StringComparison.OrdinalIgnoreCase)
            || name.Equals("srcdoc", StringComparison.OrdinalIgnoreCase)
        )
        {
            Refuse($"The attribute '{name}'", path);
        }
        else if (ImageAttributes.Contains(name) || UrlAttributes.Contains(name))
        {
            Url(value, path, mayBeImage: ImageAttributes.Contains(name));
        }
    }

    public void Url(string url, string path, bool mayBeImage)
    {
        // A browser drops white space and control characters before it reads the scheme.
        var start = string.Concat(url.Where(c => c > ' ').Take(32)).ToLowerInvariant();
        bool Is(string prefix) => start.StartsWith(prefix, StringComparison.Ordinal);
        var isScript = Is("javascript:") || Is("vbscript:");
        var isAllowedImage = mayBeImage && Is("data:image/");
        if (isScript || (Is("data:") && !isAllowedImage))
        {
            Refuse($"A {start[..(start.IndexOf(':') + 1)]} URL", path);
        }
    }

    private static HashSet<string> Words(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    private void Refuse(string what, string path)
    {
        if (!options.AllowScriptAttributes)
        {
            throw TreeLimits.Fault(
                path,
                $"{what} can run script. If you trust the tree, set {nameof(options.AllowScriptAttributes)}."
            );
        }
    }
}
