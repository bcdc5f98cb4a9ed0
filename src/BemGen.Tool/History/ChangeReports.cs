using BemGen.Checks;
using BemGen.History;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.History;

/// <summary>Reads the projects as they were at a base commit, and keeps only the reports that are new since.</summary>
internal sealed class ChangeReports : IDisposable
{
    private readonly BaseCommit _commit;
    private readonly BaseTree _tree;
    private readonly Workspace _workspace;
    private readonly CancellationToken _cancellation;
    private bool _isWritten;

    public ChangeReports(BaseCommit commit, bool isStrict, CancellationToken cancellation)
    {
        (_commit, _cancellation) = (commit, cancellation);
        _tree = new BaseTree(commit);
        _workspace = new Workspace(keepsOccurrences: false) { IsStrict = isStrict };
    }

    public bool HasChange => _commit.Added.Count + _commit.Replaced.Count > 0;

    private List<string> GoneProjects =>
        field ??= [.. _commit.Replaced.Keys.Where(path => ProjectFinder.IsProject(path) && !File.Exists(path))];

    /// <summary>Reads the earlier state of some projects, unless it is read already.</summary>
    public void Read(IEnumerable<WorkspaceProject> projects)
    {
        if (!_isWritten)
        {
            _isWritten = true;
            _tree.Write(_cancellation);
        }

        foreach (var file in projects.Select(project => project.Evaluated.File).Concat(GoneProjects))
        {
            _workspace.TryLoad(_tree.PathOf(file), _cancellation);
        }

        _workspace.LinkAll();
    }

    /// <param name="reports">Today's, with strict mode's and without the baseline applied.</param>
    /// <param name="projects">Those that they are of.</param>
    /// <param name="withUnused">Whether they include what needs every file of a project.</param>
    public List<Report> NewAmong(List<Report> reports, List<WorkspaceProject> projects, bool withUnused)
    {
        List<OpenProject> before = [.. _workspace.All.Select(project => project.Open)];
        var added = new ChangeReview(before, RaisedPackages(), _cancellation).NewAmong(
            reports.ConvertAll(report => (report.Project.Open, report.Finding)),
            withUnused
        );
        var lost = projects
            .SelectMany(project => LostIn(project, before))
            .DistinctBy(report => (report.Path, report.Finding.Class))
            .ToList();

        // One lost rule is one fault. A use gets its own finding only where that can be fixed.
        HashSet<string?> lostClasses = [.. lost.Select(report => report.Finding.Class)];
        bool IsToldAsLost(Finding finding) =>
            lostClasses.Contains(finding.Class)
            && finding.Replacement is null
            && (finding.Kind == DiagnosticKinds.UnknownClass || finding.Kind == DiagnosticKinds.Strict);

        return [.. reports.Where(report => added.Contains(report.Finding) && !IsToldAsLost(report.Finding)), .. lost];
    }

    public void Dispose()
    {
        _workspace.Dispose();
        _tree.Dispose();
    }

    private IEnumerable<Report> LostIn(WorkspaceProject project, List<OpenProject> before) =>
        from lost in EarlierOf(project) is { } earlier ? new LostRules(project.Open, earlier.Open, before).Find() : []
        let finding = lost.Finding with
        {
            Path = _tree.InWorkTree(lost.Finding.Path ?? ""),
        }
        from report in project.Reports([finding], Severity.Info, usesBaseline: false)
        select report with
        {
            Text = lost.Text,
        };

    // A project that was moved keeps its name, and one that was renamed keeps its folder.
    private WorkspaceProject? EarlierOf(WorkspaceProject project)
    {
        var file = project.Evaluated.File;
        var moved = GoneProjects.Where(gone =>
            ProjectPath.FileName(gone) == project.Evaluated.Name || ProjectPath.Folder(gone) == ProjectPath.Folder(file)
        );
        return moved
            .Prepend(file)
            .Select(path => _workspace.Find(_tree.PathOf(path)))
            .FirstOrDefault(found => found is not null);
    }

    private List<string> RaisedPackages() =>
        [
            .. from path in _commit.Replaced.Keys
            where PackageVersions.AreIn(path)
            from package in PackageVersions.Changed(
                Disk.Read(_tree.PathOf(path))?.Text ?? "",
                Disk.Read(path)?.Text ?? ""
            )
            select package,
        ];
}
