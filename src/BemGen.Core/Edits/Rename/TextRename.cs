using System.Text.RegularExpressions;
using BemGen.Code;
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

    // What stands between the start of a tag and one of its attributes. The bracket may be escaped.
    private static readonly Regex OpenTag = new(
        @"(?:<|&lt;|\\u003c)(?<tag>[a-z][\w.:-]*)(?:\s|\\[nrt])[^<>]*\z",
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
            || LooseText.ClassAttributes(before).LastOrDefault(value => value.End == before.Length)
                is not { Start: > 0 } open
            || !(open.IsEmpty || char.IsWhiteSpace(before[^1]))
            || OpenTag.Match(before[..open.Start]) is not { Success: true } match
        )
        {
            return false;
        }

        // In XML, <logger class="..."> names a type. Inside {{ }} or @( ) a word is a variable.
        var isElement =
            HtmlElements.IsStandard(match.Groups["tag"].Value)
            || !Array.Exists([".xml", ".config", ".xaml"], file.Path.EndsWithIgnoreCase);
        var value = open.In(before);
        return isElement && value.Count(c => c is '{' or '(') == value.Count(c => c is '}' or ')');
    }

    private bool IsInSelector(string before, TextFile file, TextSpan word)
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
            && (change.Convention.Delimiters.Any(name.Contains) || QueryCall.IsMatch(match.Groups["call"].Value));
    }
}
