namespace BemGen.Css;

internal enum PatternKind
{
    /// <summary>
    /// A rule matches these classes without naming them: an attribute selector, or Tailwind's <c>@utility</c>.
    /// </summary>
    Matched,

    /// <summary>A selector that was not resolved may be any of these.</summary>
    Unresolved,

    /// <summary>The text is a class, and a selector nested under it was not resolved.</summary>
    Parent,
}

/// <summary>Classes that may have a rule though no selector spells them. A star is any text.</summary>
internal readonly record struct ClassPattern(PatternKind Kind, string Text)
{
    public bool IsExact => Text.IndexOf('*') < 0;

    /// <summary>
    /// From what stands between the brackets of an attribute selector; none unless it is about <c>class</c>.
    /// </summary>
    public static IEnumerable<ClassPattern> OfAttribute(string selector)
    {
        var equals = selector.IndexOf('=');
        var before = equals < 0 ? "" : selector[..equals].Trim();
        if (!before.TrimEnd('^', '$', '*', '~', '|', ' ').Equals("class", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        var value = ValueOf(selector[(equals + 1)..].Trim());
        var whole = before[^1] switch
        {
            '^' or '|' => value + "*",
            '$' => "*" + value,
            '*' => $"*{value}*",
            _ => value,
        };

        // It is compared with the whole attribute, so a space in it ends a class.
        return whole
            .Words()
            .Where(word => word.Trim('*').Length > 0)
            .Select(word => new ClassPattern(PatternKind.Matched, word));
    }

    private static string ValueOf(string text)
    {
        var span = new TextSpan(0, text.Length);
        var value = Prelude.TakeString(text, span).Text ?? text[..CssText.SkipName(text, 0, text.Length)];
        return CssText.Unescape(value, 0, value.Length).Replace(SelectorReader.Unknown, '*');
    }
}
