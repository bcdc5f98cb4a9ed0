using BemGen.Checks;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// The classes that could be typed at a position, best first, and the text that one of them would replace.
/// </summary>
internal sealed record Completions(TextSpan Replaced, IReadOnlyList<string> Classes)
{
    /// <summary>Null where no class is written.</summary>
    public static Completions? At(OpenProject project, string path, int position)
    {
        var text = project.TextOf(path) ?? "";
        var start = text.SkipBackWhile(Math.Min(position, text.Length), CssText.IsNameChar);
        var replaced = TextSpan.FromBounds(start, text.SkipWhile(start, CssText.IsNameChar));
        var beside = project.FindDocument(path) is { } document
            ? ClassesBeside(document, replaced, project)
            : InSelector(text, start);
        if (beside is null)
        {
            return null;
        }

        var known = project.Facts.Known;
        var present = beside.Own.Select(known.Find).OfType<KnownClass>().ToList();
        var ownBlocks = new HashSet<string>(present.Select(each => each.Parts.Block));
        var bases = new HashSet<string>(present.Select(each => each.Base));
        var outerBlocks = new HashSet<string>(
            beside.Outer.Select(known.Find).OfType<KnownClass>().Select(each => each.Parts.Block)
        );
        int Rank(KnownClass each) =>
            each switch
            {
                { Parts.Modifier: null } when ownBlocks.Contains(each.Parts.Block) && bases.Contains(each.Name) => 0,
                { Parts.Modifier: not null } when bases.Contains(each.Base) => 1,
                _ when ownBlocks.Contains(each.Parts.Block) => 2,
                _ when outerBlocks.Contains(each.Parts.Block) => each.Parts.Modifier is null ? 3 : 4,
                _ => project.Styles.Own.Find(each.Name) is null ? 6 : 5,
            };

        var typed = text[start..Math.Min(position, replaced.End)];
        var candidates = known
            .Vocabularies.SelectMany(vocabulary => vocabulary.All)
            .Where(each => each.Name.ContainsIgnoreCase(typed) && !beside.Own.Contains(each.Name));
        var ranked = candidates
            .OrderBy(Rank)
            .ThenBy(each => !each.Name.HasAtIgnoreCase(0, typed))
            .ThenBy(each => each.Name, StringComparer.Ordinal);
        return new Completions(replaced, [.. ranked.Select(each => each.Name).Distinct()]);
    }

    // After a dot that starts a class, and not one in a number or a URL.
    private static Neighbours? InSelector(string text, int start)
    {
        var statement = text[text.SkipBackWhile(start, c => c is not (';' or '{' or '}' or '\n'))..start];
        var isValue =
            statement.Contains(": ")
            || statement.Contains("url(")
            || (statement.TrimStart().StartsWithOrdinal("@") && !statement.Contains("@extend"));
        return text.At(start - 1) == '.' && !isValue ? new Neighbours([], []) : null;
    }

    private static Neighbours? ClassesBeside(Document document, TextSpan word, OpenProject project)
    {
        var value = document
            .Values.Where(each =>
                each.Span.Touches(word.Start) && (each is AttributeValue || each.Evidence >= Evidence.Likely)
            )
            .OrderBy(each => each.Span.Length)
            .FirstOrDefault();
        var lacksDot = value is { IsSelector: true } && document.Text.At(word.Start - 1) != '.';
        if (value is null || lacksDot || !IsInText(document, value, word.Start))
        {
            return null;
        }

        IEnumerable<string> ClassesOf(ClassValue each) =>
            each
                .Words.Where(other => other.IsWhole && other.Span.Start != word.Start)
                .Select(other => other.Text)
                .Concat(
                    TypedChains
                        .In(document, each.Span, project.Styles, default)
                        .SelectMany(chain => chain.Classes, (_, used) => used.Name)
                );

        var attributes = document.Values.OfType<AttributeValue>().ToLookup(each => each.Tag);
        var outer = (value as AttributeValue)?.Tag.Parent;
        while (
            outer is not null
            && !attributes[outer].SelectMany(ClassesOf).Any(name => project.Styles.Own.Find(name) is not null)
        )
        {
            outer = outer.Parent;
        }

        return new Neighbours([.. ClassesOf(value)], outer is null ? [] : [.. attributes[outer].SelectMany(ClassesOf)]);
    }

    // Between a string's quotes, or in an attribute's literal part. The dot of "@Bem." is C# that is still being typed.
    private static bool IsInText(Document document, ClassValue value, int position) =>
        (
            value is AttributeValue attribute
            && !attribute.Attribute.Code.Any(code =>
                code.Touches(document.Text.At(position - 1) == '.' ? position - 1 : position)
            )
        )
        || value.IsUnquoted
        || document.IsInString(position);

    private sealed record Neighbours(HashSet<string> Own, List<string> Outer);
}
