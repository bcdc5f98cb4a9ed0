using System.Text.RegularExpressions;
using BemGen.Checks;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Search;

namespace BemGen.Tool.Workspaces;

/// <summary>The findings of some projects, with what only a look at the whole repository can settle.</summary>
internal sealed class RepositoryChecks(
    List<WorkspaceProject> projects,
    RepositoryFiles repository,
    Func<WorkspaceProject, IEnumerable<WorkspaceProject>> usersOf,
    CancellationToken cancellation
)
{
    // These bring no stylesheet or script that could create an element.
    private static readonly string[] PlainPackages =
    [
        "Microsoft.Extensions.",
        "Microsoft.EntityFrameworkCore",
        "Microsoft.AspNetCore.Components.Web",
        "System.",
        "Newtonsoft.",
    ];

    private static readonly Regex TestPath = new(
        @"test|spec|e2e|cypress|playwright",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex ClassInSelector = new(
        @"\.(?<name>[\w-]*(?:__|--|_)[\w-]+)",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex RemoteScript = new(
        """<script\b[^>]{0,200}?\bsrc\s*=\s*["']?(?:https?:)?//""",
        RegexOptions.CultureInvariant
    );

    private readonly Dictionary<OpenProject, Task<List<Finding>>> _usual = [];
    private readonly Dictionary<OpenProject, List<Finding>> _unused = [];
    private readonly Dictionary<OpenProject, bool> _hasUnseenLibraries = [];

    private HashSet<string> UnusedAnywhere =>
        field ??= UnusedSearch.Among(
            projects
                .SelectMany(project =>
                    UnusedWithin(project.Open).Where(finding => finding.Kind == DiagnosticKinds.Unused)
                )
                .Select(finding => finding.Class)
                .OfType<string>(),
            projects.ConvertAll(project => project.Open),
            repository,
            cancellation
        );

    private HashSet<string> LookedUpByTests =>
        field ??= [
            .. repository
                .Paths.Where(path =>
                    DocumentKinds.FromPath(path) is DocumentKind.CSharp or DocumentKind.Script
                    && TestPath.IsMatch(path[repository.Root.Length..])
                )
                .SelectMany(path => ClassInSelector.Matches(Disk.Read(path, Limits.ScriptLength)?.Text ?? ""))
                .Select(match => match.Groups["name"].Value),
        ];

    /// <summary>The baseline is not applied.</summary>
    public List<Finding> Check(WorkspaceProject project, bool withUnused)
    {
        // The usual checks run on another core, while this one looks for what is unused.
        var usual = StartUsual(project.Open);
        var unused = withUnused ? UnusedInRepository(project) : [];
        return [.. usual.GetAwaiter().GetResult().Where(finding => !IsHookOfTest(finding)), .. unused];
    }

    public HashSet<string> UnusedIn(WorkspaceProject project) =>
        [
            .. UnusedInRepository(project)
                .Where(finding => finding.Kind == DiagnosticKinds.Unused)
                .Select(finding => finding.Class)
                .OfType<string>(),
        ];

    /// <summary>
    /// Whether a package or a script that cannot be seen may put classes on the page. A library's page is its app's.
    /// </summary>
    public bool MayLoadUnseenLibraries(WorkspaceProject project) =>
        HasUnseenLibraries(project) || usersOf(project).Any(user => HasPage(user) && HasUnseenLibraries(user));

    // A project of tests has packages too, and they reach no page.
    private static bool HasPage(WorkspaceProject project) =>
        project.Open.Documents.Any(document => document.Links.Count > 0);

    // An app is asked once for each library that it references.
    private bool HasUnseenLibraries(WorkspaceProject project) =>
        _hasUnseenLibraries.GetOrAdd(project.Open, _ => ShowsUnseenLibraries(project));

    private static bool ShowsUnseenLibraries(WorkspaceProject project)
    {
        var open = project.Open;
        var lacksNpm = BundledStyles
            .PackageFiles(open.Items)
            .Any(file =>
                new NpmPackage(Disk.Read(file)?.Text).Dependencies.Any()
                && !Directory.Exists($"{ProjectPath.Folder(file)}/node_modules")
            );
        return lacksNpm
            || open.Checks.Markup.HasUnseenStyles
            || project.Evaluated.UnrestoredPackages.Any(package =>
                !Array.Exists(PlainPackages, package.StartsWithOrdinal)
            )
            || open.Documents.Any(document => document.Kind.IsMarkup() && RemoteScript.IsMatch(document.Text));
    }

    private static Finding Reworded(Finding finding) =>
        finding.Kind != DiagnosticKinds.Unused
            ? finding
            : finding with
            {
                Message = Escape.Printable(
                    $"Nothing in the repository uses '{finding.Class}'. Run 'bemgen prune', or name it in BemKeep if content in a database does."
                ),
            };

    private bool IsHookOfTest(Finding finding) =>
        finding.Kind == DiagnosticKinds.UnknownClass
        && finding.Class is { } name
        && DocumentKinds.FromPath(finding.Path ?? "")?.IsMarkup() == true
        && LookedUpByTests.Contains(name);

    private Task<List<Finding>> StartUsual(OpenProject project)
    {
        var checks = project.Checks;
        return _usual.GetOrAdd(project, _ => Task.Run(() => checks.CheckAll(withUnused: false, cancellation).ToList()));
    }

    private List<Finding> UnusedInRepository(WorkspaceProject project)
    {
        var mayLoadLibraries = new Lazy<bool>(() => MayLoadUnseenLibraries(project));
        bool Stands(Finding finding) =>
            finding.Kind != DiagnosticKinds.Unused
            || finding.Class is not { } name
            || (
                UnusedAnywhere.Contains(name)
                && (!mayLoadLibraries.Value || project.Open.Checks.Unused.IsSurelyOwn(name, cancellation))
            );

        return [.. UnusedWithin(project.Open).Where(Stands).Select(Reworded)];
    }

    private List<Finding> UnusedWithin(OpenProject project) =>
        _unused.GetOrAdd(project, _ => [.. project.Checks.CheckAllForUnused(cancellation)]);
}
