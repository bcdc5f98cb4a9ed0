using BemGen.Checks;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Tool.Workspaces;

/// <summary>A project of a workspace: what MSBuild said of it, and what BemGen read.</summary>
internal sealed record WorkspaceProject(EvaluatedProject Evaluated, OpenProject Open)
{
    /// <summary>Whether it has a rule for a class or one below it, or has the name in any text.</summary>
    public bool Mentions(string name) =>
        Open.Styles.Typed.Find(name) is not null
        || Open.Facts.Names.PlacesOf(name).Any()
        || Open.Documents.Any(document => document.Text.Contains(name));

    public bool References(WorkspaceProject other) =>
        Open.Items.References.Any(reference => reference.Include == other.Evaluated.File);

    /// <summary>At the severity of its build, without those that the build would not report.</summary>
    public IEnumerable<Report> Reports(IEnumerable<Finding> findings, Severity lowest, bool usesBaseline = true) =>
        (usesBaseline ? Open.Checks.WithoutBaselined(findings) : findings)
            .Select(finding => new Report(finding, Evaluated.Severities.Of(finding.Kind, finding.Path), this))
            .Where(report => report.Severity >= lowest);
}

internal sealed record Report(Finding Finding, Severity Severity, WorkspaceProject Project)
{
    public string Path => Finding.Path ?? Project.Evaluated.File;

    /// <summary>The text that its span is in, where that is not the file's text today.</summary>
    public string? Text { get; init; }
}

/// <summary>Some projects, read with all that they reference.</summary>
/// <param name="keepsOccurrences">For the commands that edit, and the editor.</param>
internal sealed class Workspace(bool keepsOccurrences) : IDisposable
{
    private readonly Dictionary<string, EvaluatedProject> _evaluated = [];
    private readonly Dictionary<string, WorkspaceProject> _projects = [];
    private readonly Dictionary<ProjectStyles, Library> _libraries = [];

    private readonly Dictionary<string, List<EvaluatedProject>> _references = [];
    private ProjectEvaluator? _evaluator;

    /// <summary>Strict mode, whatever the projects say.</summary>
    public bool IsStrict { get; init; }

    public IReadOnlyCollection<WorkspaceProject> All => _projects.Values;

    /// <summary>Reads a project unless it is read already.</summary>
    /// <exception cref="UserError">Its file cannot be evaluated.</exception>
    public WorkspaceProject Load(string file, CancellationToken cancellation)
    {
        if (_projects.Find(file) is { } known)
        {
            return known;
        }

        var evaluated = Evaluate(file);
        var references = ReferencesOf(evaluated);
        var items = evaluated.Items with
        {
            References = [.. references.Select(reference => ProjectItem.Default(reference.File))],
            IsStrict = IsStrict,
            Packages = [.. references.Prepend(evaluated).SelectMany(each => each.Items.Packages)],
        };
        _projects[file] = new WorkspaceProject(evaluated, OpenProject.Read(items, keepsOccurrences, cancellation));
        foreach (var reference in references.Where(reference => reference.HasBemGen))
        {
            Load(reference.File, cancellation);
        }

        return Link(file);
    }

    public WorkspaceProject? Find(string file) => _projects.Find(file);

    /// <summary>Null for a project that cannot be evaluated.</summary>
    public WorkspaceProject? TryLoad(string file, CancellationToken cancellation) =>
        TryEvaluate(file) is null ? null : Load(file, cancellation);

    /// <summary>Whether a project references another, directly or not, without reading its files.</summary>
    public bool Refers(string from, string to) =>
        TryEvaluate(from) is { } project && ReferencesOf(project).Exists(other => other.File == to);

    /// <summary>Makes the next <see cref="Load"/> evaluate and read it again.</summary>
    public void Forget(string file)
    {
        // MSBuild keeps the imports that it has parsed, and one of them may be what changed.
        _evaluator?.Dispose();
        _evaluator = null;
        _evaluated.Remove(file);
        _references.Clear();
        _projects.Remove(file);
    }

    public void Keep(WorkspaceProject project) => _projects[project.Evaluated.File] = project;

    /// <summary>
    /// Gives a file another text in each project that has it. A document that none has goes to the one whose folder it
    /// is in.
    /// </summary>
    public void Change(string path, string text)
    {
        var holders = All.Where(project => project.Open.ContainsFile(path)).ToList();
        if (holders.Count == 0 && DocumentKinds.FromPath(path) is not null && !File.Exists(path))
        {
            holders.AddRange(
                All.Where(project => ProjectPath.IsInside(project.Open.Items.Folder, path))
                    .OrderBy(project => project.Open.Items.Folder.Length)
                    .TakeLast(1)
            );
        }

        foreach (var project in holders.Where(project => project.Open.TextOf(path) != text))
        {
            _projects[project.Evaluated.File] = project with
            {
                Open = project.Open.With(path, text, CancellationToken.None),
            };
        }

        if (Dialects.FromPath(path) is not null)
        {
            LinkAll();
        }
    }

    /// <summary>Tells each project of its libraries, and of the apps that reference it, as they are now.</summary>
    public void LinkAll()
    {
        var current = All.Where(_ => _libraries.Count > 0).Select(project => project.Open.Styles);
        foreach (var gone in _libraries.Keys.Except(current).ToList())
        {
            _libraries.Remove(gone);
        }

        foreach (var file in _projects.Keys.ToList())
        {
            Link(file);
        }
    }

    private WorkspaceProject Link(string file)
    {
        var project = _projects[file];
        var referenced = project
            .Open.Items.References.Select(reference => _projects.Find(reference.Include))
            .OfType<WorkspaceProject>()
            .Where(other => other.Evaluated.HasBemGen);
        List<Library> libraries =
        [
            .. referenced.Select(other =>
                _libraries.GetOrAdd(other.Open.Styles, styles => BlockOwners.AsLibrary(styles, CancellationToken.None))
            ),
            .. project.Evaluated.CompiledLibraries,
        ];
        var hasMarkup = project.Open.Documents.Any(document => document.Kind.IsRazor());
        List<ReferencingApp> apps =
        [
            .. All.Where(app => hasMarkup && app.References(project))
                .Select(app => new ReferencingApp(
                    app.Open.Styles,
                    app.Open.Facts.Gaps.HasPage,
                    app.Open.Facts.Gaps.Own.ToEquatable()
                )),
        ];
        var isCurrent = libraries.SequenceEqual(project.Open.Libraries) && apps.SequenceEqual(project.Open.Apps);
        return isCurrent
            ? project
            : _projects[file] = project with { Open = project.Open.WithNeighbours(libraries, apps) };
    }

    private EvaluatedProject Evaluate(string file) => _evaluated.GetOrAdd(file, (_evaluator ??= new()).Evaluate);

    public void Dispose() => _evaluator?.Dispose();

    // The build reports a missing or broken reference. Here its classes just stay unknown.
    private List<EvaluatedProject> ReferencesOf(EvaluatedProject project) =>
        _references.GetOrAdd(project.File, _ => FindReferences(project));

    private List<EvaluatedProject> FindReferences(EvaluatedProject project)
    {
        List<EvaluatedProject> reached = [project];
        HashSet<string> seen = [project.File];
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange(
                reached[i].References.Where(seen.Add).Select(TryEvaluate).OfType<EvaluatedProject>().ToList()
            );
        }

        return reached[1..];
    }

    private EvaluatedProject? TryEvaluate(string file)
    {
        try
        {
            return Evaluate(file);
        }
        catch (UserError)
        {
            return null;
        }
    }
}
