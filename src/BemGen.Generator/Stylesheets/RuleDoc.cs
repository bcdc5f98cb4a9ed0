using Microsoft.CodeAnalysis.Text;

namespace BemGen.Stylesheets;

/// <summary>What hover text shows of a rule: the comment above it and its first declarations.</summary>
internal sealed class RuleDoc
{
    private const string DeprecatedTag = "@deprecated";
    private const int MaxDeclarations = 4;
    private const int MaxDeclarationLength = 80;
    private const int MaxCommentLength = 400;

    private static readonly char[] LineBreaks = ['\n', '\r', '\f'];

    // Places and not text: a later rule often describes the class better, and then these are never shown.
    private List<ReadOnlyMemory<char>>? _declarations;

    public RuleDoc(string text, TextSpan comment)
    {
        if (comment.IsEmpty)
        {
            return;
        }

        var typed = text.Substring(comment.Start, comment.Length);
        var body = typed.IndexOfAny(LineBreaks) < 0 ? WithoutMarks(typed) : string.Join(" ", typed.Split(LineBreaks).Select(WithoutMarks));
        var tag = body.IndexOf(DeprecatedTag, StringComparison.Ordinal);
        if (tag >= 0)
        {
            var reason = body[(tag + DeprecatedTag.Length)..];
            var nextTag = reason.IndexOf(" @", StringComparison.Ordinal);
            Deprecation = OneLine(reason, 0, nextTag < 0 ? reason.Length : nextTag, MaxCommentLength).TrimStart(':', ' ');
        }

        Comment = OneLine(body, 0, tag < 0 ? body.Length : tag, MaxCommentLength) is var shown && shown.Any(char.IsLetterOrDigit) ? shown : null;
    }

    public string? Comment { get; }

    /// <summary>The reason after <c>@deprecated</c>, which may be empty; null without that tag.</summary>
    public string? Deprecation { get; }

    /// <summary>One a line.</summary>
    public string? Declarations => _declarations is null
        ? null
        : string.Join("\n", _declarations.Select((declaration, i) => i == MaxDeclarations ? "…" : OneLine(declaration.Span, MaxDeclarationLength)));

    /// <summary>Among rules that fit a class equally, a deprecating one tells most, then one with any comment.</summary>
    public static int Weight(string text, TextSpan comment) =>
        comment.IsEmpty ? 2 : text.AsSpan(comment.Start, comment.Length).IndexOf(DeprecatedTag.AsSpan()) < 0 ? 1 : 0;

    public static string OneLine(string text, int start, int end, int maxLength) => OneLine(text.AsSpan(start, end - start), maxLength);

    public void AddDeclaration(string text, int start, int end)
    {
        if ((_declarations ??= []).Count <= MaxDeclarations)
        {
            _declarations.Add(text.AsMemory(start, end - start));
        }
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
        return (line.EndsWith("*/", StringComparison.Ordinal) ? line[..^2].TrimEnd('*') : line).TrimStart('/').TrimStart('*');
    }
}
