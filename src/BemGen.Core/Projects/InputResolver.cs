using BemGen.Catalogs;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Turns the project's items into one list of inputs, each file once.</summary>
internal sealed class InputResolver(string project, ItemSettings defaults, CancellationToken cancellation)
{
    private readonly SettingsReader _reader = new();
    private readonly SortedDictionary<string, InputFile> _files = new(StringComparer.Ordinal);

    public InputManifest Resolve(IEnumerable<ProjectItem> styles, IEnumerable<ProjectItem> levelItems, IEnumerable<ProjectItem> vendorStyles)
    {
        var listed = styles.OrderBy(item => !item.IsDefault).ToLookup(item => item.FullPath(project));
        var levels = ProjectLevel.Resolve(project, defaults, levelItems, _reader, cancellation);
        for (var i = 0; i < levels.Count; i++)
        {
            AddLevel(levels[i], i + 1, listed);
        }

        foreach (var items in listed.Where(items => !_files.ContainsKey(items.Key)))
        {
            AddStylesheet(items.Key, [.. items], isInLevel: levels.Any(level => ProjectPath.IsInside(level.Folder, items.Key)));
        }

        var settings = _reader.Input(defaults);
        foreach (var path in vendorStyles.Select(item => item.FullPath(project)).Where(path => !_files.ContainsKey(path)))
        {
            _files[path] = new InputFile(InputKind.Vendor, path, ProjectPath.Display(project, path), settings, Lint: false);
        }

        // Asked for their faults alone, which a project without inputs has too.
        _ = (_reader.Scheme(defaults), _reader.Lint(defaults, isOwnFile: true));
        return new InputManifest(project, _reader.Namespace(defaults), _reader.IsPublic(defaults), settings, [.. _files.Values], _reader.Problems);
    }

    private void AddStylesheet(string path, List<ProjectItem> items, bool isInLevel)
    {
        var included = items.LastOrDefault(item => !item.IsDefault);
        if (!File.Exists(path))
        {
            if (included is not null)
            {
                _reader.Report($"The stylesheet '{included.Include}' does not exist. BemStyles includes files, by their path from the project file");
            }
        }
        else if (Dialects.Of(path) is not null && (included is not null || !isInLevel))
        {
            _files[path] = Describe(InputKind.Stylesheet, path, defaults.With(items));
        }
    }

    private void AddLevel(ProjectLevel level, int position, ILookup<string, ProjectItem> listed)
    {
        var assetSettings = _reader.Input(level.Settings);
        foreach (var entry in level.Walk(cancellation))
        {
            var path = $"{level.Folder}/{entry.Path}";
            var entity = entry.Place.Entity is { } parts ? level.Grammar.Format(parts) : null;
            if (entity is null && _files.ContainsKey(path))
            {
                continue;
            }

            if (!entry.IsFolder && Dialects.Of(path) is not null)
            {
                _files[path] = Describe(InputKind.Stylesheet, path, level.Settings.With(listed[path])) with
                {
                    Level = position,
                    Entity = entity,
                    Misfit = entity is null ? $"the {level.Scheme.ToString().ToLowerInvariant()} scheme, which wants {level.Layout.Example()}" : null,
                };
            }
            else if (entity is not null)
            {
                _files[path] = new InputFile(InputKind.Asset, path, ProjectPath.Display(project, path), assetSettings, Lint: false)
                {
                    Level = position,
                    Entity = entity,
                };
            }
        }
    }

    private InputFile Describe(InputKind kind, string path, ItemSettings settings) =>
        new(kind, path, ProjectPath.Display(project, path), _reader.Input(settings), _reader.Lint(settings, ProjectPath.IsOwn(project, path)));
}
