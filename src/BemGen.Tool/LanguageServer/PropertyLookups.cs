using System.Globalization;
using BemGen.Css;
using BemGen.Edits;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Markup;

namespace BemGen.Tool.LanguageServer;

/// <summary>Completion and definition for custom properties. Each gives null where the caret is at none.</summary>
internal static class PropertyLookups
{
    private const int VariableKind = 6;

    public static CompletionList? Complete(Caret caret)
    {
        var project = caret.Project.Open;
        var text = project.TextOf(caret.Path) ?? "";
        var start = text.SkipBackWhile(Math.Min(caret.Position, text.Length), CssText.IsNameChar);
        var word = TextSpan.FromBounds(start, text.SkipWhile(start, CssText.IsNameChar));
        if (!TakesProperty(text, start, project.FindDocument(caret.Path)))
        {
            return null;
        }

        var names = project.Facts.Names;
        var typed = text[start..Math.Min(caret.Position, word.End)];
        var offered = names
            .Offered.Where(name => name.StartsWithOrdinal("--") && name.ContainsIgnoreCase(typed.TrimStart('-')))
            .Where(name => names.PlacesOf(name).Any(each => each.Path != caret.Path || each.Mention.Span != word))
            .OrderBy(name => !names.PlacesOf(name).Any(each => project.Styles.Find(each.Path)?.IsLinted == true))
            .ThenBy(name => name, StringComparer.Ordinal)
            .ToList();
        var range = ProtocolPositions.RangeOf(caret.Lines, word);
        var items = offered
            .Take(Lookups.MaxCompletions)
            .Select(
                (name, rank) =>
                    new CompletionItem(
                        name,
                        VariableKind,
                        rank.ToString("D4", CultureInfo.InvariantCulture),
                        new RangeEdit(range, name),
                        DeclarationOf(project, name),
                        null
                    )
            );
        return new CompletionList(offered.Count > Lookups.MaxCompletions, [.. items]);
    }

    /// <summary>Where the property or animation at the caret is set.</summary>
    public static List<ClassLocation>? Definition(Caret caret)
    {
        var project = caret.Project.Open;
        var mentions =
            project.FindDocument(caret.Path) is { } document ? KnownNames.In(document)
            : project.Styles.Find(caret.Path) is { } sheet ? KnownNames.In(sheet)
            : [];
        if (mentions.Find(mention => mention.Span.Touches(caret.Position)) is not { Name: var name })
        {
            return null;
        }

        var places = project.Facts.Names.PlacesOf(name).ToLookup(each => each.Mention.Kind);
        return
        [
            .. places[places.Contains(MentionKind.Sets) ? MentionKind.Sets : MentionKind.ReadsWithFallback]
                .Select(each => new ClassLocation(name, each.Path, each.Mention.Span)),
        ];
    }

    private static bool TakesProperty(string text, int start, Document? document)
    {
        var before = text.AsSpan(0, start).TrimEnd();
        var isArgument =
            before is [.., '"' or '\'' or '`']
            && (before[..^1].EndsWith("Property(") || before[..^1].EndsWith("getPropertyValue("));
        var isInStyle = document?.Tags.Exists(tag => tag.Find("style")?.Value.Touches(start) == true) ?? true;
        return before.EndsWith("var(")
            || isArgument
            || (isInStyle && text.At(start) == '-' && before is [.., '{' or ';' or '"' or '\'']);
    }

    private static string? DeclarationOf(OpenProject project, string name) =>
        project
            .Facts.Names.PlacesOf(name)
            .Where(each => each.Mention.Kind == MentionKind.Sets)
            .Select(each =>
                project.Styles.Find(each.Path) is { } sheet
                    ? SheetMentions.Of(sheet.Read.Sheet).DocOf(each.Mention).Declarations
                    : null
            )
            .FirstOrDefault(declaration => declaration is not null);
}
