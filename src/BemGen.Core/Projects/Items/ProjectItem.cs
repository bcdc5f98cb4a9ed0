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
}
