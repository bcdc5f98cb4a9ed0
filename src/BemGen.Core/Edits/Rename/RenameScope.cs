using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>
/// The files of the repository that lie outside the projects of a rename. Those that it may change become one more
/// project, so that a browser test or a shared stylesheet is treated like any other file.
/// </summary>
internal sealed class RenameScope
{
    private readonly RepositoryFiles _repository;
    private readonly IReadOnlyList<OpenProject> _related;
    private readonly HashSet<string> _projectFolders;
    private readonly HashSet<string> _foldersWithOwnClass = [];
    private readonly HashSet<string> _toolOutput = [];
    private TextFile? _last;

    public RenameScope(
        RepositoryFiles repository,
        IReadOnlyList<OpenProject> related,
        NameChange change,
        CancellationToken cancellation
    )
    {
        (_repository, _related) = (repository, related);
        _projectFolders =
        [
            .. repository.Paths.Where(path => path.EndsWithIgnoreCase(".csproj")).Select(ProjectPath.Folder),
        ];
        var known = new HashSet<string>(related.SelectMany(PathsOf).Select(Disk.Real));
        foreach (
            var (path, text) in repository
                .Texts(repository.Paths, cancellation)
                .Where(file => file.Text.Contains(change.FirstWord))
        )
        {
            Mentioning.Add(path);
            if (
                Dialects.FromPath(path) == Dialect.Css
                    ? ToolOutput.IsStylesheet(text)
                    : DocumentKinds.FromPath(path) == DocumentKind.Script && ToolOutput.HasMark(text)
            )
            {
                _toolOutput.Add(path);
            }
        }

        var loose = Mentioning.FindAll(path => !known.Contains(Disk.Real(Disk.LinkTarget(path))) && IsOwn(path));
        Loose = Read(loose, change, cancellation);

        // A project that no reference ties to these, and that styles the class itself, has a class of its own.
        var defining = Loose.Styles.Inputs.Where(sheet =>
            sheet.Classes.Any(found => change.Covers(found.Name))
            && !related.Any(project => project.ContainsFile(sheet.File.FullPath))
        );
        _foldersWithOwnClass.UnionWith(
            defining
                .Select(sheet => ProjectFolderOf(sheet.File.FullPath))
                .OfType<string>()
                .Except(related.Select(project => project.Items.Folder))
        );
        Loose = _foldersWithOwnClass.Count == 0 ? Loose : Read(loose.FindAll(MayEdit), change, cancellation);
    }

    /// <summary>The files that have the first word of the old name.</summary>
    public List<string> Mentioning { get; } = [];

    public OpenProject Loose { get; }

    /// <summary>Whether a person wrote the file, as far as its path and text show.</summary>
    public bool IsOwn(string path) => AuthorOf(path) == Author.Project;

    public Author AuthorOf(string path)
    {
        var byPath = Authorship.OfPath(ProjectPath.Relative(ProjectFolderOf(path) ?? _repository.Root, path));
        var isOthersDocument = _related.Any(project =>
            project.FindDocument(path) is { IsOwn: false, Text.Length: > 0 }
        );
        return _related.Any(project => project.Facts.Origins.IsCopy(path)) ? Author.Vendor
            : byPath == Author.Project && (isOthersDocument || _toolOutput.Contains(path)) ? Author.Tool
            : byPath;
    }

    /// <summary>The last one is remembered, since a file's places are asked for in a row.</summary>
    public string TextOf(string path) =>
        (_last = _last?.Path == path ? _last : new TextFile(path, Disk.Read(path)?.Text ?? "")).Text;

    public bool MayEdit(string path) => IsOwn(path) && !_foldersWithOwnClass.Contains(ProjectFolderOf(path) ?? "");

    // A script with very long lines is listed without its text.
    private static IEnumerable<string> PathsOf(OpenProject project) =>
        project
            .Documents.Where(document => document.Text.Length > 0)
            .Select(document => document.Path)
            .Concat(project.Styles.Inputs.Select(sheet => sheet.File.FullPath));

    private string? ProjectFolderOf(string path) =>
        ProjectPath.Ancestors(path).FirstOrDefault(_projectFolders.Contains);

    private OpenProject Read(List<string> paths, NameChange change, CancellationToken cancellation)
    {
        var grammar = change.Convention.Grammar;
        var settings = new Dictionary<string, string>
        {
            ["ElementDelimiter"] = grammar.ElementDelimiter,
            ["ModifierDelimiter"] = grammar.ModifierDelimiter,
            ["Prefix"] = change.Convention.Prefixes,
        };
        var items = new ProjectItems(_repository.Root, new ProjectItem("project", name => settings.Find(name) ?? ""))
        {
            Styles = [.. paths.Where(path => Dialects.FromPath(path) is not null).Select(ProjectItem.Default)],
            CodeFiles = paths.FindAll(path => DocumentKinds.FromPath(path) is not null),
            HasPackage = false,
        };
        return OpenProject.Read(items, keepsOccurrences: true, cancellation);
    }
}
