using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Naming;
using BemGen.Projects;
using Microsoft.Build.Framework;

namespace BemGen.Bundler.Bundles;

/// <summary>One file to write. <paramref name="Path"/> is from the web root.</summary>
internal sealed record Bundle(
    string Path,
    string Tech,
    IReadOnlyList<NameParts> Entries,
    List<string> Layers,
    Site Site
)
{
    public bool IsOfTech(string tech) => tech.Equals(Tech, StringComparison.OrdinalIgnoreCase);
}

/// <summary>
/// Reads a <c>BemBundle</c> item, which with <c>{entry}</c> or <c>{layer}</c> stands for several bundles.
/// </summary>
internal sealed class BundleItem(ITaskItem item, LevelIndex levels, Problems problems)
{
    private const string EntryMark = "{entry}";
    private const string LayerMark = "{layer}";

    private readonly string _path = ProjectPath.Normalize(item.ItemSpec);
    private readonly Site _site = SiteOf(item);

    public IEnumerable<Bundle> Expand()
    {
        var tech = _path[(_path.LastIndexOf('.') + 1)..].ToLowerInvariant();
        if (!IsUsable(tech))
        {
            return [];
        }

        var entryWords = Words("Entries");
        var entries =
            entryWords.Count > 0 ? Choices(entryWords, EntryMark, MatchEntries, levels.NameOf)
            : _path.Contains(EntryMark)
                ? [.. levels.Entities.GroupBy(entity => entity.Block).Select(block => (block.Key, block.ToList()))]
            : [("", [.. levels.Entities])];

        var layerWords = Words("Layers") is [] && _path.Contains(LayerMark) ? ["*"] : Words("Layers");
        var layers = Choices(layerWords, LayerMark, MatchLayers, layer => layer);
        return from entry in entries
            from layer in layers
            select new Bundle(
                _path.Replace(EntryMark, entry.Name).Replace(LayerMark, layer.Name),
                tech,
                entry.Chosen,
                layer.Chosen,
                _site
            );
    }

    // MSBuild keeps no line for an item, so it is looked for in the text.
    private static Site SiteOf(ITaskItem item)
    {
        var file = item.GetMetadata("DefiningProjectFullPath");
        var text = File.Exists(file) ? File.ReadAllText(file) : "";
        var first = Math.Max(text.IndexOf("<BemBundle", StringComparison.Ordinal), 0);
        return Site.At(
            file,
            text,
            Math.Max(
                text.Replace('\\', '/').IndexOf(item.ItemSpec.Replace('\\', '/'), first, StringComparison.Ordinal),
                first
            )
        );
    }

    private List<string> Words(string metadata) =>
        [
            .. item.GetMetadata(metadata)
                .Replace(';', ' ')
                .Replace(',', ' ')
                .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries),
        ];

    private bool IsUsable(string tech)
    {
        if (_path is ['/', ..] or [_, ':', ..] or ['.', '.', '/', ..])
        {
            problems.Error(
                Problems.LeavesProject,
                _site,
                $"The bundle '{item.ItemSpec}' would lie outside the project's web root. "
                    + "Give its path as a URL has it, such as bundles/site.css."
            );
            return false;
        }

        var hasOtherMark = _path.Replace(EntryMark, "").Replace(LayerMark, "").IndexOfAny(['{', '}']) >= 0;
        var fault =
            tech is not ("css" or "js") ? "must end in .css or .js"
            : hasOtherMark ? $"has a placeholder other than {EntryMark} and {LayerMark}"
            : levels.Levels.Count == 0
                ? "has no level to take files from. Add a folder named common.blocks, or a BemLevel item"
            : null;
        if (fault is not null)
        {
            problems.Error(Problems.WrongItem, _site, $"The bundle '{item.ItemSpec}' {fault}.");
        }

        return fault is null;
    }

    // With the placeholder in its path, each match of a wildcard gets a bundle, and the plain words go into all of
    // them. With no wildcard, each word gets a bundle.
    private List<(string Name, List<T> Chosen)> Choices<T>(
        List<string> words,
        string mark,
        Func<string, List<T>> match,
        Func<T, string> name
    )
    {
        var hasPattern = words.Exists(Wildcard.IsPattern);
        bool IsInAll(string word) => !_path.Contains(mark) || (hasPattern && !Wildcard.IsPattern(word));

        var all = words.SelectMany(match, (word, value) => (Value: value, IsShared: IsInAll(word))).ToList();
        List<T> With(IEnumerable<T> own) =>
            [
                .. all.Where(found => found.IsShared || own.Contains(found.Value))
                    .Select(found => found.Value)
                    .Distinct(),
            ];

        var shared = With([]);
        if (!_path.Contains(mark))
        {
            return [("", shared)];
        }

        return [.. all.Select(found => found.Value).Except(shared).Select(value => (name(value), With([value])))];
    }

    // A wildcard stays within its part: p-* is the pages, and not their elements too.
    private List<NameParts> MatchEntries(string word)
    {
        var shapes = levels.Levels.Select(level => level.Grammar.Split(word)).ToList();
        List<NameParts> found =
            Wildcard.IsPattern(word) ? [.. levels.Entities.Where(entity => shapes.Exists(shape => Fits(shape, entity)))]
            : levels.Find(word) is { } named ? [named]
            : [];
        if (found.Count == 0)
        {
            var advice = Spelling.Suggest(word, levels.Names, "Add its files, or take it out of Entries.");
            problems.Error(
                Problems.UnknownEntry,
                _site,
                $"The entry '{word}' of '{item.ItemSpec}' is no entity of any level. {advice}"
            );
        }

        return found;

        static bool Fits(NameParts shape, NameParts entity) =>
            Part(shape.Block, entity.Block)
            && Part(shape.Element, entity.Element)
            && Part(shape.Modifier, entity.Modifier)
            && (shape.Value is null || Part(shape.Value, entity.Value));
        static bool Part(string? pattern, string? part) =>
            pattern is null || part is null ? pattern == part : Wildcard.IsMatch(pattern, part);
    }

    // A layer without files is no fault: the default language often has none.
    private List<string> MatchLayers(string word)
    {
        if (Wildcard.IsPattern(word))
        {
            return
            [
                .. levels.Layers.Where(layer =>
                    layer != LevelLayout.CommonLayer
                    && Wildcard.IsMatch(word.ToLowerInvariant(), layer.ToLowerInvariant())
                ),
            ];
        }

        return word.IndexOfAny(['/', '\\', ':', '.']) < 0 ? [word] : Refuse(word);
    }

    private List<string> Refuse(string layer)
    {
        problems.Error(
            Problems.WrongItem,
            _site,
            $"'{layer}' can be no layer. Layers lists words such as desktop or en."
        );
        return [];
    }
}
