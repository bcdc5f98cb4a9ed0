using System.Runtime.CompilerServices;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM109: a literal use of a class whose comment says <c>@deprecated</c>, or of a class below one.</summary>
internal sealed class DeprecatedClasses(ProjectStyles styles, KnownClasses known)
{
    private static readonly ConditionalWeakTable<ProjectStyles, Dictionary<string, string>> ReasonsByStyles = new();

    private Dictionary<string, string> Reasons => field ??= ReasonsByStyles.GetValue(styles, _ => FindReasons());

    /// <summary>Null for a class that is not deprecated. The reason may be empty.</summary>
    public string? ReasonOf(string name) => Reasons.Find(name);

    public IEnumerable<Finding> In(Document document, ClassValue value)
    {
        if (Reasons.Count == 0 || value.Evidence < Evidence.Embedded)
        {
            yield break;
        }

        // "box box--wide" is one use of the deprecated box.
        HashSet<string> reported = [];
        foreach (
            var word in value.Words.Where(word =>
                word.IsWhole && (value.Evidence != Evidence.Likely || known.HasDelimiter(word.Text))
            )
        )
        {
            string[] lineage = known.Find(word.Text) is { } found ? [found.Name, found.Base, found.Parts.Block] : [];
            if (Array.Find(lineage, Reasons.ContainsKey) is { } name && reported.Add(name))
            {
                var subject = name == word.Text ? $"'{name}' is" : $"'{word.Text}' belongs to '{name}', which is";
                var message = $"{subject} deprecated{(Reasons[name].Length == 0 ? "." : ": " + Reasons[name])}";
                yield return new Finding(DiagnosticKinds.Deprecated, document.Path, word.Span, message)
                {
                    Class = word.Text,
                };
            }
        }
    }

    // The rule that describes a class best decides, as it does for the class's member.
    private Dictionary<string, string> FindReasons()
    {
        Dictionary<string, string> reasons = [];
        var candidates = styles
            .Inputs.Where(sheet => sheet.Text.Contains("@deprecated"))
            .SelectMany(sheet => sheet.Classes, (_, found) => found.Name);
        foreach (var name in candidates.Distinct())
        {
            if (
                styles.RulesOf(name).OrderBy(rule => rule.Class.DocRank).First().Class.Doc?.ReadComment().Deprecation is
                { } reason
            )
            {
                reasons[name] = reason;
            }
        }

        return reasons;
    }
}
