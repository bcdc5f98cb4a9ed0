using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;
using BemGen.Tool.Workspaces;
using BemGen.Tool.Writing;

namespace BemGen.Tool.Commands;

/// <summary>How a command wants its projects read.</summary>
internal sealed record ReadOptions
{
    /// <summary>See <see cref="InputFile.KeepsOccurrences"/>.</summary>
    public bool KeepsOccurrences { get; init; }

    public bool IsStrict { get; init; }

    /// <summary>Tells the project files to leave out.</summary>
    public Func<string, bool> IsExcluded { get; init; } = _ => false;

    /// <summary>Is given the repository's folder before any project is read.</summary>
    public Action<string, WriteGuard>? BeforeReading { get; init; }
}

/// <summary>The projects that a command was given, read, and the repository around them.</summary>
internal sealed class Target : IDisposable
{
    private readonly Workspace _workspace;
    private readonly ProjectUsers _users;
    private readonly List<string> _files = [];

    private Target(
        ProjectSet found,
        Terminal terminal,
        ReadOptions options,
        HeadStart? headStart,
        CancellationToken cancellation
    )
    {
        _workspace = new Workspace(options.KeepsOccurrences) { IsStrict = options.IsStrict };
        Repository = Repositories.FilesOf(Repositories.RootOf(found.Root, found.Files));
        Guard = new WriteGuard(found.Files.Select(ProjectPath.Folder).Append(Repository.Root));
        options.BeforeReading?.Invoke(Repository.Root, Guard);
        _users = new ProjectUsers(Repository.Root);
        terminal.Each(
            found.Files,
            file => $"Reading {ProjectPath.FileName(file)}",
            file => Load(file, terminal, cancellation)
        );
        IsWhole = _files.Count == found.Files.Count && found.Fault is null;
        if (found.Fault is { } fault)
        {
            terminal.Note($"bemgen: {fault} The projects below its folder were read in its place.");
        }

        foreach (var file in found.Missing.Where(file => !options.IsExcluded(file)))
        {
            terminal.Note(
                $"bemgen: the solution lists {terminal.Display(file)}, which does not exist. It was left out."
            );
        }

        if (
            Projects.Exists(project =>
                project.Open.Items.Settings["Prefix"] + project.Open.Items.Settings["Naming"] == ""
            )
        )
        {
            headStart?.WaitForStyles(cancellation);
        }
        foreach (
            var library in Projects.Where(project => project.Open.Documents.Any(document => document.Kind.IsRazor()))
        )
        {
            UsersOf(library.Evaluated.File).ForEach(file => _workspace.Load(file, cancellation));
        }

        _workspace.LinkAll();
    }

    public List<WorkspaceProject> Projects => [.. _files.Select(_workspace.Find).OfType<WorkspaceProject>()];

    /// <summary>With their libraries and apps, as far as those were read.</summary>
    public List<WorkspaceProject> AllRead => [.. _workspace.All];

    /// <summary>False where a project file could not be read. Each such file has been named.</summary>
    public bool IsWhole { get; }

    public RepositoryFiles Repository { get; }

    public WriteGuard Guard { get; }

    /// <param name="path">A project, a solution or a folder, as the user gave it.</param>
    /// <param name="terminal">Is told of each project that cannot be read.</param>
    /// <param name="options">How to read them.</param>
    /// <param name="cancellation">Ends the reading.</param>
    public static Target Read(string path, Terminal terminal, ReadOptions options, CancellationToken cancellation)
    {
        var full = ProjectPath.Combine(terminal.Folder, path);
        var folder = DiskSpelling.Correct(ProjectFinder.IsProject(full) ? ProjectPath.Folder(full) : full);
        var isProjectFolder = Array.Exists(Disk.Entries(folder), entry => ProjectFinder.IsProject(entry.Name));
        using var headStart =
            isProjectFolder && !Sdk.IsLoaded && Environment.ProcessorCount > 1
                ? new HeadStart(folder, options.KeepsOccurrences)
                : null;
        var found = ProjectFinder.Find(full, shownAs: path);
        return new Target(
            found with
            {
                Files = [.. found.Files.Where(file => !options.IsExcluded(file))],
            },
            terminal,
            options,
            headStart,
            cancellation
        );
    }

    /// <summary>
    /// The exit code of a command that would end with <paramref name="code"/> if all projects were read.
    /// </summary>
    public int ExitCode(int code) => IsWhole ? code : ExitCodes.WrongCall;

    public RepositoryChecks StartChecks(CancellationToken cancellation) => new(Facts([], cancellation), cancellation);

    /// <param name="asked">See <see cref="RepositoryFacts.Asked"/>.</param>
    /// <param name="cancellation">Ends the search.</param>
    public RepositoryFacts Facts(IReadOnlyCollection<string> asked, CancellationToken cancellation) =>
        new([.. _workspace.All.Select(project => project.Open)], Repository, cancellation)
        {
            Asked = asked,
            UsersOf = library =>
                UsersOf(library.Manifest.ProjectFile).Select(file => _workspace.Load(file, cancellation).Open),
        };

    /// <summary>
    /// The given projects, those that they reference and those that reference them. It goes on from each one for which
    /// <paramref name="leadsOn"/> holds.
    /// </summary>
    public List<WorkspaceProject> WithRelated(Func<WorkspaceProject, bool> leadsOn, CancellationToken cancellation)
    {
        List<string> reached = [.. _files];
        for (var i = 0; i < reached.Count; i++)
        {
            if (_workspace.TryLoad(reached[i], cancellation) is { } project && (i < _files.Count || leadsOn(project)))
            {
                reached.AddRange([
                    .. project
                        .Open.Items.References.Select(reference => reference.Include)
                        .Concat(UsersOf(project.Evaluated.File))
                        .Except(reached),
                ]);
            }
        }

        _workspace.LinkAll();
        return [.. reached.Select(_workspace.Find).OfType<WorkspaceProject>()];
    }

    /// <exception cref="UserError">No project has one of the blocks.</exception>
    public void RequireBlocks(string[] blocks)
    {
        var known = Projects.SelectMany(project => project.Open.Styles.Typed.Blocks).ToList();
        if (blocks.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new UserError(
                $"'{unknown}' is no typed block. {Spelling.Suggest(unknown, known, "--block takes a block as its class is written.")}"
            );
        }
    }

    public void Dispose() => _workspace.Dispose();

    private List<string> UsersOf(string project) =>
        _users.Find(project).FindAll(file => _workspace.Refers(file, project));

    private void Load(string file, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            _files.Add(_workspace.Load(file, cancellation).Evaluated.File);
        }
        catch (UserError e)
        {
            terminal.Note($"bemgen: {terminal.Display(file)} cannot be read, and was left out: {e.Message}");
        }
    }
}
