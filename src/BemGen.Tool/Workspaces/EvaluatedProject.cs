using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Tool.Workspaces;

/// <summary>What MSBuild says of one project, with nothing of MSBuild left in it.</summary>
/// <param name="File">The project file.</param>
/// <param name="Items">What BemGen reads.</param>
/// <param name="Severities">What its build would make of each rule.</param>
internal sealed record EvaluatedProject(string File, ProjectItems Items, Severities Severities)
{
    public string Name => ProjectPath.FileName(File);

    public bool HasBemGen => Items.HasPackage;

    /// <summary>The projects that it references itself.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>Those of its packages and plain references that were compiled with BemGen.</summary>
    public IReadOnlyList<Library> CompiledLibraries { get; init; } = [];

    /// <summary>The files outside the SDK whose change calls for evaluating it again.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];
}
