namespace BemGen.Inputs;

/// <summary>
/// The project's settings and inputs, checked and resolved by the build. They reach the compiler as one additional file,
/// because a compiler-visible MSBuild value is cut at ; and at #, and because an image must not be opened as text.
/// </summary>
internal sealed class InputManifest(
    string projectFolder, string @namespace, bool isPublic, InputSettings defaults, IReadOnlyList<InputFile> files, IReadOnlyList<string> problems)
{
    public const string FileName = "BemGen.inputs.txt";

    private readonly ILookup<string, InputFile> _byPath = files.ToLookup(file => file.FullPath, StringComparer.OrdinalIgnoreCase);

    public string ProjectFolder => projectFolder;

    public string Namespace => @namespace;

    public bool IsPublic => isPublic;

    public InputSettings Defaults => defaults;

    public IReadOnlyList<InputFile> Files => files;

    /// <summary>Wrong settings. Each was replaced by its default, so that the rest still works.</summary>
    public IReadOnlyList<string> Problems => problems;

    public IEnumerable<string> Catalogs =>
        files.Select(file => file.Settings.Catalog).Append(defaults.Catalog).Distinct().OrderBy(name => name, StringComparer.Ordinal);

    public static bool IsManifest(string path) => path.EndsWith(FileName, StringComparison.OrdinalIgnoreCase);

    /// <summary>A stylesheet that a later build step listed gets the project's settings.</summary>
    public InputFile FindStylesheet(string path)
    {
        path = ProjectPath.Normalize(path);
        var listed = _byPath[path];
        return listed.FirstOrDefault(file => file.FullPath == path) ?? listed.FirstOrDefault()
            ?? new InputFile(InputKind.Stylesheet, path, ProjectPath.Display(projectFolder, path), defaults, ProjectPath.IsOwn(projectFolder, path));
    }
}
