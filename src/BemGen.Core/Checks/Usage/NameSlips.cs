using BemGen.Css;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM111: a custom property or an animation that stands alone, and is a slip of a known one. BEM116 takes the rest.</summary>
internal sealed class NameSlips(ProjectFacts facts, bool isStrict)
{
    private readonly UnsetNames _unset = new(facts);

    private KnownNames Names => facts.Names;

    public IEnumerable<Finding> In(ProjectSheet sheet) =>
        Judge(sheet.File.FullPath, KnownNames.In(sheet))
            .Concat(_unset.InCustomProperties(sheet))
            .Where(finding => !IsIgnored(sheet, finding.Span.Start));

    public IEnumerable<Finding> In(Document document) =>
        Judge(
            document.Path,
            KnownNames
                .In(document)
                .Where(mention =>
                    (mention.IsProperty || document.Styles.Exists(style => style.Contains(mention.Span.Start)))
                    && !document.IsInComment(mention.Span.Start)
                )
        );

    private static bool IsIgnored(ProjectSheet sheet, int position) =>
        sheet.Text.Contains("bem-ignore")
        && sheet
            .Rules.Where(rule => rule.Span.Start < position)
            .OrderBy(rule => rule.Span.Start)
            .LastOrDefault()
            ?.IsIgnored == true;

    private IEnumerable<Finding> Judge(string path, IEnumerable<NameMention> mentions) =>
        mentions.Select(mention => AsSlip(path, mention) ?? _unset.Judge(path, mention, isStrict)).OfType<Finding>();

    private Finding? AsSlip(string path, NameMention mention)
    {
        if (
            !StandsAlone(mention)
            || Candidates(mention, path) is not [var first, ..] meant
            || Names.MayBeBuilt(mention.Name)
        )
        {
            return null;
        }

        var fault =
            !mention.IsProperty ? $"No @keyframes is named '{mention.Name}'"
            : mention.Kind == MentionKind.Sets ? $"Nothing reads '{mention.Name}'"
            : $"Nothing sets '{mention.Name}'";
        return new Finding(DiagnosticKinds.UnknownName, path, mention.Span, $"{fault}. Did you mean '{first}'?")
        {
            Class = mention.Name,
            Replacement = first,

            // Where the other name is only read, either of the two may be the slip.
            Safety = meant.Count == 1 && IsDefined(first) ? SafetyOf(mention.Name, first) : FixSafety.Offered,
        };
    }

    private static FixSafety SafetyOf(string name, string meant) =>
        (Spelling.Letters(name) == Spelling.Letters(meant) ? SlipKind.Separators : SlipKind.Letters).Safety;

    // A library leaves a property to its users by reading it with a fallback.
    private bool IsDefined(string name) => Names.Has(name, kind => kind == MentionKind.Sets) || IsLibrarys(name);

    private bool IsLibrarys(string name) =>
        Names.PlacesOf(name).Any(each => facts.Styles.Find(each.Path)?.Origin.Author == Author.Vendor);

    private bool StandsAlone(NameMention mention) =>
        mention.Kind switch
        {
            MentionKind.Reads => !Names.Has(mention.Name, kind => kind != MentionKind.Reads),
            MentionKind.Sets => mention.IsProperty && Names.PlacesOf(mention.Name).Take(2).Count() == 1,
            _ => false,
        };

    private List<string> Candidates(NameMention mention, string path)
    {
        // A stylesheet out of sight may have fadeIn where the project has fade-in, but no typo of a library's name.
        var gap = facts.Gaps.All.Find(each => each.System?.Prefix is null);
        var near = Names
            .OneLetterFrom(mention.Name)
            .Where(other => gap is not { IsSure: true } || IsLibrarys(other))
            .Concat(gap is null ? Names.SpeltLike(mention.Name) : []);

        // One file may declare both --grey and --gray on purpose, and a token that nothing reads yet is no fault.
        bool MayBeMeant(string other) =>
            mention.Kind == MentionKind.Reads
            || facts.Styles.Find(path) is null
            || (
                Names.Has(other, kind => kind != MentionKind.Sets)
                && !Names.PlacesOf(other).Any(each => each.Path == path && each.Mention.Kind == MentionKind.Sets)
            );

        return [.. near.Where(MayBeMeant).Distinct().OrderByOrdinal(name => name)];
    }
}
