using System.Text.RegularExpressions;
using BemGen.Code;
using BemGen.Markup;

namespace BemGen.Facts;

/// <summary>Finds where code names a member of a class beside a catalog, as in <c>BemVars.CardGap</c>.</summary>
internal static class SideMembers
{
    /// <summary>The name of each member, also behind an alias of the class or a <c>using static</c> of it.</summary>
    /// <param name="document">Any file.</param>
    /// <param name="shared">See <see cref="CatalogImports.Shared"/>.</param>
    /// <param name="side">The name of the class.</param>
    public static IEnumerable<TextSpan> In(Document document, List<Document> shared, string side)
    {
        var directives = shared
            .Append(document)
            .Where(source => source.Text.Contains(side))
            .SelectMany(source =>
                Regex
                    .Matches(
                        source.Text,
                        $@"\busing\s+(?:static\s+|(?<alias>\w+)\s*=\s*)[\w.:]*\b{side}[ \t]*(?:;|\r?$)",
                        RegexOptions.Multiline
                    )
                    .Cast<Match>()
            )
            .Select(match => match.Groups["alias"].Value)
            .ToList();
        var tokens = document.Code;
        return from at in Enumerable.Range(0, directives.Count > 0 || document.Text.Contains(side) ? tokens.Count : 0)
            where tokens.IsName(at)
            where
                tokens.IsDot(at - 1)
                    ? tokens.Is(at - 2, side) || (tokens.IsName(at - 2) && directives.Contains(tokens.TextOf(at - 2)))
                    : directives.Contains("") && !Assignments.IsDeclared(tokens, at)
            select tokens[at].Span;
    }
}
