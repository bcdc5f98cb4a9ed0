using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Hosting;
using BemGen.Projects;

namespace BemGen.Edits;

/// <summary>
/// Tells whether putting an attribute's classes in another order could change the page, as it does for
/// <c>[class^="icon-"]</c>.
/// </summary>
internal sealed class ClassOrder(OpenProject project)
{
    private static readonly Regex Comparison = new(
        """(?:\[class[\^$|*]?=|@class\s*=|className\s*[!=]==?|className\.(?:startsWith|endsWith)\()\s*\\?["']?(?<text>[\w -]+)""",
        RegexOptions.CultureInvariant
    );

    /// <summary>The texts that scripts and tests compare a whole <c>class</c> attribute with.</summary>
    private List<string> Compared =>
        field ??= [
            .. project
                .Documents.SelectMany(document => Comparison.Matches(document.Text).Cast<Match>())
                .SelectMany(match => match.Groups["text"].Value.Words())
                .Distinct(),
        ];

    public bool Matters(List<string> before, List<string> after, bool movesMix)
    {
        if (!movesMix && before.Distinct().SequenceEqual(after.Distinct()))
        {
            return false;
        }

        var known = project.Facts.Known;
        var isMatchedAsText = before.Exists(name =>
            known.MayHaveRule(name) || project.Styles.Open.HasExactly(name) || Compared.Exists(name.Contains)
        );

        // Icon fonts select by the start of the attribute, and are often on another host.
        var movesUnseenFirst =
            before[0] != after[0]
            && known.Find(before[0]) is null
            && project.Facts.Gaps.Holding(before[0]) is { IsSure: true };
        return isMatchedAsText || movesUnseenFirst;
    }
}
