using System.Text;
using BemGen.Css;

namespace BemGen.Projects;

/// <summary>
/// Reduces a loaded stylesheet to its imports and names, so that each build need not read megabytes.
/// </summary>
internal static class SheetDigest
{
    public static string Write(Sheet sheet)
    {
        var imports = sheet
            .Imports.Where(import => !import.IsOptional && import.Url.IndexOfAny(['"', '\n']) < 0)
            .Select(import => $"@import \"{import.Url}\";");
        var selectors = sheet.Classes.Select(found => "." + Escape(found.Name)).Concat(sheet.Patterns.Select(Selector));

        // An unclosed comment at the end marks the digest as unreadable, as the original was.
        var isBroken = sheet.Problems.Any(problem => problem.Kind == ProblemKind.Unreadable);
        var mentions = SheetMentions.Of(sheet).All.DistinctByKey(mention => (mention.Name, mention.Kind)).ToList();
        var properties = string.Concat(mentions.Where(mention => mention.IsProperty).Select(Declaration));
        var animations = mentions
            .Where(mention => mention is { IsProperty: false, Kind: MentionKind.Sets })
            .Select(mention => $"@keyframes {mention.Name}{{}}");
        var rule = $"{string.Join(",", selectors.DefaultIfEmpty("*"))}{{{properties}}}";
        return string.Concat([.. imports, rule, .. animations, isBroken ? "/*" : ""]);
    }

    private static string Declaration(NameMention property) =>
        property.Kind switch
        {
            MentionKind.Sets => $"{property.Name}:0;",
            MentionKind.Reads => $"a:var({property.Name});",
            MentionKind.ReadsWithFallback => $"a:var({property.Name},);",
            _ => "",
        };

    // With ~= the value is taken as it is, stars and all.
    private static string Selector(ClassPattern pattern) => $"[class~=\"{Escape(pattern.Text)}\"]";

    private static string Escape(string name)
    {
        var text = new StringBuilder(name.Length);
        foreach (var c in name)
        {
            var isPlain = CssText.IsNameStart(c) || (text.Length > 0 && CssText.IsNameChar(c));
            text.Append(isPlain ? c.ToString() : FormattableString.Invariant($"\\{(int)c:x} "));
        }

        return text.ToString();
    }
}
