using System.Collections.Concurrent;
using BemGen.Css;
using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// What the markup shows of stylesheets that cannot be seen: those that it links, and the classes that it takes from
/// them.
/// </summary>
internal sealed class MarkupEvidence(ProjectStyles styles, KnownClasses known, ClassSlips slips, IProjectHost host)
{
    // Fewer classes without a rule may all be hooks for scripts and tests.
    private const int FewestClassesOfFramework = 20;

    private readonly Lazy<List<string>> _unseenLinks = new(() => UnseenLinks(styles, host));
    private readonly Lazy<ILookup<string, string>> _unknownByFamily = new(() => UnknownByFamily(known, slips, host));
    private readonly Lazy<int> _classCount = new(() => ClassesIn(host).Count());
    private readonly Lazy<bool> _hasPage = new(() =>
        host.Documents.Any(document => document.Tags.Exists(tag => tag.Is("head")))
    );
    private readonly ConcurrentDictionary<(string Name, Convention Convention), Family> _families = new();

    private int? _unknownCount;
    private bool? _generatesUtilities;

    /// <summary>Whether the page gets classes from somewhere that BemGen cannot look.</summary>
    public bool HasUnseenStyles => !styles.Unseen.IsEmpty || _unseenLinks.Value.Count > 0;

    // Such a tool writes a rule for a class once markup has it, so the CSS on disk may be behind.
    private bool GeneratesUtilities =>
        _generatesUtilities ??=
            styles
                .Manifest.OutsideCode.Select(code => code.Name)
                .Concat(MissingLinks)
                .Concat(styles.Unseen.Missing)
                .Concat(host.Apps.SelectMany(app => app.MissingLinks))
                .Any(KnownFrameworks.GeneratesUtilities)
            || styles.Inputs.Any(sheet => sheet.Text.Contains("@tailwind"));

    /// <summary>The first words of the classes of the known frameworks that are out of sight.</summary>
    private HashSet<string> UnseenFamilies =>
        field ??= [
            .. from url in MissingLinks
                .Concat(styles.Unseen.Missing)
                .Concat(styles.Unseen.Remote)
                .Concat(host.Apps.SelectMany(app => app.MissingLinks))
            from framework in KnownFrameworks.All
            where framework.IsNamedBy(url)
            from family in framework.Families.Words()
            select family,
        ];

    private List<string> UnseenVendorLinks => field ??= _unseenLinks.Value.FindAll(Authorship.IsVendorUrl);

    private int UnknownCount => _unknownCount ??= _unknownByFamily.Value.Sum(family => family.Count());

    private bool IsMostlyUnknown => UnknownCount >= FewestClassesOfFramework && UnknownCount * 2 > _classCount.Value;

    /// <summary>The URLs of the linked stylesheets that were not found.</summary>
    public IReadOnlyList<string> MissingLinks => _unseenLinks.Value;

    /// <summary>
    /// Whether a plain class may be a framework's that no page here links, as when a library counts on its app to load
    /// Bootstrap. Then many classes have no rule, and this one is a single word or shares its first word with them.
    /// </summary>
    public bool MayBeOfUnlinkedFramework(string name)
    {
        var family = Families.Of(name);
        if (UnknownCount < FewestClassesOfFramework || (family != name && !_unknownByFamily.Value.Contains(family)))
        {
            return false;
        }

        // Where most classes have a rule, a page would link the framework.
        return IsMostlyUnknown || (!_hasPage.Value && LacksOwnPrefix(name));
    }

    /// <summary>Whether a stylesheet out of sight may have a name that looks like a slip.</summary>
    public bool MayExplain(string name, Slip slip)
    {
        var family = Families.Of(name);
        var isLibraryOfUnknownApp = !_hasPage.Value && host.Apps.Count == 0 && UnknownCount >= FewestClassesOfFramework;
        var mayGetUtilities = GeneratesUtilities || (isLibraryOfUnknownApp && !styles.Own.HasFamily(family));

        // While nhsuk-frontend is missing, nhsuk-heading-xs is its class and no slip of heading-xs.
        var leavesUnseenFamily =
            slip.Meant is [var meant, ..]
            && Families.Of(meant) != family
            && UnseenStyles.Names(styles.Unseen.Missing, name);
        if (slip.Kind?.MayBeUtility == true && (mayGetUtilities || leavesUnseenFamily))
        {
            return true;
        }

        var mayLackStyles =
            HasUnseenStyles || host.Apps.Any(app => app.HasUnseenStyles) || IsMostlyUnknown || isLibraryOfUnknownApp;

        // Of the classes with its first word that markup writes, a third or more have no rule.
        var unknown = _unknownByFamily.Value[family].Count();
        var isMostlyElsewhere = unknown > 0 && unknown * 3 >= WrittenByFamily[family].Count();

        // An idle rule with a near name proves nothing where a framework out of sight has such names.
        var isOfUnseenFramework = slip.Kind?.MayBeOthers == true && UnseenFamilies.Contains(family);
        return mayLackStyles && (isOfUnseenFramework || (slip.MayBeOthers && isMostlyElsewhere));
    }

    /// <summary>Whether a name is a single word, or its first word is at least as common without a rule as with one.</summary>
    public bool LacksOwnPrefix(string name)
    {
        var family = Families.Of(name);
        return family == name || _unknownByFamily.Value[family].Count() >= CountOwnBlocks(family);
    }

    /// <summary>What in the markup shows that a block with rules here comes from elsewhere. Null where nothing does.</summary>
    public Reason? WhyForeign(string block, List<KnownClass> own)
    {
        var family = _families.GetOrAdd((Families.Of(block), own[0].Convention), key =>
            ReadFamily(key.Name, key.Convention)
        );

        // In cds--btn, the prefix cds is read as a block. If the project styles few such "modifiers" and uses many,
        // they come from elsewhere.
        var unknownChildren = family.UnknownByBlock[block].Count();
        var isPrefix =
            !own.Exists(each => each.Name == block && each.IsStyled)
            && unknownChildren >= Families.Size
            && unknownChildren > own.Count;

        // Where most of the site's CSS is missing, a block may be only touched up here: one with few rules, or one
        // whose name a design system could have too.
        var hasFewRules = !KnownClass.LooksWhole(block, own) && !_unseenLinks.Value.TrueForAll(Authorship.IsVendorUrl);
        var mayBeImported = styles.Unseen.Missing is not [] && LacksOwnPrefix(block);
        var isTouchedUp = (hasFewRules || mayBeImported) && IsMostlyUnknown;
        var link = UnseenVendorLinks.Find(url => UnseenStyles.Names([url], block));

        // shelf-list beside shelf is a part that was named without the delimiter, and no block of a library.
        var strangers = family.UnknownBlocks.Count(other => !other.StartsWithOrdinal(block + "-"));
        var isUnseen = strangers >= Families.Size && strangers * 4 >= family.OwnBlocks;
        return link is not null ? new Reason($"'{block}' seems to come from '{link}', which is out of sight")
            : isUnseen || isPrefix
                ? new Reason($"markup has many names that start with '{Families.Of(block)}' and have no rule")
            : isTouchedUp ? new Reason("most classes of the markup have their rules in a stylesheet that is missing")
            : null;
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
            var isBundle = styles.Manifest.Bundles.Any(bundle => Wildcard.IsMatch("*" + bundle, path));
            return !Authorship.IsRemoteUrl(url)
                && (seen.Contains(stem) || isBundle || stem.EndsWithIgnoreCase(".styles"));
        }

        return
        [
            .. host
                .Documents.SelectMany(document => document.Links.Concat(ScriptsThatStyle(document)))
                .Distinct()
                .Where(url => !UnseenStyles.IsFont(url) && !IsSeen(url)),
        ];
    }

    private static IEnumerable<string> ScriptsThatStyle(Document document) =>
        document.ScriptUrls.Select(span => span.In(document.Text)).Where(KnownFrameworks.StylesByScript);

    private static IEnumerable<string> ClassesIn(IProjectHost host) =>
        host.Documents.SelectMany(document => document.CertainClasses).Distinct();

    // A slip is no evidence of an unseen stylesheet.
    private static ILookup<string, string> UnknownByFamily(KnownClasses known, ClassSlips slips, IProjectHost host) =>
        ClassesIn(host)
            .Where(name => known.Find(name) is null && !known.HasOtherRule(name) && slips.Of(name) is null)
            .ToLookup(Families.Of);

    private ILookup<string, string> WrittenByFamily => field ??= ClassesIn(host).ToLookup(Families.Of);

    private ILookup<string, string> OwnBlocksByFamily => field ??= styles.Own.Blocks.ToLookup(Families.Of);

    private int CountOwnBlocks(string family) => OwnBlocksByFamily[family].Count();

    private Family ReadFamily(string name, Convention convention)
    {
        var unknown = _unknownByFamily.Value[name].ToLookup(each => convention.Split(each).Block);
        return new Family(
            unknown,
            [.. unknown.Select(block => block.Key).Where(block => known.Find(block) is null)],
            CountOwnBlocks(name)
        );
    }

    /// <summary>What the markup shows of the blocks that share a first word.</summary>
    /// <param name="UnknownByBlock">Their classes that markup has and no stylesheet.</param>
    /// <param name="UnknownBlocks">Those of them that no stylesheet has at all.</param>
    /// <param name="OwnBlocks">How many the project styles.</param>
    private sealed record Family(ILookup<string, string> UnknownByBlock, List<string> UnknownBlocks, int OwnBlocks);
}
