using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Naming;

namespace BemGen.Projects;

internal sealed record LevelFile(string Path, ProjectLevel Level, int LevelPosition, string Tech, string Layer);

/// <summary>
/// The entities of all levels with their files. An entity is its parts, so levels with different namings merge.
/// </summary>
internal sealed class LevelIndex
{
    private readonly Dictionary<NameParts, List<LevelFile>> _files = [];
    private readonly Dictionary<NameParts, string> _names = [];
    private readonly Dictionary<string, NameParts> _byName = [];
    private readonly SortedSet<string> _layers = new(StringComparer.Ordinal);

    public LevelIndex(IReadOnlyList<ProjectLevel> levels, CancellationToken cancellation)
    {
        Levels = levels;
        for (var position = 0; position < levels.Count; position++)
        {
            var level = levels[position];
            foreach (var entry in level.Walk(cancellation))
            {
                if (entry.Role is ({ } entity, var tech, var layer))
                {
                    Add(
                        entity,
                        level.Grammar,
                        entry.IsFolder
                            ? null
                            : new LevelFile($"{level.Folder}/{entry.Path}", level, position, tech, layer)
                    );
                }
            }
        }

        Entities =
        [
            .. _files.Keys.OrderBy(
                entity => $"{entity.Block}\0{entity.Element}\0{entity.Modifier}\0{entity.Value}",
                StringComparer.Ordinal
            ),
        ];
    }

    public IReadOnlyList<ProjectLevel> Levels { get; }

    /// <summary>All of them, those too that only their children imply, in an order that no machine changes.</summary>
    public IReadOnlyList<NameParts> Entities { get; }

    public IEnumerable<string> Names => _byName.Keys;

    public IEnumerable<string> Layers => _layers;

    /// <summary>The key of a value, the block or element of a modifier, the block of an element.</summary>
    public static NameParts? Parent(NameParts entity) =>
        entity switch
        {
            { Value: not null } => entity with { Value = null },
            { Modifier: not null } => entity.Base,
            { Element: not null } => new NameParts(entity.Block),
            _ => null,
        };

    public static IEnumerable<NameParts> Ancestors(NameParts entity)
    {
        for (var parent = Parent(entity); parent is { } ancestor; parent = Parent(ancestor))
        {
            yield return ancestor;
        }
    }

    public bool Contains(NameParts entity) => _files.ContainsKey(entity);

    public NameParts? Find(string name) => _byName.TryGetValue(name, out var entity) ? entity : null;

    public string NameOf(NameParts entity) => _names[entity];

    /// <summary>By its folder's name, with or without <c>.blocks</c>, or by the end of its path.</summary>
    public ProjectLevel? FindLevel(string name) =>
        Levels.FirstOrDefault(level =>
            new[] { name, name + LevelLayout.FolderSuffix }.Any(ending =>
                level.Folder.EndsWith("/" + ProjectPath.Normalize(ending), StringComparison.Ordinal)
            )
        );

    /// <summary>
    /// Earlier levels first, and in a level the file with no layer before those of the layers, in their order.
    /// </summary>
    public IEnumerable<LevelFile> FilesOf(NameParts entity, Func<string, bool> isTech, List<string> layers)
    {
        int IndexOf(string layer) =>
            layers.FindIndex(chosen => chosen.Equals(layer, StringComparison.OrdinalIgnoreCase));
        bool IsTaken(string layer) =>
            layer.Equals(LevelLayout.CommonLayer, StringComparison.OrdinalIgnoreCase) || IndexOf(layer) >= 0;
        return _files[entity]
            .Where(file => isTech(file.Tech) && IsTaken(file.Layer))
            .OrderBy(file => file.LevelPosition)
            .ThenBy(file => file.Layer != file.Level.Layout.Layer)
            .ThenBy(file => IndexOf(file.Layer));
    }

    public IReadOnlyList<LevelFile> FilesOf(NameParts entity) => _files[entity];

    private void Add(NameParts entity, NameGrammar grammar, LevelFile? file)
    {
        foreach (var known in Ancestors(entity).Prepend(entity))
        {
            var name = grammar.Format(known);
            _byName[name] = known;
            if (!_files.ContainsKey(known))
            {
                (_files[known], _names[known]) = ([], name);
            }
        }

        if (file is not null)
        {
            _files[entity].Add(file);
            _layers.Add(file.Layer);
        }
    }
}
