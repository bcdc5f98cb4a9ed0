using BemGen.Css;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// What the markup shows of stylesheets that cannot be seen: those that it links, and the classes that it takes from
/// them.
/// </summary>
internal sealed class MarkupEvidence(ProjectStyles styles, KnownClasses known, IProjectHost host)
{
    private readonly Lazy<List<string>> _unseenLinks = new(() => UnseenLinks(styles, host));
    private readonly Lazy<ILookup<string, string>> _unknownByFamily = new(() => UnknownByFamily(known, host));

    /// <summary>Whether the page gets classes from somewhere that BemGen cannot look.</summary>
    public bool HasUnseenStyles => styles.Unseen is not { Missing: [], Remote: [] } || _unseenLinks.Value.Count > 0;

    private List<string> UnseenVendorLinks => field ??= _unseenLinks.Value.FindAll(Authorship.IsVendorUrl);

    /// <summary>The URLs of the linked stylesheets that were not found.</summary>
    public IReadOnlyList<string> MissingLinks => _unseenLinks.Value;

    public bool ShowsForeign(string block, List<KnownClass> own)
    {
        var family = BlockOwners.FamilyOf(block);
        var convention = own[0].Convention;
        var unknown = _unknownByFamily.Value[family].Select(convention.Split).ToList();
        var unknownBlocks = unknown.Select(parts => parts.Block).Distinct().Count(other => known.Find(other) is null);
        var isOfUnseenFamily =
            unknownBlocks >= BlockOwners.FamilySize
            && unknownBlocks * 4 >= styles.Own.Blocks.Count(other => BlockOwners.FamilyOf(other) == family);

        // In cds--btn, the prefix cds is read as a block. If the project styles few such "modifiers" and uses many,
        // they come from elsewhere.
        var unknownChildren = unknown.Count(parts => parts.Block == block);
        var isPrefix =
            !own.Exists(each => each.Name == block && each.IsStyled)
            && unknownChildren >= BlockOwners.FamilySize
            && unknownChildren > own.Count;
        return isOfUnseenFamily || isPrefix || UnseenStyles.Names(UnseenVendorLinks, block);
    }

    private static List<string> UnseenLinks(ProjectStyles styles, IProjectHost host)
    {
        var seen = new HashSet<string>(
            styles.Inputs.Concat(styles.Loaded).Select(sheet => CompiledTwins.Stem(sheet.File.FullPath)),
            StringComparer.OrdinalIgnoreCase
        );
        bool IsSeen(string url)
        {
            var path = url.Split('?')[0].TrimEnd('"', ']', ')');
            var stem = CompiledTwins.Stem(path[(path.LastIndexOf('"') + 1)..]);
            return !Authorship.IsRemoteUrl(url) && (seen.Contains(stem) || stem.EndsWithIgnoreCase(".styles"));
        }

        return
        [
            .. host
                .Documents.SelectMany(document => document.Links)
                .Distinct()
                .Where(url => !UnseenStyles.IsFont(url) && !IsSeen(url)),
        ];
    }

    // A typo is no evidence of an unseen stylesheet.
    private static ILookup<string, string> UnknownByFamily(KnownClasses known, IProjectHost host) =>
        host
            .Documents.SelectMany(document => document.CertainClasses)
            .Distinct()
            .Where(name => known.Find(name) is null && !known.HasOtherRule(name) && known.OneSlipFrom(name) is [])
            .ToLookup(BlockOwners.FamilyOf);
}
