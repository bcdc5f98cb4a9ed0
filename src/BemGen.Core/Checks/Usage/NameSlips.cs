using BemGen.Inputs;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>BEM111: a custom property or an animation that stands alone, and is a slip of a known one.</summary>
internal sealed class NameSlips(ProjectFacts facts)
{
    private KnownNames Names => facts.Names;

    public IEnumerable<Finding> In(ProjectSheet sheet) =>
        Judge(sheet.File.FullPath, KnownNames.In(sheet)).Where(finding => !IsIgnored(sheet, finding.Span.Start));

    public IEnumerable<Finding> In(Document document) =>
        Judge(
            document.Path,
            KnownNames.In(document).Where(mention => mention.IsProperty && !document.IsInComment(mention.Span.Start))
        );

    private static bool IsIgnored(ProjectSheet sheet, int position) =>
        sheet.Text.Contains("bem-ignore")
        && sheet
            .Rules.Where(rule => rule.Span.Start < position)
            .OrderBy(rule => rule.Span.Start)
            .LastOrDefault()
            ?.IsIgnored == true;

    private IEnumerable<Finding> Judge(string path, IEnumerable<NameMention> mentions) =>
        from mention in mentions
        where StandsAlone(mention)
        let meant = Candidates(mention, path)
        where meant.Count > 0 && !Names.MayBeBuilt(mention.Name)
        let fault = !mention.IsProperty ? $"No @keyframes is named '{mention.Name}'"
        : mention.Kind == MentionKind.Sets ? $"Nothing reads '{mention.Name}'"
        : $"Nothing sets '{mention.Name}'"
        select new Finding(DiagnosticKinds.UnknownName, path, mention.Span, $"{fault}. Did you mean '{meant[0]}'?")
        {
            Class = mention.Name,
            Replacement = meant[0],
            // Where the other name is only read, either of the two may be the slip.
            Safety = meant is [var only] && IsDefined(only) ? SafetyOf(mention.Name, only) : FixSafety.Offered,
        };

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
