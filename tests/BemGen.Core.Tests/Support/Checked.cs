using BemGen.Checks;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Core.Tests.Support;

internal sealed record Report(string Id, string Place, string Message, Finding Finding);

/// <summary>
/// A project as the checks see it. Its loaded files and scripts pass through the packs, as in a build.
/// </summary>
internal sealed class Checked : IProjectHost
{
    private readonly Project _project;

    public Checked(Project project, bool keepsOccurrences)
    {
        _project = project;
        var items = project.Items();
        var assets = new WebAssets(items);
        var manifest = ManifestFormat.Read(ManifestFormat.Write(InputResolver.Resolve(items, assets, default)))!;
        manifest = keepsOccurrences ? manifest.KeepingOccurrences() : manifest;
        var (stylesPack, scriptsPack) = (project.Folder["obj/loaded.txt"], project.Folder["obj/scripts.txt"]);
        Watched =
        [
            .. PackFiles.WriteStyles(stylesPack, new StyleLoader(items, manifest, assets), default),
            .. PackFiles.WriteScripts(scriptsPack, items, default),
        ];

        var inputs = manifest
            .Files.Where(file => file.Kind == InputKind.Stylesheet)
            .Select(file => SheetReader.Read(Text(file.FullPath), isUnicode: true, file, default));
        Styles = ProjectStyles.GetOrCreate(
            manifest,
            [.. inputs],
            LoadedStyles.GetOrRead(FilePack.Read(Text(stylesPack)), manifest, default),
            default
        );
        Documents =
        [
            .. project.CodeFiles.Select(file =>
                Document.Read(project.Folder[file], Text(project.Folder[file]), isOwn: true, default)
            ),
            .. FilePack
                .Read(Text(scriptsPack))
                .Files.Select(file => Document.Read(file.Path, file.Text ?? "", file.IsOwn, default)),
        ];
        Checks = new ProjectChecks(new ProjectFacts(Styles, this), Baseline.Empty);
    }

    public ProjectStyles Styles { get; }

    public ProjectChecks Checks { get; }

    public List<string> Watched { get; }

    public IReadOnlyList<Document> Documents { get; }

    public IReadOnlyList<Library> Libraries => _project.Libraries;

    public IReadOnlyList<ReferencingApp> Apps => [];

    public bool HasPackage => true;

    public bool IsCompiling => true;

    public List<Report> Reports =>
        field ??= [
            .. Checks
                .CheckAll(withUnused: true, default)
                .OrderBy(finding => finding.Path, StringComparer.Ordinal)
                .ThenBy(finding => finding.Span.Start)
                .Select(finding => new Report(finding.Kind.Id, PlaceOf(finding), finding.Message, finding)),
        ];

    public IEnumerable<string> Warnings =>
        Reports
            .Where(report => report.Finding.Kind.Severity >= Severity.Warning)
            .Select(report => $"{report.Id} {report.Place}");

    public string? CssScopeOf(string path) => _project.CssScopes.GetValueOrDefault(Path.GetFileName(path));

    /// <summary>Every class that has a member, in ordinal order.</summary>
    public string[] Classes()
    {
        var entities = Styles.Members(default).Blocks.SelectMany(block => block.Elements.Prepend(block));
        return
        [
            .. entities
                .SelectMany(entity => entity.Flags.Select(flag => flag.Class).Append(entity.Class))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Asserts that the rule reports the marked spans and no other, and gives its messages.</summary>
    public string[] AssertMarks(string id)
    {
        var reports = Reports.Where(report => report.Id == id).ToList();
        _project.Marks.AssertAre(reports.Select(report => report.Place));
        return [.. reports.Select(report => report.Message)];
    }

    private static string Text(string path) => DecodedText.Decode(File.ReadAllBytes(path)).Text;

    private string PlaceOf(Finding finding) =>
        finding.Path is { } path
            ? $"{ProjectPath.Display(_project.Folder.Path, path)}@{finding.Span.Start}:{finding.Span.In(Text(path))}"
            : "";
}
