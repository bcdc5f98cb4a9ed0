using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.LanguageServer;

/// <summary>
/// Sends the diagnostics of the open files whenever they, or the text that they are about, have changed.
/// </summary>
internal sealed class Publisher(Session session, Action<PublishedDiagnostics> send)
{
    private const int Unnecessary = 1;
    private const int Deprecated = 2;

    private readonly Dictionary<string, (OpenFile File, List<Diagnostic> Diagnostics)> _sent = [];

    public static IEnumerable<Report> ReportsOf(WorkspaceProject project, string path, CancellationToken cancellation)
    {
        var checks = project.Open.Checks;
        if (project.Open.FindDocument(path) is { } document)
        {
            return project.Reports(checks.Check(document, cancellation), Severity.Info);
        }

        if (checks.Styles.Find(path) is not { File.Kind: InputKind.Stylesheet } sheet)
        {
            return [];
        }

        var unused = checks.CheckForUnused(sheet, cancellation);
        var clashes = checks.CheckProject().Where(finding => finding.Path == path);
        return project.Reports(checks.Check(sheet, cancellation).Concat(unused).Concat(clashes), Severity.Info);
    }

    public static Diagnostic Describe(Report report, LineMap lines, ClientCapabilities client)
    {
        var (finding, severity, _) = report;
        var level = severity switch
        {
            Severity.Error => 1,
            Severity.Warning => 2,
            _ => 3,
        };
        var isFaded = finding.Kind == DiagnosticKinds.Unused || finding.Kind == DiagnosticKinds.MatchesNothing;
        var tags =
            finding.Kind == DiagnosticKinds.Deprecated ? StruckOut
            : isFaded ? Faded
            : null;
        return new Diagnostic(
            ProtocolPositions.RangeOf(lines, finding.Span),
            level,
            finding.Kind.Id,
            finding.Message,
            tags is [var tag] && client.KnowsDiagnosticTag(tag) ? tags : null
        );
    }

    private static int[] Faded { get; } = [Unnecessary];

    private static int[] StruckOut { get; } = [Deprecated];

    public void Publish()
    {
        foreach (var (path, (file, _)) in _sent.Where(sent => !session.OpenFiles.ContainsKey(sent.Key)).ToList())
        {
            _sent.Remove(path);
            send(new PublishedDiagnostics(file.Uri, null, []));
        }

        // The file that is being typed in comes first.
        foreach (
            var (path, file) in session
                .OpenFiles.OrderBy(open => _sent.TryGetValue(open.Key, out var sent) && sent.File == open.Value)
                .ToList()
        )
        {
            var diagnostics = Diagnose(path, file);
            if (
                !_sent.TryGetValue(path, out var before)
                || before.File != file
                || !before.Diagnostics.SequenceEqual(diagnostics)
            )
            {
                _sent[path] = (file, diagnostics);
                send(new PublishedDiagnostics(file.Uri, file.Version, diagnostics));
            }
        }
    }

    private List<Diagnostic> Diagnose(string path, OpenFile file)
    {
        var lines = new LineMap(file.Text);
        if (session.Projects.FirstOrDefault(project => project.Evaluated.File == path) is { } owner)
        {
            var findings = ProjectChecks
                .CheckSettings(owner.Open.Manifest)
                .Concat(owner.Open.Checks.CheckProject().Where(finding => finding.Path is null));
            return
            [
                .. owner.Reports(findings, Severity.Info).Select(report => Describe(report, lines, session.Client)),
            ];
        }

        return session.ProjectOf(path) is { } project
            ?
            [
                .. ReportsOf(project, path, CancellationToken.None)
                    .Select(report => Describe(report, lines, session.Client)),
            ]
            : [];
    }
}
