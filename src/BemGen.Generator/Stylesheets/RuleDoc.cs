using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Stylesheets;

/// <summary>What hover text shows of a rule: the comment above it and its first declarations.</summary>
internal sealed class RuleDoc
{
    private const string DeprecatedTag = "@deprecated";
    private const int MaxDeclarations = 4;
    private const int MaxDeclarationLength = 80;
    private const int MaxCommentLength = 400;

    private int _declarationCount;

    public RuleDoc(string text, TextSpan comment)
    {
        if (comment.IsEmpty)
        {
            return;
        }

        var lines = text.Substring(comment.Start, comment.Length).Split('\n', '\r', '\f').Select(WithoutMarks);
        var body = string.Join(" ", lines);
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
    public string? Declarations { get; private set; }

    /// <summary>Among rules that fit a class equally, a deprecating one tells most, then one with any comment.</summary>
    public static int Weight(string text, TextSpan comment) =>
        comment.IsEmpty ? 2 : text.AsSpan(comment.Start, comment.Length).IndexOf(DeprecatedTag.AsSpan()) < 0 ? 1 : 0;

    public static string OneLine(string text, int start, int end, int maxLength)
    {
        var line = new StringBuilder(Math.Min(end - start, maxLength) + 1);
        end = CssText.TrimEnd(text, start, end);
        for (var at = CssText.SkipSpace(text, start, end); at < end; at++)
        {
            if (line.Length >= maxLength && !char.IsLowSurrogate(text[at]))
            {
                return line.Append('…').ToString();
            }

            if (!CssText.IsSpace(text[at]) || !CssText.IsSpace(text[at - 1]))
            {
                line.Append(CssText.IsSpace(text[at]) ? ' ' : text[at]);
            }
        }

        return line.ToString();
    }

    public void AddDeclaration(string text, int start, int end)
    {
        if (_declarationCount <= MaxDeclarations)
        {
            var line = ++_declarationCount > MaxDeclarations ? "…" : OneLine(text, start, end, MaxDeclarationLength);
            Declarations = Declarations is null ? line : $"{Declarations}\n{line}";
        }
    }

    private static string WithoutMarks(string line)
    {
        line = line.Trim();
        return (line.EndsWith("*/", StringComparison.Ordinal) ? line[..^2].TrimEnd('*') : line).TrimStart('/').TrimStart('*');
    }
}
