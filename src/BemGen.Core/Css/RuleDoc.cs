namespace BemGen.Css;

/// <summary>What hover text shows of a rule: the comment above it and its first declarations.</summary>
internal sealed class RuleDoc(string source, TextSpan comment)
{
    private const string DeprecatedTag = "@deprecated";
    private const int MaxDeclarations = 4;
    private const int MaxDeclarationLength = 80;
    private const int MaxCommentLength = 400;

    private static readonly char[] LineBreaks = ['\n', '\r', '\f'];

    // Slices of the source, so that no string is made. A later rule often describes the class better, and then these
    // are never shown.
    private (ReadOnlyMemory<char>, ReadOnlyMemory<char>, ReadOnlyMemory<char>, ReadOnlyMemory<char>) _declarations;
    private int _count;

    /// <summary>One a line.</summary>
    public string? Declarations
    {
        get
        {
            var (first, second, third, fourth) = _declarations;
            var lines = new[] { first, second, third, fourth }
                .Take(_count)
                .Select(declaration => OneLine(declaration.Span, MaxDeclarationLength));
            return _count == 0 ? null : string.Join("\n", lines) + (_count > MaxDeclarations ? "\n…" : "");
        }
    }

    /// <summary>
    /// Among rules that fit a class equally, a deprecating one tells most, then one with any comment.
    /// </summary>
    public static int Weight(string text, TextSpan comment) =>
        comment.IsEmpty ? 2
        : text.AsSpan(comment.Start, comment.Length).IndexOf(DeprecatedTag.AsSpan()) < 0 ? 1
        : 0;

    /// <summary>What a <c>bem-name</c> comment gives.</summary>
    public string? ChosenName => NameDirective.NameIn(source, comment);

    /// <summary>A selector as a message quotes it.</summary>
    public static string Quote(string selector) => OneLine(selector, 0, selector.Length, 80);

    public static string OneLine(string text, int start, int end, int maxLength) =>
        OneLine(text.AsSpan(start, end - start), maxLength);

    public void AddDeclaration(string text, int start, int end)
    {
        var declaration = text.AsMemory(start, end - start);
        switch (++_count)
        {
            case 1:
                _declarations.Item1 = declaration;
                break;
            case 2:
                _declarations.Item2 = declaration;
                break;
            case 3:
                _declarations.Item3 = declaration;
                break;
            case MaxDeclarations:
                _declarations.Item4 = declaration;
                break;
        }
    }

    /// <summary>
    /// The comment's words, and the reason after <c>@deprecated</c>, which may be empty and is null without that tag.
    /// </summary>
    public (string? Comment, string? Deprecation) ReadComment()
    {
        if (comment.IsEmpty)
        {
            return default;
        }

        var body = string.Join(" ", NameDirective.Without(comment.In(source)).Split(LineBreaks).Select(WithoutMarks));
        var tag = body.IndexOf(DeprecatedTag, StringComparison.Ordinal);
        var shown = OneLine(body, 0, tag < 0 ? body.Length : tag, MaxCommentLength);
        var reason = tag < 0 ? null : body[(tag + DeprecatedTag.Length)..].Split([" @"], StringSplitOptions.None)[0];
        return (
            shown.Any(char.IsLetterOrDigit) ? shown : null,
            reason is null ? null : OneLine(reason.AsSpan(), MaxCommentLength).TrimStart(':', ' ')
        );
    }

    private static string OneLine(ReadOnlySpan<char> text, int maxLength)
    {
        text = text.Trim();
        Span<char> line = stackalloc char[Math.Min(text.Length, maxLength) + 2];
        var length = 0;
        for (var at = 0; at < text.Length; at++)
        {
            if (length > maxLength || (length == maxLength && !char.IsLowSurrogate(text[at])))
            {
                line[length++] = '…';
                break;
            }

            if (!CssText.IsSpace(text[at]) || !CssText.IsSpace(text[at - 1]))
            {
                line[length++] = CssText.IsSpace(text[at]) ? ' ' : text[at];
            }
        }

        return line[..length].ToString();
    }

    private static string WithoutMarks(string line)
    {
        line = line.Trim();
        return (line.EndsWith("*/", StringComparison.Ordinal) ? line[..^2].TrimEnd('*') : line)
            .TrimStart('/')
            .TrimStart('*');
    }
}
