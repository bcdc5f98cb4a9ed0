using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Core.Tests.Support;

/// <summary>A user's project on disk, with the items that its project file would give.</summary>
internal sealed class Project(string folder = "Shop")
{
    private readonly List<ProjectItem> _styles = [];
    private readonly List<ProjectItem> _levels = [];
    private readonly List<ProjectItem> _loadPaths = [];
    private readonly List<ProjectItem> _assets = [];
    private readonly List<ProjectItem> _references = [];
    private readonly List<string> _settings = ["RootNamespace=Shop"];

    public TempFolder Folder { get; } = new(folder);

    public Marks Marks { get; } = new();

    public List<string> CodeFiles { get; } = [];

    public List<Library> Libraries { get; } = [];

    public Dictionary<string, string> CssScopes { get; } = [];

    public static Project Css(string text) => new Project().With("app.css", text);

    public static Project Scss(string text) => new Project().With("app.scss", text);

    /// <summary>With metadata, each <c>Name=value</c>, the file is included as <c>BemStyles</c>.</summary>
    public Project With(string file, string text, params string[] metadata) =>
        With(file, System.Text.Encoding.UTF8.GetBytes(Marks.Take(file, text)), metadata);

    public Project With(string file, byte[] content, params string[] metadata)
    {
        Folder.Write(file, content);
        if (
            DocumentKinds.FromPath(file) is DocumentKind.CSharp or DocumentKind.Component or DocumentKind.View
            && !CodeFiles.Contains(file)
        )
        {
            CodeFiles.Add(file);
        }

        return metadata.Length == 0 ? this : Including(file, metadata);
    }

    public Project Including(string file, params string[] metadata) => Add(_styles, file, metadata);

    public Project WithLevel(string path, params string[] metadata) => Add(_levels, path, metadata);

    public Project WithLoadPath(string path) => Add(_loadPaths, path, []);

    public Project WithReference(string projectFile) => Add(_references, projectFile, []);

    public Project WithPackageAsset(string package, string name, string text)
    {
        Folder.Write($"../packages/{package}/{name}", text);
        return Add(_assets, $"../packages/{package}/{name}", [$"BasePath=_content/{package}", $"RelativePath={name}"]);
    }

    /// <summary>Sets properties of the project, named without their <c>Bem</c>.</summary>
    public Project Set(params string[] properties)
    {
        _settings.AddRange(properties);
        return this;
    }

    public ProjectItems Items()
    {
        var files = ProjectFiles.Find(Folder.Path, SkippedFolders.Globs);
        var defaults = files.Styles.Where(Authorship.IsReadByDefault).Select(ProjectItem.Default);
        return new ProjectItems(Folder.Path, Item("project", _settings))
        {
            Styles = [.. defaults, .. _styles],
            Levels = _levels,
            LoadPaths = _loadPaths,
            PackageAssets = _assets,
            References = _references,
            Files = files,
        };
    }

    public Checked Build(bool keepsOccurrences = false) => new(this, keepsOccurrences);

    private static ProjectItem Item(string include, IEnumerable<string> metadata) =>
        new(include, name =>
            metadata
                .LastOrDefault(entry => entry.StartsWith(name + "=", StringComparison.Ordinal))
                ?[(name.Length + 1)..]
            ?? ""
        );

    private Project Add(List<ProjectItem> items, string include, string[] metadata)
    {
        items.Add(Item(include, metadata));
        return this;
    }
}
