using BemGen.Inputs;
using BemGen.Levels;
using BemGen.Naming;

namespace BemGen.Projects;

/// <summary>A level of the project that exists on disk.</summary>
internal sealed record ProjectLevel(string Folder, ItemSettings Settings, NameGrammar Grammar, LevelScheme Scheme)
{
    public LevelLayout Layout { get; } = new(ProjectPath.FileName(Folder), Scheme, Grammar);

    /// <summary>
    /// The levels in merge order: those found by default, common first, then those that the project includes.
    /// </summary>
    public static List<ProjectLevel> Resolve(
        string project,
        ItemSettings defaults,
        IEnumerable<ProjectItem> items,
        SettingsReader reader,
        CancellationToken cancellation
    )
    {
        var listed = items
            .OrderBy(item => !item.IsDefault)
            .ThenBy(item =>
                item.IsDefault
                && !ProjectPath
                    .FileName(item.FullPath(project))
                    .StartsWith("common.", StringComparison.OrdinalIgnoreCase)
            )
            .ThenBy(item => item.IsDefault ? item.FullPath(project) : "", StringComparer.Ordinal)
            .SelectMany(item =>
                Folders(project, item, reader, cancellation).Select(folder => (Folder: folder, Item: item))
            )
            .Select((level, position) => (level.Folder, level.Item, Position: position))
            .GroupBy(level => level.Folder)
            .ToList();

        return
        [
            .. from level in listed
            let included = level
                .Where(entry => !entry.Item.IsDefault)
                .Select(entry => (int?)entry.Position)
                .FirstOrDefault()
            where included is not null || !listed.Any(other => ProjectPath.IsInside(other.Key, level.Key))
            orderby included ?? level.First().Position
            let settings = defaults.With(level.Select(entry => entry.Item))
            select new ProjectLevel(level.Key, settings, reader.Grammar(settings), reader.Scheme(settings)),
        ];
    }

    public IEnumerable<LevelEntry> Walk(CancellationToken cancellation) =>
        LevelWalk.Walk(Folder, Layout, cancellation).Where(entry => ProjectPath.FileName(entry.Path)[0] != '.');

    private static IEnumerable<string> Folders(
        string project,
        ProjectItem item,
        SettingsReader reader,
        CancellationToken cancellation
    )
    {
        var folders = FolderPattern.Expand(item.FullPath(project), cancellation);
        if (folders.Count == 0)
        {
            reader.Report(
                $"The level '{item.Include}' does not exist. BemLevel includes a folder, by its path from the project file"
            );
        }

        return folders.Select(ProjectPath.Normalize);
    }
}
