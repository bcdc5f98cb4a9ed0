using System.Text.RegularExpressions;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Search;

namespace BemGen.Edits;

/// <summary>
/// Finds where a text spells the old name, and tells the user of each such place that a rename leaves.
/// </summary>
internal sealed class Leftovers(NameChange change, RenamePlan plan)
{
    private readonly List<(Remark Remark, bool IsLikely)> _left = [];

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
    /// <param name="file">Any text.</param>
    /// <param name="occurrences">Where it has the old name.</param>
    /// <param name="isOwn">Whether people wrote it for this repository.</param>
    /// <param name="read">The file as markup or code, which tells its identifiers from its strings.</param>
    public void Note(TextFile file, List<TextSpan> occurrences, bool isOwn, Document? read)
    {
        var left = occurrences.FindAll(word => !plan.Changes.Touches(file.Path, word) && !IsNameInCode(read, word));
        var prose = left.RemoveAll(word => IsProse(file.Text, word));
        if (prose > 0)
        {
            plan.ProseByFile[file.Path] = prose;
        }

        var more =
            isOwn || left.Count < 2
                ? ""
                : $", here and in {left.Count - 1} more places of this file, which is not the project's own";
        foreach (var word in isOwn ? left : left.Take(1))
        {
            var remark = Remark.At(file.Path, file.Text, word.Start, $"'{word.In(file.Text)}' was left{more}.");
            _left.Add(
                (remark, IsLikely: isOwn && Dialects.FromPath(file.Path) is null && IsLikelyClass(file.Text, word))
            );
        }
    }

    /// <summary>Adds the noted places to the plan, but for those that it names already.</summary>
    public void Tell()
    {
        HashSet<(string, LineColumn?)> told =
        [
            .. plan.KeptUses.Concat(plan.LikelyUses).Select(remark => (remark.Path, remark.LineColumn)),
        ];
        foreach (
            var (remark, isLikely) in _left.Where(each => !told.Contains((each.Remark.Path, each.Remark.LineColumn)))
        )
        {
            (isLikely ? plan.LikelyUses : plan.LookAlikes).Add(remark);
        }
    }

    // In a script, a name such as card__title may be the key of an object of classes.
    private static bool IsNameInCode(Document? read, TextSpan word) =>
        read is not null
        && read.IsIdentifier(word.Start)
        && (!read.HasScript || word.In(read.Text).All(char.IsLetterOrDigit));

    // It stands between quotes or spaces, and is more than a plain word or is all of a string.
    private static bool IsLikelyClass(string text, TextSpan word)
    {
        static bool IsQuote(char c) => c is '"' or '\'' or '`';

        var (before, after) = (text.At(word.Start - 1), text.At(word.End));
        var standsAlone = (IsQuote(before) || before is ' ' or '.') && (IsQuote(after) || after == ' ');
        return word.In(text).All(char.IsLetter) ? IsQuote(before) && IsQuote(after) : standsAlone;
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
