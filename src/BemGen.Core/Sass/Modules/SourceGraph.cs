using BemGen.Inputs;

namespace BemGen.Sass;

/// <summary>
/// Finds which file each <c>@use</c>, <c>@forward</c> and <c>@import</c> loads, and cuts the files into batches.
/// </summary>
internal sealed class SourceGraph
{
    private readonly List<SourceTree> _trees;
    private readonly Dictionary<(bool IsLess, string Key), SourceTree> _byKey = [];
    private readonly Dictionary<SourceTree, LoadTarget[]> _targets = [];
    private readonly Lazy<ILookup<string, SourceTree>> _byName;
    private readonly Dictionary<SourceTree, (string Url, SourceTree Tree)[]> _choices = [];
    private readonly Dictionary<string, SourceTree> _byPath = [];
    private readonly Dictionary<(string From, string Url), string?> _links;

    private SourceGraph(IEnumerable<SourceTree> trees, Dictionary<(string From, string Url), string?> links)
    {
        _links = links;
        _trees = [.. trees.OrderByOrdinal(tree => tree.File.DisplayPath).OrderBy(tree => tree.IsLoaded)];
        _trees.ForEach(tree => _byKey[(tree.IsLess, tree.Key)] = _byPath[tree.File.FullPath] = tree);
        _byName = new(() =>
            _trees.Where(tree => !tree.IsLoaded).ToLookup(tree => ProjectPath.FileName(WithoutIndex(tree.Key)))
        );
        _trees.ForEach(tree => _targets[tree] = [.. tree.Loads.Select(load => Resolve(tree, load.Node, load.Key))]);
        _trees.ForEach(tree =>
            _choices[tree] = tree.Loads.Exists(load => load.Node.HasVariableUrl) ? [.. ChoicesOf(tree)] : []
        );
    }

    /// <summary>Always <see cref="SourceBatch.Count"/> of them, so that each keeps its place in the pipeline.</summary>
    public static IEnumerable<SourceBatch> Batches(
        IEnumerable<SourceTree> trees,
        Dictionary<(string From, string Url), string?> links,
        CancellationToken cancellation
    ) => new SourceGraph(trees, links).Cut(cancellation);

    private static string WithoutIndex(string key) =>
        key.EndsWith("/index", StringComparison.Ordinal) ? ProjectPath.Folder(key) : key;

    private List<SourceBatch> Cut(CancellationToken cancellation)
    {
        var loaders = _trees.ToLookupByEach(Loaded);
        var configured = new HashSet<SourceTree>();
        Graphs.Reach(_trees.Where(tree => tree.Configures), configured, tree => loaders[tree]);

        var linked = new Dictionary<SourceTree, LinkedSource>();
        var owned = new HashSet<SourceTree>();
        var entries = Enumerable.Range(0, SourceBatch.Count).Select(_ => new List<SourceTree>()).ToList();

        // Files that only load each other in a circle have no entry; the first of them becomes one.
        foreach (var entry in _trees.OrderBy(loaders.Contains).Where(tree => !owned.Contains(tree)))
        {
            cancellation.ThrowIfCancellationRequested();
            var batch = StableHash.Bucket(entry.File.DisplayPath, SourceBatch.Count);
            entries[batch].Add(entry);
            foreach (var tree in Graphs.Reach([entry], owned, Loaded))
            {
                linked[tree] = new LinkedSource(
                    tree,
                    new(_targets[tree]),
                    tree == entry,
                    configured.Contains(tree),
                    batch
                )
                {
                    Choices = new(_choices[tree]),
                };
            }
        }

        return
        [
            .. entries.Select(
                (starts, number) =>
                    new SourceBatch(number, Graphs.Reach(starts, [], Loaded).Select(tree => linked[tree]).ToEquatable())
            ),
        ];
    }

    private IEnumerable<SourceTree> Loaded(SourceTree tree) =>
        _targets[tree]
            .Select(target => target.Tree)
            .OfType<SourceTree>()
            .Concat(_choices[tree].Select(choice => choice.Tree));

    private IEnumerable<(string, SourceTree)> ChoicesOf(SourceTree tree)
    {
        foreach (var ((from, url), path) in _links)
        {
            if (from == tree.File.FullPath && _byPath.Find(path ?? "") is { IsLess: true } target)
            {
                yield return (url, target);
            }
        }
    }

    private LoadTarget Resolve(SourceTree from, SourceNode load, string key)
    {
        SourceTree? Find(string candidate) => _byKey.Find((from.IsLess, candidate));

        // The build resolved most imports on disk. The rest of this method is for an import that was typed since, or
        // that the build did not find.
        if (_links.Find((from.File.FullPath, load.Name)) is { } path)
        {
            var linked = _byPath.Find(path);
            return new LoadTarget(linked?.IsLess == from.IsLess ? linked : null, IsGuessed: false);
        }

        // Sass lets a library keep a separate x.import.scss for those who still @import it.
        var forImport = load.Kind == NodeKind.Import ? Find(key + ".import") ?? Find(key + "/index.import") : null;
        if (((forImport == from ? null : forImport) ?? Find(key) ?? Find(key + "/index")) is { } relative)
        {
            return new LoadTarget(relative, IsGuessed: false);
        }

        if (load.Name is ['.', ..] || load.Name.StartsWith("sass:", StringComparison.Ordinal))
        {
            return default;
        }

        // The project may not name the compiler's load paths, so a URL may name the one input whose path ends with it.
        var ending =
            "/" + WithoutIndex(SourceTree.KeyOf(load.Name[(load.Name.IndexOf(':') + 1)..].TrimStart('~', '/')));
        var matches = _byName
            .Value[ProjectPath.FileName(ending)]
            .Where(tree =>
                tree != from
                && tree.IsLess == from.IsLess
                && WithoutIndex(tree.Key).EndsWith(ending, StringComparison.Ordinal)
            )
            .Take(2)
            .ToList();
        return new LoadTarget(matches.Count == 1 ? matches[0] : null, IsGuessed: true);
    }
}
