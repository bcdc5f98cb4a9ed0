using BemGen.Css;

namespace BemGen.Bundler.Content;

/// <summary>
/// Finds what only Sass, Less or PostCSS understands in a stylesheet that goes to the browser as it is.
/// </summary>
internal static class PreprocessorSyntax
{
    // Drafts of CSS have a @mixin, a @function and an @apply too, whose names start with two hyphens.
    private static readonly HashSet<string> AtRules =
    [
        "mixin",
        "define-mixin",
        "include",
        "extend",
        "use",
        "forward",
        "function",
        "each",
        "for",
        "while",
        "if",
        "apply",
        "tailwind",
    ];

    /// <summary>The first such word, or null.</summary>
    public static TextSpan? Find(string text)
    {
        var startsStatement = true;
        for (
            var at = CssText.SkipSpace(text, 0, text.Length);
            at < text.Length;
            at = CssText.SkipSpace(text, at, text.Length)
        )
        {
            var c = text[at];
            var afterComment = CssText.SkipComment(text, at, text.Length, lineComments: false);
            var word = TextSpan.FromBounds(at, CssText.SkipName(text, at + 1, text.Length));
            var next = text.SkipSpace(word.End);
            var isVariable =
                startsStatement
                && c is '$' or '@'
                && word.Length > 1
                && text.At(next) == ':'
                && !text.HasAtIgnoreCase(at, "@page");
            var isAtRule = c == '@' && AtRules.Contains(word.In(text)[1..]) && !text.HasAtIgnoreCase(next, "--");
            var isSuffix = c == '&' && text.At(at + 1) is '_' or '-';
            if (isVariable || isAtRule || isSuffix)
            {
                return word;
            }

            if (afterComment > at)
            {
                at = afterComment;
                continue;
            }

            startsStatement = c is '{' or '}' or ';';
            at = c switch
            {
                '"' or '\'' or '(' or '[' or '\\' => Prelude.Skip(text, at, text.Length),
                _ when CssText.IsNameChar(c) => word.End,
                _ => at + 1,
            };
        }

        return null;
    }
}
