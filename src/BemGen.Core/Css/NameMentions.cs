using System.Text.RegularExpressions;

namespace BemGen.Css;

internal enum MentionKind
{
    /// <summary>A declaration, <c>@property</c>, <c>setProperty</c> or <c>@keyframes</c>.</summary>
    Sets,
    Reads,
    ReadsWithFallback,

    /// <summary>It stands in a string or the like, so it may be set or read there.</summary>
    Other,

    /// <summary>Code builds it. Its name has a star for each unknown piece.</summary>
    Built,
}

/// <summary>A place where a text names a custom property, with its dashes, or an animation.</summary>
internal sealed record NameMention(string Name, TextSpan Span, MentionKind Kind)
{
    public bool IsProperty => Name.StartsWithOrdinal("--");
}

/// <summary>Finds custom properties and animations in a stylesheet, in markup or in code.</summary>
internal static class NameMentions
{
    // Far enough to pass any white space that people write between two tokens.
    private const int Reach = 200;

    private static readonly HashSet<string> AnimationWords =
    [
        .. (
            "none infinite normal reverse alternate alternate-reverse forwards backwards both running paused linear ease "
            + "ease-in ease-out ease-in-out step-start step-end auto inherit initial unset revert important"
        ).Words(),
    ];

    private static readonly Regex Hole = new(
        @"\G(?:[#$@]?\{[^{}]{0,100}\}|@\([^()]{0,100}\)|@[\w.]+)",
        RegexOptions.CultureInvariant
    );

    public static List<NameMention> In(string text) => [.. Properties(text), .. Keyframes(text), .. Animations(text)];

    private static IEnumerable<int> Starts(string text, string word)
    {
        for (
            var at = text.IndexOf(word, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf(word, at + word.Length, StringComparison.Ordinal)
        )
        {
            yield return at;
        }
    }

    private static bool Follows(string text, int at, string word)
    {
        var end = text.SkipBackWhile(at, CssText.IsSpace);
        return end >= word.Length && text.HasAtIgnoreCase(end - word.Length, word);
    }

    private static IEnumerable<NameMention> Properties(string text)
    {
        foreach (var start in Starts(text, "--"))
        {
            // In card--wide, &--wide and <!-- the dashes start no name.
            var before = start == 0 ? ' ' : text[start - 1];
            if (
                !CssText.IsNameChar(before)
                && before is not ('&' or '!' or '.' or '$' or '@' or ')')
                && !(before == '}' && text.At(text.SkipWhile(start, CssText.IsNameChar)) != ':')
            )
            {
                var (name, end) = NameAt(text, start);
                if (name.Length <= Limits.NameLength && name.Any(char.IsLetterOrDigit))
                {
                    yield return new NameMention(
                        name,
                        TextSpan.FromBounds(start, end),
                        name.Contains("*") ? MentionKind.Built : KindOf(text, start, end)
                    );
                }
            }
        }
    }

    private static (string Name, int End) NameAt(string text, int start)
    {
        var end = text.SkipWhile(start, CssText.IsNameChar);
        var name = text[start..end];
        while (
            name.Length <= Limits.NameLength
            && text.At(end) is '#' or '$' or '@' or '{'
            && Hole.Match(text, end) is { Success: true } hole
        )
        {
            var after = end + hole.Length;
            end = text.SkipWhile(after, CssText.IsNameChar);
            name += "*" + text[after..end];
        }

        // An escape is not read, and "--color-" + name goes on after its quote.
        return (text.At(end) == '\\' || name.EndsWithOrdinal("-") ? name + "*" : name, end);
    }

    private static MentionKind KindOf(string text, int start, int end)
    {
        var next = text.At(text.SkipSpace(end));
        if (Follows(text, start, "var("))
        {
            return next == ',' ? MentionKind.ReadsWithFallback : MentionKind.Reads;
        }

        var isQuoted = text.At(start - 1) is '"' or '\'' or '`';
        var isDeclared = next == ':' && !Follows(text, start, "(");
        return isDeclared || Follows(text, start, "@property") || (isQuoted && Follows(text, start - 1, "setProperty("))
            ? MentionKind.Sets
            : MentionKind.Other;
    }

    private static IEnumerable<NameMention> Keyframes(string text) =>
        from at in Starts(text, "keyframes")
        where text.At(at - 1) is '@' or '-'
        let start = text.SkipWhile(at + "keyframes".Length, c => CssText.IsSpace(c) || c is '"' or '\'')
        let found = NameAt(text, Math.Min(start, text.Length))
        where found.End > start
        select new NameMention(
            found.Name,
            TextSpan.FromBounds(start, found.End),
            found.Name.Contains("*") ? MentionKind.Built : MentionKind.Sets
        );

    private static IEnumerable<NameMention> Animations(string text)
    {
        foreach (var at in Starts(text, "animation"))
        {
            var nameEnd = text.HasAtIgnoreCase(at, "animation-name")
                ? at + "animation-name".Length
                : at + "animation".Length;
            var colon = text.SkipSpace(nameEnd);

            // It may follow a vendor's prefix, and a custom property such as --animation is something else.
            var start = text.SkipBackWhile(at, CssText.IsNameChar);
            var isProperty =
                text[start..at] is "" or "-webkit-" or "-moz-" or "-o-" or "-ms-"
                && text.At(start - 1) is not ('$' or '@' or '.' or '#' or '&');
            var end = isProperty && text.At(colon) == ':' ? EndOfValue(text, colon) : colon;
            for (var word = colon + 1; word < end; )
            {
                var after = text.SkipWhile(word, CssText.IsNameChar);
                var standsAlone =
                    (text[word - 1] is ':' or ',' || CssText.IsSpace(text[word - 1]))
                    && text.At(after) is not ('(' or '#' or '@' or '.');
                if (standsAlone && char.IsLetter(text[word]) && !AnimationWords.Contains(text[word..after]))
                {
                    yield return new NameMention(
                        text[word..after],
                        TextSpan.FromBounds(word, after),
                        MentionKind.Reads
                    );
                }

                word =
                    after > word ? after
                    : text[word] == '(' ? Prelude.Skip(text, word, end)
                    : word + 1;
            }
        }
    }

    // With no semicolon, as in indented Sass, the value ends with its line.
    private static int EndOfValue(string text, int colon)
    {
        var limit = Math.Min(colon + Reach, text.Length);
        var end = text.IndexOfAny([';', '}', '{', '"', '\'', ':'], colon + 1, limit - colon - 1);
        var isEnded = end >= 0 && text[end] is not (':' or '{');
        var lineEnd = text.SkipLine(colon);
        return isEnded ? end : Math.Min(lineEnd, end < 0 ? limit : end);
    }
}
