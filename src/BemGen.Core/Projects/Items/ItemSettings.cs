namespace BemGen.Projects;

/// <summary>
/// The metadata that applies to one input: later items win over earlier ones, and all over the project's properties.
/// </summary>
internal sealed class ItemSettings(ProjectItem project, IReadOnlyList<ProjectItem> items)
{
    public string? this[string name] => Own(name) ?? Value(project, name);

    /// <summary>What the items say, leaving the project's properties aside.</summary>
    public string? Own(string name) =>
        items.Select(item => Value(item, name)).LastOrDefault(value => value is not null);

    /// <summary>The setting's name as the user wrote it: metadata, or the property for the whole project.</summary>
    public string Label(string name) => Own(name) is null ? "Bem" + name : name;

    public ItemSettings With(IEnumerable<ProjectItem> later) => new(project, [.. items, .. later]);

    private static string? Value(ProjectItem item, string name) =>
        item[name].Trim() is { Length: > 0 } value ? value : null;
}
