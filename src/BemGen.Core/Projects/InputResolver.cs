using System.Text.RegularExpressions;
using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>Turns the project's items into one list of inputs, each file once.</summary>
internal sealed class InputResolver
{
    private readonly SettingsReader _reader = new();
    private readonly SortedDictionary<string, InputFile> _files = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _unusable = new(StringComparer.Ordinal);
    private readonly ProjectItems _project;
    private readonly ItemSettings _defaults;
    private readonly WebAssets _assets;
    private readonly string[] _servedTechs;

    private InputResolver(ProjectItems project, WebAssets assets)
    {
        _project = project;
        _assets = assets;
        _defaults = new ItemSettings(project.Settings, []);
        _servedTechs =
        [
            .. (_defaults["Assets"] ?? "")
                .Replace(';', ' ')
                .Replace(',', ' ')
                .Words()
                .Select(tech => tech.TrimStart('.')),
        ];
    }

    private string Folder => _project.Folder;

    public static InputManifest Resolve(ProjectItems project, WebAssets assets, CancellationToken cancellation) =>
        new InputResolver(project, assets).Resolve(cancellation);

    private InputManifest Resolve(CancellationToken cancellation)
    {
        var listed = _project.Styles.OrderBy(item => !item.IsDefault).ToLookup(PathOf);
        var levels = ProjectLevel.Resolve(Folder, _defaults, _project.Levels, _reader, cancellation);
        for (var i = 0; i < levels.Count; i++)
        {
            AddLevel(levels[i], i + 1, listed, cancellation);
        }

        foreach (var items in listed.Where(items => !_files.ContainsKey(items.Key)))
        {
            AddStylesheet(
                items.Key,
                [.. items],
                isInLevel: levels.Exists(level => ProjectPath.IsInside(level.Folder, items.Key))
            );
        }

        if (_project.Styles.Any(item => item.IsDefault))
        {
            _unusable.UnionWith(_project.Files.Unusable.Where(Authorship.IsReadByDefault));
        }

        _project.FrontEnds.ToList().ForEach(AddFrontEnd);
        var assets = _project
            .Assets.Select(DescribeAsset)
            .OfType<InputFile>()
            .OrderByOrdinal(file => file.FullPath)
            .ToList();

        // Validate these settings even when there is no input.
        _ = (_reader.Scheme(_defaults), _reader.Lint(_defaults, isOwnFile: true));
        var (maxBuilders, isStrict) = (_reader.MaxBuilders(_defaults), _reader.IsStrict(_defaults));
        return new InputManifest(
            Folder,
            _reader.Namespace(_defaults),
            _reader.IsPublic(_defaults),
            _reader.Input(_defaults),
            [.. _files.Values, .. assets],
            _reader.Problems
        )
        {
            Foreign = (_defaults["Foreign"] ?? "").Replace(';', ' ').Words(),
            Keep = (_defaults["Keep"] ?? "").Replace(';', ' ').Words(),
            OutsideCode = OutsideCodeFinder.Find(_project),
            ProjectFile = ProjectPath.Normalize(_project.Settings["ProjectFile"]),
            IsPackage = PackageDeclaration.Exists(_project),
            EmptyIncludes = [.. EmptyIncludes.Find(_project)],
            Unusable = [.. _unusable],
            MaxBuilders = maxBuilders,
            Fetched = FetchIndex.Read(_project),
            DotNetVersion = Version.TryParse(_defaults["TargetFrameworkVersion"]?.TrimStart('v'), out var version)
                ? version.Major
                : 0,
            Cautions = [.. HiddenCatalogs()],
            HasUnrestoredInput = listed.Any(items => !File.Exists(items.Key)),
            IsStrict = isStrict || _project.IsStrict,
            NeedsHost = _defaults["OutputType"] == "Library" || _defaults["IsWebAssembly"] == "true",
            HasBuilders = _project.HasPackage,
            WebBase = WebBase(),
            ScopedBundles = ScopedBundles.Of(_project),
            Bundles =
            [
                .. _project.Bundles.Select(bundle =>
                    Regex.Replace(ProjectPath.Normalize(bundle.Include), @"\{\w*\}", "*")
                ),
            ],
            ScopesCss = !"false".Equals(_defaults["ScopedCssEnabled"], StringComparison.OrdinalIgnoreCase),
        };
    }

    // Inside Acme.Ui, C# finds that namespace before the catalog Ui.
    private IEnumerable<string> HiddenCatalogs()
    {
        var steps = CSharpNames.Mend(_defaults["RootNamespace"] ?? "").Split('.');
        return from catalog in _files.Values.Select(file => file.Settings.Catalog).Distinct()
            let depth = Array.IndexOf(steps, catalog) + 1
            where depth > 0 && _project.HasPackage
            select $"The catalog '{catalog}' is hidden by the namespace {string.Join(".", steps.Take(depth))}, so '{catalog}.' finds none of its members. "
                + $"Set BemCatalog to a name that no namespace has, such as {catalog}Css";
    }

    // For a library the SDK sets the base only while it builds.
    private string WebBase()
    {
        var (given, isLibrary) = (_defaults["StaticWebAssetBasePath"], _defaults["OutputType"] == "Library");

        // A server serves its own files at its root, whatever base it is given.
        given = isLibrary || _defaults["IsWebAssembly"] == "true" ? given : null;
        var folder = (given ?? (isLibrary ? Authorship.AssetUrlPrefix + _defaults["PackageId"] : "")).Trim('/');
        return folder.Length == 0 ? "" : folder + "/";
    }

    private string PathOf(ProjectItem item) =>
        (WebAssets.IsUrl(item.Include) ? _assets.Find(item.Include) : null) ?? item.FullPath(Folder);

    private void AddStylesheet(string path, List<ProjectItem> items, bool isInLevel)
    {
        var included = items.LastOrDefault(item => !item.IsDefault);
        if (!File.Exists(path))
        {
            ReportMissing(included);
        }
        else if (Dialects.FromPath(path) is not null && (included is not null || !isInLevel) && IsUsable(path))
        {
            var file = Describe(path, _defaults.With(items), level: 0);
            var isAsset = included is not null && WebAssets.IsUrl(included.Include);
            _files[path] =
                isAsset && included is not null
                    ? file with
                    {
                        DisplayPath = ProjectPath.Normalize(included.Include),
                    }
                    : file;
        }
    }

    private void ReportMissing(ProjectItem? included)
    {
        if (included is null)
        {
            return;
        }

        if (!WebAssets.IsUrl(included.Include))
        {
            _reader.Report(
                $"The stylesheet '{included.Include}' does not exist. "
                    + "BemStyles includes files, by their path from the project file"
            );
        }
        else if (_project.IsRestored)
        {
            _reader.Report(
                $"No referenced package or project serves '{included.Include}'. Give the URL that the page links it by"
            );
        }
    }

    private void AddLevel(
        ProjectLevel level,
        int position,
        ILookup<string, ProjectItem> listed,
        CancellationToken cancellation
    )
    {
        var assetSettings = _reader.Input(level.Settings);
        foreach (var entry in level.Walk(cancellation))
        {
            var path = $"{level.Folder}/{entry.Path}";
            var entity = entry.Role.Entity is { } parts ? level.Grammar.Format(parts) : null;
            if (entity is null && _files.ContainsKey(path))
            {
                continue;
            }

            if (!entry.IsFolder && Dialects.FromPath(path) is not null && IsUsable(path))
            {
                var wanted =
                    $"the {level.Scheme.ToString().ToLowerInvariant()} scheme, which wants {level.Layout.Example()}";
                _files[path] = Describe(path, level.Settings.With(listed[path]), position) with
                {
                    Entity = entity,
                    Misfit = entity is null ? wanted : null,
                };
            }
            else if (entity is not null)
            {
                var isLinted = _reader.Lint(
                    level.Settings,
                    !Authorship.IsInstalled(ProjectPath.Relative(Folder, path))
                );
                _files[path] = new InputFile(
                    InputKind.Asset,
                    path,
                    ProjectPath.Display(Folder, path),
                    assetSettings,
                    isLinted
                )
                {
                    Level = position,
                    Entity = entity,
                    ServedTech =
                        !entry.IsFolder && _servedTechs.Contains(entry.Role.Tech, StringComparer.OrdinalIgnoreCase)
                            ? entry.Role.Tech
                            : null,
                };
            }
        }
    }

    // A file with a dot before its name is not served.
    private InputFile? DescribeAsset(ProjectItem item)
    {
        const string WebRoot = "wwwroot/";
        var path = item.FullPath(Folder);
        var display = ProjectPath.Display(Folder, path);
        var served = item["Link"] is [_, ..] link ? ProjectPath.Normalize(link) : display;
        if (!served.HasAtIgnoreCase(0, WebRoot) || !File.Exists(path))
        {
            _reader.Report(
                $"The asset '{item.Include}' is no file in wwwroot. BemAsset includes files that the project serves, such as wwwroot/img/**"
            );
            return null;
        }

        return served.Contains("/.")
            ? null
            : new InputFile(InputKind.Asset, path, display, _reader.Input(_defaults.With([item])), Lint: false)
            {
                WebPath = served[WebRoot.Length..],
            };
    }

    private void AddFrontEnd(ProjectItems front)
    {
        foreach (
            var path in front
                .Files.Styles.Where(path => Authorship.OfPath(path) == Author.Project)
                .Select(path => $"{front.Folder}/{path}")
        )
        {
            _files[path] = _files.TryGetValue(path, out var listed)
                ? listed
                : Describe(path, _defaults, level: 0) with
                {
                    IsOfFrontEnd = true,
                    TypesProperties = false,
                    Lint = _reader.Lint(_defaults, isOwnFile: true),
                };
        }
    }

    private bool IsUsable(string path)
    {
        var display = ProjectPath.Display(Folder, path);
        var isUsable = ProjectFiles.IsUsable(display);
        if (!isUsable)
        {
            _unusable.Add(display);
        }

        return isUsable;
    }

    private InputFile Describe(string path, ItemSettings settings, int level)
    {
        var display = ProjectPath.Display(Folder, path);
        var file = new InputFile(InputKind.Stylesheet, path, display, _reader.Input(settings), Lint: false)
        {
            Level = level,
            IsLintChosen = settings.Own("Lint") is not null,
            TypesProperties = _reader.Vars(settings),
            HasSourceMap = Dialects.FromPath(path) == Dialect.Css && File.Exists(path + ".map"),
        };
        var author = Authorship.OfPath(ProjectPath.Relative(Folder, path), isInLevel: level > 0);
        var isOwn = author == Author.Project && !file.HasSourceMap;
        return file with { Lint = _reader.Lint(settings, isOwn) };
    }
}
