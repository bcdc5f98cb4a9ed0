using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Who wrote a file, and what shows it.</summary>
internal sealed record FileOrigin(Author Author, string Cause);

/// <summary>Says of each stylesheet and document of a project whether people wrote it for that project.</summary>
internal sealed class FileOrigins(ProjectStyles styles, IProjectHost host)
{
    private readonly CopiedLibraries _libraries = new(styles, host);
    private readonly Lazy<Dictionary<string, ProjectSheet>> _sources = new(() => CopiedSources.Find(styles));

    /// <summary>The stylesheets that are reported on and pruned.</summary>
    public IEnumerable<ProjectSheet> OwnSheets => styles.Inputs.Where(IsOwn);

    public bool IsOwn(ProjectSheet sheet) => sheet.IsLinted && !IsCopy(sheet.File.FullPath);

    public bool IsOwn(Document document) => document.IsOwn && !IsCopy(document.Path);

    /// <summary>Whether a file belongs to a library that was copied into the project.</summary>
    public bool IsCopy(string path) => OfCopy(path) is not null;

    /// <summary>Whether it is a part of a framework's Sass or Less that was copied into the project.</summary>
    public bool IsCopiedSource(ProjectSheet sheet) => _sources.Value.ContainsKey(sheet.File.FullPath);

    /// <summary><c>Lint="false"</c> alone does not make a file another's.</summary>
    public FileOrigin Of(ProjectSheet sheet)
    {
        var byPath = OfPath(sheet.File.FullPath, isInLevel: sheet.File.Level > 0);
        return OfCopy(sheet.File.FullPath)
            ?? sheet switch
            {
                { IsLinted: true, File.IsLintChosen: true } => new(Author.Project, "the project turns Lint on for it"),
                { IsLinted: true } => byPath with { Author = Author.Project },
                _ when byPath.Author != Author.Project => byPath,
                { IsCompiledFromInput: true } => new(Author.Tool, "it is compiled from a source of the same name"),
                { Read.LooksGenerated: true } => new(Author.Tool, ToolOutput.CauseInStylesheet(sheet.Text) ?? ""),
                { File.HasSourceMap: true } => new(Author.Tool, "a source map lies beside it"),
                _ => byPath,
            };
    }

    public FileOrigin Of(Document document)
    {
        var byPath = OfPath(document.Path);
        return OfCopy(document.Path)
            ?? (
                document.IsOwn ? new(Author.Project, "the project compiles or serves it, and no tool wrote it")
                : byPath.Author != Author.Project ? byPath
                : new(Author.Tool, "it is compiled or minified, or has the banner of a tool or a library")
            );
    }

    /// <summary>For a file of which only the path is known.</summary>
    public FileOrigin OfPath(string path, bool isInLevel = false)
    {
        var (author, cause) = Authorship.Explain(ProjectPath.Relative(styles.Manifest.ProjectFolder, path), isInLevel);
        return new FileOrigin(author, cause);
    }

    private FileOrigin? OfCopy(string path)
    {
        if (_sources.Value.Find(path) is { } entry)
        {
            return new(Author.Vendor, $"it is a part of the library that {entry.File.DisplayPath} gathers");
        }

        return _libraries.FolderOf(path) is { } folder
            ? new(Author.Vendor, $"only the scripts in {ProjectPath.FileName(folder)} write the classes of that folder")
            : null;
    }
}
