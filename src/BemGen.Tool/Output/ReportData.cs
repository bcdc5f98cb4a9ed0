using System.Text;
using System.Text.Json;
using BemGen.Checks;
using BemGen.Css;
using BemGen.Edits;
using BemGen.Hosting;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Sass;
using BemGen.Search;
using BemGen.Styles;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Output;

/// <summary>Gathers what the report shows of the projects' own classes.</summary>
internal sealed class ReportData(string root, CancellationToken cancellation)
{
    private const int MostRulesShown = 6;
    private const int LongestRule = 600;

    private readonly SortedDictionary<string, ClassEntry> _classes = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _files = [];
    private readonly HashSet<string> _weighed = [];
    private readonly List<Report> _findings = [];
    private readonly List<string> _projects = [];
    private int _typedUses;

    public void Add(WorkspaceProject project, RepositoryChecks checks)
    {
        var open = project.Open;
        _projects.Add(Path.GetFileNameWithoutExtension(project.Evaluated.File));
        var findings = checks.Check(open, withUnused: true);
        var unused = findings
            .Where(finding => finding.Kind == DiagnosticKinds.Unused)
            .Select(finding => finding.Class)
            .OfType<string>()
            .ToHashSet();
        foreach (
            var sheet in open.Styles.Inputs.Where(sheet =>
                sheet.IsLinted && !open.Facts.Origins.IsCopy(sheet.File.FullPath) && _weighed.Add(sheet.File.FullPath)
            )
        )
        {
            AddClasses(sheet, unused);
            AddRules(sheet, unused);
        }

        AddUses(open);
        _findings.AddRange(
            project.Reports(
                findings.Where(finding => finding.Kind != DiagnosticKinds.Unused),
                Severity.Info,
                usesBaseline: false
            )
        );
    }

    public string ToJson(List<string> unseen)
    {
        var findings = LocatedReport
            .Sort(_findings)
            .ConvertAll(report => new
            {
                report.Kind.Id,
                report.Level,
                report.Message,
                report.Class,
                Block = _classes.GetValueOrDefault(report.Class ?? "")?.Block
                    ?? _findings[0].Project.Open.Manifest.Defaults.Convention.Split(report.Class ?? " ").Block,
                Place = new[] { FileNumber(report.Path), (report.Range?.Start.Line ?? 0) + 1 },
            });
        var files = _files.Keys.Select(path => ProjectPath.Display(root, path));
        var data = new
        {
            Title = _projects is [var only] ? only : ProjectPath.FileName(root),
            Classes = _classes.Values,
            Findings = findings,
            Files = files,
            TypedUses = _typedUses,
            Unseen = unseen,
        };
        return JsonSerializer.Serialize(data, Options);
    }

    private static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web);

    private void AddClasses(ProjectSheet sheet, HashSet<string> unused)
    {
        var lines = new LineMap(sheet.Text);
        foreach (var found in sheet.Classes)
        {
            var parts = sheet.File.Settings.Convention.Split(found.Name);
            if (!_classes.TryGetValue(found.Name, out var entry))
            {
                var kind =
                    parts.Modifier is not null ? "modifier"
                    : parts.Element is not null ? "element"
                    : "block";
                _classes[found.Name] = entry = new ClassEntry(
                    found.Name,
                    parts.Block,
                    kind,
                    [FileNumber(sheet.File.FullPath), lines.LineColumnAt(found.RuleSpan.Start).Line + 1]
                );
            }

            entry.IsUsed |= !unused.Contains(found.Name);
            entry.Comment ??= found.Doc?.ReadComment().Comment;
            entry.Declarations ??= found.Doc?.Declarations;
        }
    }

    // A rule's bytes are shared among its selectors, and go to the last class of each.
    private void AddRules(ProjectSheet sheet, HashSet<string> unused)
    {
        foreach (var rule in RuleTree.Flatten(RuleTree.Read(sheet)))
        {
            var selectors = RuleTree.Resolve(sheet.Text, rule.Typed, rule.Parents);
            var statements = (rule.Node.Children ?? [])
                .Where(node => node.Kind is not (NodeKind.Rule or NodeKind.Group))
                .Select(node => $"  {node.Span.In(sheet.Text)};\n")
                .ToList();
            var bytes =
                Encoding.UTF8.GetByteCount(rule.Node.Span.In(sheet.Text)) + statements.Sum(Encoding.UTF8.GetByteCount);
            foreach (var selector in selectors)
            {
                if (
                    CompoundSelector.Parse(selector).SelectMany(compound => compound.Classes).LastOrDefault()
                        is not { } name
                    || !_classes.TryGetValue(name, out var entry)
                )
                {
                    continue;
                }

                entry.Bytes += bytes / selectors.Count;
                entry.DeadBytes += SheetPruner.NeedsOneOf(selector, unused) ? bytes / selectors.Count : 0;
                if (statements.Count > 0 && entry.Css.Count < MostRulesShown)
                {
                    var condition = rule.Node.Kind == NodeKind.Group ? $"/* {rule.Node.Span.In(sheet.Text)} */\n" : "";
                    var css = $"{condition}{selector} {{\n{string.Concat(statements)}}}";
                    entry.Css.Add(css.Length > LongestRule ? css[..LongestRule] + "…" : css);
                }
            }
        }
    }

    private void AddUses(OpenProject project)
    {
        foreach (var document in project.Documents)
        {
            var lines = new Lazy<LineMap>(() => new LineMap(document.Text));
            foreach (var (name, span) in ClassFinder.In(document, project, cancellation))
            {
                if (_classes.TryGetValue(name, out var entry))
                {
                    entry.Uses.AddRange([FileNumber(document.Path), lines.Value.LineColumnAt(span.Start).Line + 1]);
                    _typedUses += document.Text.At(span.Start - 1) == '.' && span.In(document.Text) != name ? 1 : 0;
                }
            }
        }
    }

    private int FileNumber(string path) => _files.GetOrAdd(path, _ => _files.Count);

    /// <summary>A place is a file's number and a line. <see cref="Uses"/> holds such pairs one after another.</summary>
    private sealed record ClassEntry(string Name, string Block, string Kind, int[] Place)
    {
        public bool IsUsed { get; set; }

        public string? Comment { get; set; }

        /// <summary>Shown for a class that a mixin or a loop makes, which has no rule of its own to show.</summary>
        public string? Declarations { get; set; }

        public int Bytes { get; set; }

        public int DeadBytes { get; set; }

        public List<string> Css { get; } = [];

        public List<int> Uses { get; } = [];
    }
}
