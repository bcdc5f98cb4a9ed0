using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Search;

namespace BemGen.Edits;

/// <summary>
/// Renames a class in a text of any kind, where the text around it leaves no doubt: in the <c>class</c> attribute of a
/// tag, however that is escaped, and in a quoted selector.
/// </summary>
internal sealed class TextRename(NameChange change, RenamePlan plan)
{
    private const int LookBack = 1000;
    private const string Quote = @"(?:\\*[""']|&quot;|&apos;|&#3[49];|&#x2[27];|\\u002[27])";

    private static readonly Regex OpenAttribute = new(
        $@"(?:<|&lt;|\\u003c)(?<tag>[a-z][\w.:-]*)(?:\s|\\[nrt])(?:[^<>]*(?:\s|\\[nt]))?class(?:Name)?\s*=\s*{Quote}{{1,2}}(?<before>(?:(?!{Quote})[^<>])*\s)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft
    );

    private static readonly Regex OpenSelector = new(
        @"(?<call>[\w$]*)(?:<\w+>)?[(=:\s]*[$@]*(?<quote>[""'`])(?:css=)?(?<before>(?:[\w\s.#>+~*:(),-]|\[[^\[\]]*\])*)\.\z",
        RegexOptions.CultureInvariant | RegexOptions.RightToLeft
    );

    private static readonly Regex QueryCall = new(
        @"locat|selector|query|css|closest|matches|click|element|^(?:\$+|\$+eval|find|findall|get|fill|hover|target)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public void Edit(TextFile file, IEnumerable<TextSpan> occurrences)
    {
        foreach (
            var word in occurrences.Where(word =>
                file.Text.HasAtIgnoreCase(word.Start, change.Old) && plan.Changes.Find(file.Path)?.Touches(word) != true
            )
        )
        {
            var before = file.Text[Math.Max(word.Start - LookBack, 0)..word.Start];
            if (IsInAttribute(before, file, word) || IsInSelector(before, file, word))
            {
                plan.Changes.Edit(file.Path, file.Text, word with { Length = change.Old.Length }, change.New);
            }
        }
    }

    private static bool IsInAttribute(string before, TextFile file, TextSpan word)
    {
        var endsClass =
            file.Text.At(word.End) is ' ' or '\t' or '\r' or '\n' or '"' or '\'' or '\\' or '&'
            || file.Text[word.End - 1] is '-' or '_';
        if (
            !endsClass
            || !before.ContainsIgnoreCase("class")
            || OpenAttribute.Match(before) is not { Success: true } match
        )
        {
            return false;
        }

        // In XML, <logger class="..."> names a type. Inside {{ }} or @( ) a word is a variable.
        var isElement =
            HtmlElements.IsStandard(match.Groups["tag"].Value)
            || !Array.Exists([".xml", ".config", ".xaml"], file.Path.EndsWithIgnoreCase);
        var value = match.Groups["before"].Value;
        return isElement && value.Count(c => c is '{' or '(') == value.Count(c => c is '}' or ')');
    }

    private static bool IsInSelector(string before, TextFile file, TextSpan word)
    {
        var isProse = Array.Exists([".md", ".txt", ".rst"], file.Path.EndsWithIgnoreCase);
        if (isProse || !before.EndsWithOrdinal(".") || OpenSelector.Match(before) is not { Success: true } match)
        {
            return false;
        }

        // A quote that closes a string is followed by code, as in "a" + b.tile.
        var line = before[
            before.SkipBackWhile(match.Groups["quote"].Index, c => c != '\n')..match.Groups["quote"].Index
        ];
        var opensString = line.Count(c => c == match.Groups["quote"].Value[0]) % 2 == 0;
        var compounds = CompoundSelector.Parse(match.Groups["before"].Value);
        var isSelector =
            opensString && compounds.TrueForAll(each => each.Element is null || HtmlElements.IsStandard(each.Element));
        var name = word.In(file.Text);
        return isSelector
            && (name.Contains("__") || name.Contains("--") || QueryCall.IsMatch(match.Groups["call"].Value));
    }
}
