using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Says who wrote each stylesheet and document. To what a file shows by itself, it adds the folders of copied libraries.
/// </summary>
internal sealed class FileOrigins(ProjectStyles styles, IProjectHost host)
{
    private readonly CopiedLibraries _libraries = new(styles, host);

    /// <summary>The stylesheets that are reported on and pruned.</summary>
    public IEnumerable<ProjectSheet> OwnSheets => styles.Inputs.Where(IsOwn);

    public bool IsOwn(ProjectSheet sheet) => sheet.IsLinted && !IsCopy(sheet.File.FullPath);

    public bool IsOwn(Document document) => document.IsOwn && !IsCopy(document.Path);

    /// <summary>Whether a file lies in the folder of a library that was copied into the project.</summary>
    public bool IsCopy(string path) => _libraries.FolderOf(path) is not null;

    public FileOrigin Of(ProjectSheet sheet) => OfCopy(sheet.File.FullPath) ?? sheet.Origin;

    public FileOrigin Of(Document document)
    {
        var byPath = Authorship.Explain(ProjectPath.Relative(styles.Manifest.ProjectFolder, document.Path));
        return OfCopy(document.Path)
            ?? (
                document.IsOwn ? new(Author.Project, "the project compiles or serves it, and no tool wrote it")
                : byPath.Author != Author.Project ? byPath
                : new(Author.Tool, "it is compiled or minified, or has the banner of a tool or a library")
            );
    }

    private FileOrigin? OfCopy(string path) =>
        _libraries.FolderOf(path) is { } folder
            ? new(Author.Vendor, $"only the scripts in {ProjectPath.FileName(folder)} write the classes of that folder")
            : null;
}
