using BemGen.Inputs;

namespace BemGen.Projects;

/// <summary>An item of a project file, whichever host evaluated it.</summary>
internal sealed class ProjectItem(string include, Func<string, string> metadata)
{
    public string Include => include;

    /// <summary>Whether BemGen's own globs found it, and not a line of the project.</summary>
    public bool IsDefault => this[nameof(IsDefault)] == "true";

    /// <summary>Empty where the item has no such metadata.</summary>
    public string this[string name] => metadata(name);

    public static ProjectItem Default(string include) => new(include, name => name == nameof(IsDefault) ? "true" : "");

    public string FullPath(string project) =>
        IsDefault
            ? ProjectPath.Combine(project, include)
            : DiskSpelling.Correct(ProjectPath.Combine(project, include), project);

    /// <summary>Those of some <c>PackageReference</c> items that the project asks for, and whose code may run in it.</summary>
    public static List<OutsideCode> AsPackages(IEnumerable<ProjectItem> references, string projectFile) =>
        [
            .. references
                .Where(item => item["IsImplicitlyDefined"] != "true" && !item.IsBuildTool)
                .Select(item => new OutsideCode(
                    item["HintPath"].Length > 0 ? OutsideKind.Assembly : OutsideKind.NuGetPackage,
                    item.Include.Split(',')[0],
                    ProjectPath.Normalize(projectFile)
                )),
        ];

    // "dotnet add package" writes this for an analyzer or a build task.
    private bool IsBuildTool =>
        this["IncludeAssets"] is [_, ..] assets
        && assets.ContainsIgnoreCase("analyzers")
        && !assets.ContainsIgnoreCase("compile");
}
