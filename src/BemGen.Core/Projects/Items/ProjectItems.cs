using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>What a host found by evaluating a project: all that BemGen's inputs are worked out from.</summary>
/// <param name="Folder">Full, with forward slashes.</param>
/// <param name="Settings">One item, whose metadata are the Bem properties of the project.</param>
internal sealed record ProjectItems(string Folder, ProjectItem Settings)
{
    public IReadOnlyList<ProjectItem> Styles { get; init; } = [];

    public IReadOnlyList<ProjectItem> Levels { get; init; } = [];

    public IReadOnlyList<ProjectItem> LoadPaths { get; init; } = [];

    public IReadOnlyList<ProjectItem> Bundles { get; init; } = [];

    /// <summary>Its <c>BemAsset</c> items.</summary>
    public IReadOnlyList<ProjectItem> Assets { get; init; } = [];

    /// <summary>Its <c>BemRemote</c> items.</summary>
    public IReadOnlyList<ProjectItem> Remotes { get; init; } = [];

    /// <summary>Its <c>Content</c> and <c>None</c> items that have a <c>Link</c>.</summary>
    public IReadOnlyList<ProjectItem> Linked { get; init; } = [];

    /// <summary>The front ends that build into it, each with its folder and its files. Only the tool looks for them.</summary>
    public IReadOnlyList<ProjectItems> FrontEnds { get; init; } = [];

    /// <summary>Lists the assemblies of its packages and of what those depend on. It gives null where one is missing. Only the tool reads them.</summary>
    public Func<IReadOnlyList<PackageAssembly>?> Assemblies { get; init; } = () => null;

    /// <summary>Strict mode, whatever the project says.</summary>
    public bool IsStrict { get; init; }

    /// <summary>The static web assets of packages.</summary>
    public IReadOnlyList<ProjectItem> PackageAssets { get; init; } = [];

    /// <summary>The project files that it references, directly or not.</summary>
    public IReadOnlyList<ProjectItem> References { get; init; } = [];

    /// <summary>The NuGet packages and assemblies that it asks for. The tool adds those of the projects that it references.</summary>
    public IReadOnlyList<OutsideCode> Packages { get; init; } = [];

    /// <summary>Its <c>Using</c> items as C#. In a build the compiler has them as a file.</summary>
    public string GlobalUsings { get; init; } = "";

    public ProjectFiles Files { get; init; } = new();

    /// <summary>The full paths of its C# and Razor files. In a build the compiler has those.</summary>
    public IReadOnlyList<string> CodeFiles { get; init; } = [];

    /// <summary>By the full path of a component or page.</summary>
    public Dictionary<string, string> CssScopes { get; init; } = [];

    /// <summary>Whether it references BemGen. The tool also reads projects that do not.</summary>
    public bool HasPackage { get; init; } = true;

    /// <summary>False before a restore, when a package's stylesheet that is missing is no fault.</summary>
    public bool IsRestored { get; init; } = true;
}
