using System.Text.RegularExpressions;
using BemGen.Code;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Search;

/// <summary>
/// What only a look at the whole repository can settle: every use of a class, and with that its standing.
/// The repository is searched once, when a project alone cannot answer.
/// </summary>
/// <param name="projects">All that were read.</param>
/// <param name="files">The repository.</param>
/// <param name="cancellation">Ends the search.</param>
internal sealed class RepositoryFacts(
    IReadOnlyList<OpenProject> projects,
    RepositoryFiles files,
    CancellationToken cancellation
)
{
    private static readonly Regex TestPath = new(
        "test|spec|e2e|cypress|playwright",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly Dictionary<OpenProject, List<OpenProject>> _apps = [];
    private readonly Dictionary<OpenProject, OthersCode> _others = [];

    /// <summary>The classes of which every use is wanted. Of any other own class, the first is enough.</summary>
    public IReadOnlyCollection<string> Asked { get; init; } = [];

    /// <summary>Gives the projects that reference one, which may not have been read yet.</summary>
    public Func<OpenProject, IEnumerable<OpenProject>> UsersOf { get; init; } = _ => [];

    public RepositoryFiles Files => files;

    // An alias or a using static may stand in any file, so every word of code counts.
    private HashSet<string> WordsOfCode =>
        field ??= [
            .. from file in files.Texts(
                files.Paths.Where(path =>
                    DocumentKinds.FromPath(path) is DocumentKind.CSharp or DocumentKind.Component or DocumentKind.View
                ),
                cancellation
            )
            from word in file.Text.Runs(Scanning.IsIdentifierChar)
            select word.In(file.Text),
        ];

    private TextSearch Text => field ??= Search();

    private Dictionary<string, Reason> TestLookups => field ??= FindTestLookups();

    public Standing StandingOf(OpenProject project, string name)
    {
        if (UsesOf(project, name).FirstOrDefault() is { } use)
        {
            return Standing.Used(use);
        }

        var hosts = HostsOf(project, name);
        var standing = project
            .Facts.Standings(cancellation)
            .Of(name, hosts.Prepend(project).SelectMany(host => OthersOf(host).Unread));
        return standing.Usage == Usage.Unused && DoubtElsewhere(hosts, name) is { } doubt
            ? Standing.Unsure(doubt)
            : standing;
    }

    /// <summary>Those of its own project first. A place counts once.</summary>
    public IEnumerable<ClassUse> UsesOf(OpenProject project, string name)
    {
        var known = project.Styles.Own.Find(name) ?? KnownClass.Styled(name, project.Manifest.Defaults.Convention);
        var read = projects
            .Where(other => other != project)
            .Prepend(project)
            .SelectMany(each => each.Facts.Uses(cancellation).Of(known));
        HashSet<(string Path, int Start)> seen = [];
        return read.Concat(InText(name)).Where(use => seen.Add((use.Path, use.Span.Start)));
    }

    /// <summary>Whether any C# or Razor file may name a typed custom property by a member.</summary>
    public bool MayNameProperty(string member) => WordsOfCode.Contains(member);

    /// <summary>Where a test finds an element by a class. Null where none does.</summary>
    public Reason? LookupInTest(string name) => TestLookups.Find(name);

    private IEnumerable<ClassUse> InText(string name)
    {
        foreach (var use in Text.Uses.Find(name) ?? [])
        {
            yield return use;
        }
    }

    private OthersCode OthersOf(OpenProject project) => _others.GetOrAdd(project, _ => new OthersCode(project));

    // A library's page is its app's, and a project that reads the same stylesheet has a page of its own.
    private List<OpenProject> HostsOf(OpenProject project, string name)
    {
        var sheets = project.Styles.RulesOf(name).Select(rule => rule.Sheet.File.FullPath).ToList();
        var sharing = projects.Where(other =>
            other != project && sheets.Exists(path => other.Styles.Find(path)?.File.Kind == InputKind.Stylesheet)
        );
        return [.. AppsOf(project), .. sharing];
    }

    private Reason? DoubtElsewhere(List<OpenProject> hosts, string name)
    {
        var slips = hosts.Select(host => host.Facts.Meant.FindSlipOf(name)).OfType<Reason>();
        var unread = files.Unopened.Select(path => new Reason(
            files.MissingSubmodules.Contains(path) ? "a submodule that may use it is not checked out"
                : files.Unread[path] == RepositoryFiles.NotCheckedOut
                    ? "a file that may use it lies outside the sparse checkout"
                : "a file that may use it could not be opened",
            path
        ));
        return Text.Doubts.Find(name) ?? slips.Concat(unread).FirstOrDefault();
    }

    // A project of tests has packages too, and they reach no page.
    private List<OpenProject> AppsOf(OpenProject library) =>
        _apps.GetOrAdd(library, _ => [.. UsersOf(library).Where(user => user.Documents.Any(HasPage))]);

    private static bool HasPage(Document document) => document.Links.Count + document.Scripts.Count > 0;

    private TextSearch Search()
    {
        var withoutUse =
            from project in projects
            from sheet in project.Facts.Origins.OwnSheets
            from found in sheet.Classes
            where !project.Facts.Uses(cancellation).Contains(found.Name)
            select found.Name;
        var search = new TextSearch(withoutUse.Concat(Asked), [.. Asked], projects, cancellation);

        HashSet<string> unread = [.. projects.SelectMany(project => project.Unread, (_, file) => file.Path)];
        var documents = projects
            .SelectMany(project => project.Documents, (project, document) => (project, document))
            .ToLookup(each => each.document.Path);
        // Only a project with stylesheets of its own, and its apps, can show one of the classes.
        var styled = projects
            .Where(project => project.Styles.Inputs.Count > 0 || project.Documents.Any(HasPage))
            .ToList();
        var others = styled.Union(styled.SelectMany(AppsOf)).Select(OthersOf).ToList();
        foreach (
            var (path, strings) in others.SelectMany(code => code.Assemblies).DistinctByKey(assembly => assembly.Path)
        )
        {
            cancellation.ThrowIfCancellationRequested();
            search.ScanAssembly(path, strings());
        }

        var paths = files.Paths.Union(others.SelectMany(code => code.Scripts)).Where(TextSearch.MayUseClasses);
        foreach (var path in paths)
        {
            cancellation.ThrowIfCancellationRequested();
            var (project, document) = documents[path].FirstOrDefault();
            var read = document is { Text.Length: > 0 } && !unread.Contains(path) ? document : null;
            foreach (
                var file in read is null ? files.TextsInPieces([path], cancellation) : [new TextFile(path, read.Text)]
            )
            {
                search.Scan(file, read, document is null ? IsOwn(file) : project.Facts.Origins.IsOwn(document));
            }
        }

        return search;
    }

    private bool IsOwn(TextFile file) =>
        !file.Path.Contains(FetchedFiles.Folder)
        && Authorship.OfText(ProjectPath.Relative(files.Root, file.Path), file.Text) == Author.Project;

    private Dictionary<string, Reason> FindTestLookups()
    {
        var tests = files.Paths.Where(path =>
            DocumentKinds.FromPath(path) is DocumentKind.CSharp or DocumentKind.Script
            && TestPath.IsMatch(path[files.Root.Length..])
        );
        Dictionary<string, Reason> lookups = [];
        foreach (var (path, text) in files.Texts(tests, cancellation))
        {
            foreach (var word in LooseText.Words(text, 0).Where(word => WrittenClasses.IsLookup(text, word.Span.Start)))
            {
                // In page.title the dot belongs to the code.
                if (!word.Text.All(char.IsLetterOrDigit) || text.At(word.Span.Start - 2) is '"' or '\'' or '`' or '(')
                {
                    lookups[word.Text] = new Reason("a test finds an element by it", path, word.Span);
                }
            }
        }

        return lookups;
    }
}
