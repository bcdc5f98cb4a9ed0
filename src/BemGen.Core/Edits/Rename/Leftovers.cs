using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Search;

namespace BemGen.Edits;

/// <summary>
/// Finds where a text spells the old name, and tells the user of each such place that a rename leaves.
/// </summary>
internal sealed class Leftovers(NameChange change, RenamePlan plan)
{
    // A mark such as the slash of col--1/2 may be escaped, once or twice.
    private readonly Regex _name = new(
        $@"(?<=^|[^\w-]|\\[nrt]|\\u00\w\w){string.Concat(change.Old.Select(c => (CssText.IsNameChar(c) ? "" : @"[\\@]*") + Regex.Escape(c.ToString())))}(?<rest>[\w-]*)",
        RegexOptions.CultureInvariant
    );

    public List<TextSpan> Occurrences(string text) =>
        text.Contains(change.FirstWord)
            ?
            [
                .. _name
                    .Matches(text)
                    .Cast<Match>()
                    .Where(match => change.Covers(change.Old + match.Groups["rest"].Value))
                    .Select(match => new TextSpan(match.Index, match.Length)),
            ]
            : [];

    /// <summary>A file that others wrote gets one line, however often it has the name.</summary>
    public void Note(TextFile file, List<TextSpan> occurrences, bool isOwn)
    {
        var left = occurrences.FindAll(word => plan.Changes.Find(file.Path)?.Touches(word) != true);
        var prose = left.RemoveAll(word => IsProse(file.Text, word));
        if (prose > 0)
        {
            plan.ProseByFile[file.Path] = prose;
        }

        var lines = new Lazy<LineMap>(() => new LineMap(file.Text));
        var more =
            isOwn || left.Count < 2
                ? ""
                : $", here and in {left.Count - 1} more places of this file, which is not the project's own";
        foreach (var word in isOwn ? left : left.Take(1))
        {
            plan.LookAlikes.Add(
                new Remark(file.Path, lines.Value.LineColumnAt(word.Start), $"'{word.In(file.Text)}' was left{more}.")
            );
        }
    }

    // A plain word in a sentence: with a word before it, and a word or a full stop after it.
    private static bool IsProse(string text, TextSpan word)
    {
        var followsWord = text.At(word.Start - 1) == ' ' && char.IsLetter(text.At(word.Start - 2));
        var (next, second) = (text.At(word.End), text.At(word.End + 1));
        var goesOn =
            (next == ' ' && char.IsLetter(second))
            || (next is '.' or ',' && !char.IsLetterOrDigit(second))
            || next is '\r' or '\n' or '\0';
        var nearby = text[Math.Max(word.Start - 80, 0)..word.Start];
        var line = nearby[(nearby.LastIndexOf('\n') + 1)..];
        var mayBeClassList = line.ContainsIgnoreCase("class") || line.IndexOfAny(['"', '\'', '`']) >= 0;
        return followsWord && goesOn && !mayBeClassList && word.In(text).All(char.IsLetter);
    }
}
