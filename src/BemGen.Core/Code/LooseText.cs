using System.Text.RegularExpressions;

namespace BemGen.Code;

/// <summary>
/// Finds what could be classes in a text that may be anything: prose, a selector, markup, a setting's name.
/// </summary>
internal static class LooseText
{
    private const int LongestAttribute = 1000;

    // A quote may be escaped for a string, for XML or for JSON.
    private const string Quote = @"(?:\\*[""']|&quot;|&apos;|&#3[49];|&#x2[27];|\\u002[27])";

    private static readonly Regex Attribute = new(
        $@"(?<=^|\s|\\[nt])class(?:Name)?\s*=\s*{Quote}{{1,2}}(?<value>(?:(?!{Quote})[^<>]){{0,{LongestAttribute}}})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>The possible classes in a string that is not known to hold any.</summary>
    public static IEnumerable<ClassValue> OfString(TokenList tokens, int text)
    {
        var (open, value) = (tokens[text].Parent, tokens.ValueOf(text));
        var close = tokens[open].Partner;
        var isJoinedBefore = text > open + 1 || tokens.Is(open - 1, "+") || tokens.Is(open - 1, "+=");
        var isJoinedAfter = text < close - 1 || tokens.Is(close + 1, "+");
        var words = Words(value, tokens[text].Start, isJoinedBefore, isJoinedAfter);
        var attributes = ClassAttributes(value, tokens[text].Start).ToList();
        foreach (var group in words.GroupBy(word => attributes.Exists(span => span.Contains(word.Span.Start))))
        {
            yield return new ClassValue(group.Key ? Evidence.Embedded : Evidence.Loose, tokens[text].Span, [.. group]);
        }
    }

    public static IEnumerable<ClassWord> Words(
        string text,
        int offset,
        bool isJoinedBefore = false,
        bool isJoinedAfter = false
    )
    {
        foreach (var run in text.Runs(static c => char.IsLetterOrDigit(c) || c is '-' or '_'))
        {
            var word = run.In(text);
            var hasStart =
                word[0] is not ('-' or '_')
                && (run.Start == 0 ? !isJoinedBefore : text[run.Start - 1] is not ('}' or '\\'));
            var hasEnd =
                word[^1] is not ('-' or '_')
                && (
                    run.End == text.Length
                        ? !isJoinedAfter
                        : text[run.End] is not ('{' or '$' or '%' or '@' or '\\' or '*')
                );
            var span = run with { Start = offset + run.Start };
            yield return new ClassWord(
                hasStart && hasEnd
                    ? word
                    : $"{(hasStart ? "" : ClassWords.Unknown)}{word}{(hasEnd ? "" : ClassWords.Unknown)}",
                span,
                hasStart && hasEnd,
                0
            );
        }

        // Names such as md:flex and w-1/2 are more than one run.
        foreach (
            var run in text.Runs(static c => !char.IsWhiteSpace(c) && c is not ('"' or '\''))
                .Where(run => run.Length <= Limits.NameLength)
        )
        {
            if (text.IndexOfAny([':', '/', '!', '@', '['], run.Start, run.Length) >= 0)
            {
                yield return new ClassWord(
                    run.In(text).Replace("\\", "").TrimStart('.'),
                    run with
                    {
                        Start = offset + run.Start,
                    },
                    IsWhole: false,
                    0
                );
            }
        }
    }

    /// <summary>The values of the <c>class</c> attributes in a text of any kind, however their quotes are escaped.</summary>
    public static IEnumerable<TextSpan> ClassAttributes(string text, int offset = 0) =>
        from match in text.ContainsIgnoreCase("class") ? Attribute.Matches(text).Cast<Match>() : []
        let value = match.Groups["value"]
        select new TextSpan(offset + value.Index, value.Length);
}
