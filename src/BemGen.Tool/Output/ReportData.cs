using System.Text.Json;
using System.Text.Json.Serialization;
using BemGen.Checks;
using BemGen.Css;
using BemGen.Edits;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Naming;
using BemGen.Projects;
using BemGen.Sass;
using BemGen.Search;
using BemGen.Styles;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.Output;

/// <summary>Gathers what the report shows of the projects' own classes. Each verdict and use comes from the facts.</summary>
internal sealed class ReportData(string root, IReadOnlyList<WorkspaceProject> projects, RepositoryChecks checks)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Dictionary<(WorkspaceProject Project, string Name), ReportBlock> _blocks = [];
    private readonly Dictionary<
        (WorkspaceProject Project, string Name),
        (ReportBlock Block, ReportClass Class)
    > _classes = [];
    private readonly Dictionary<string, int> _files = [];
    private readonly Dictionary<string, int> _ways = [];
    private readonly Dictionary<string, LineMap> _lines = [];
    private readonly List<ReportRule> _rules = [];
    private readonly List<ReportFinding> _otherFindings = [];
    private readonly ReportWeight _weight = new();
    private int _typedUses;
    private int _writtenUses;

    public string ToJson(List<string> unseen)
    {
        // A stylesheet that two projects read is shown with the first.
        HashSet<string> shown = [];
        foreach (var project in projects)
        {
            _ = checks.Start(project.Open);
            Add(
                project,
                [
                    .. project.Open.Facts.Origins.OwnSheets.Where(sheet =>
                        !sheet.IsIgnored && shown.Add(sheet.File.FullPath)
                    ),
                ]
            );
        }

        foreach (var project in projects)
        {
            var findings = checks
                .Check(project.Open, withUnused: true)
                .Where(finding => finding.Kind != DiagnosticKinds.Unused);
            LocatedReport
                .Sort([.. project.Reports(findings, Severity.Info, usesBaseline: false)])
                .ForEach(report => Add(project, report));
        }

        foreach (var project in projects)
        {
            AddWrittenClasses(project);
        }

        var data = new
        {
            Title = projects is [var only] ? NameOf(only) : ProjectPath.FileName(root),
            Blocks = _blocks.Values.OrderBy(block => block.Name, StringComparer.Ordinal),
            Rules = _rules,
            OtherFindings = _otherFindings,
            Files = _files.Keys.Select(path => ProjectPath.Display(root, path)),
            Ways = _ways.Keys,
            Weight = _weight,
            TypedUses = _typedUses,
            WrittenUses = _writtenUses,
            Unseen = unseen,
        };
        return JsonSerializer.Serialize(data, Options);
    }

    private static string KindOf(NameParts parts) =>
        parts.Modifier is not null ? "modifier"
        : parts.Element is not null ? "element"
        : "block";

    // Two projects of one name are told apart by their paths.
    private string NameOf(WorkspaceProject project) =>
        projects.Count(other =>
            ProjectPath.FileName(other.Evaluated.File) == ProjectPath.FileName(project.Evaluated.File)
        ) > 1
            ? ProjectPath.Display(root, project.Evaluated.File)
            : Path.GetFileNameWithoutExtension(project.Evaluated.File);

    private void Add(WorkspaceProject project, List<ProjectSheet> sheets)
    {
        Dictionary<string, Usage> usages = [];
        foreach (var (sheet, found) in sheets.SelectMany(sheet => sheet.Classes, (sheet, found) => (sheet, found)))
        {
            if (!usages.ContainsKey(found.Name))
            {
                usages[found.Name] = AddClass(project, sheet, found);
            }

            var entry = _classes[(project, found.Name)].Class;
            entry.Comment ??= found.Doc?.ReadComment().Comment;
            entry.Declarations ??= found.Doc?.Declarations;
        }

        HashSet<string> Having(Usage usage) => [.. usages.Where(each => each.Value == usage).Select(each => each.Key)];

        var (unused, unsure) = (Having(Usage.Unused), Having(Usage.Unsure));
        sheets.ForEach(sheet => AddRules(project, sheet, unused, unsure));
    }

    private Usage AddClass(WorkspaceProject project, ProjectSheet sheet, StyleClass found)
    {
        var parts = sheet.File.Settings.Convention.Split(found.Name);
        var standing = checks.Facts.StandingOf(project.Open, found.Name);
        var entry = new ReportClass(found.Name, KindOf(parts), Explanation.Word(standing.Usage))
        {
            Reason = standing.Sentence,
            ReasonPlace = standing.Reason.Path is { } path ? PlaceOf(path, standing.Reason.Span) : null,
            NextStep = standing.NextStep,
            Place = PlaceOf(sheet.File.FullPath, found.RuleSpan),
        };
        var uses = AddUses(project, entry);
        _typedUses += uses.Count(use => use.Kind == UseKind.Member);
        _writtenUses += uses.Count(IsWritten);
        Keep(project, parts.Block, entry);
        return standing.Usage;
    }

    private static bool IsWritten(ClassUse use) => use.Kind is UseKind.Literal or UseKind.Member;

    private List<ClassUse> AddUses(WorkspaceProject project, ReportClass entry)
    {
        var uses = checks.Facts.UsesOf(project.Open, entry.Name).Where(use => use.Path.Length > 0).ToList();
        foreach (var use in uses)
        {
            var way = IsWritten(use) ? "" : use.Reason.Text;
            entry.Uses.AddRange([.. PlaceOf(use.Path, use.Span), _ways.GetOrAdd(way, _ => _ways.Count)]);
        }

        return uses;
    }

    // A search finds whatever markup has, also where the rule is a vendor's or out of sight.
    private void AddWrittenClasses(WorkspaceProject project)
    {
        HashSet<string> listed = [.. _classes.Keys.Select(key => key.Name)];
        var written = project
            .Open.Documents.Where(project.Open.Facts.Origins.IsOwn)
            .SelectMany(document => document.CertainClasses);
        foreach (var name in written.Where(listed.Add))
        {
            AddWithoutOwnRule(project, name);
        }
    }

    private ReportClass AddWithoutOwnRule(WorkspaceProject project, string name)
    {
        var (styles, known) = (project.Open.Styles, project.Open.Facts.Known);
        var parts = project.Open.Manifest.Defaults.Convention.Split(name);
        var (sheet, found) = styles.RulesOf(name).Concat(styles.LoadedRulesOf(name)).FirstOrDefault();
        var hasRule = known.Find(name) is { IsStyled: true } || known.HasOtherRule(name) || sheet is not null;
        var entry = new ReportClass(name, KindOf(parts), null)
        {
            HasOthersRule = hasRule,
            Reason = hasRule ? "Its rule is in none of the project's own stylesheets" : "No rule for it is in sight",
            ReasonPlace = sheet is null ? null : PlaceOf(sheet.File.FullPath, found.Span),
        };
        AddUses(project, entry);
        return Keep(project, parts.Block, entry);
    }

    private ReportClass Keep(WorkspaceProject project, string blockName, ReportClass entry)
    {
        var block = _blocks.GetOrAdd((project, blockName), _ => new ReportBlock(NameOf(project), blockName));
        block.Classes.Add(entry);
        _classes[(project, entry.Name)] = (block, entry);
        return entry;
    }

    // A selector's share of its rule counts once for each class in it, once for each block, and once in all.
    private void AddRules(WorkspaceProject project, ProjectSheet sheet, HashSet<string> unused, HashSet<string> unsure)
    {
        Dictionary<SourceNode, int> numbers = [];
        foreach (var (selector, bytes, rule, conditions) in ClassRules.In(sheet))
        {
            var owners = SelectorReader
                .ClassesOf(selector)
                .Distinct()
                .Where(name => _classes.ContainsKey((project, name)))
                .Select(name => _classes[(project, name)])
                .ToList();
            var usage =
                SheetPruner.NeedsOneOf(selector, unused) ? Usage.Unused
                : SheetPruner.NeedsOneOf(selector, unsure) ? Usage.Unsure
                : Usage.Used;
            _weight.Add(bytes, usage);
            owners
                .DistinctBy(owner => owner.Block.Name)
                .ToList()
                .ForEach(owner => owner.Block.Weight.Add(bytes, usage));
            owners.ForEach(owner => owner.Class.Bytes += bytes);
            if (owners.Count > 0 && ClassRules.StatementsOf(rule).Any())
            {
                var number = numbers.GetOrAdd(rule.Node, _ => AddRule(sheet, rule, conditions));
                owners.ForEach(owner => AddSelector(owner.Class, number, selector));
            }
        }
    }

    private int AddRule(ProjectSheet sheet, RuleTree rule, IReadOnlyList<string> conditions)
    {
        List<string> statements = [.. ClassRules.StatementsOf(rule).Select(span => span.In(sheet.Text).TrimEnd())];
        _rules.Add(new ReportRule(conditions, statements, PlaceOf(sheet.File.FullPath, rule.Node.Span)));
        return _rules.Count - 1;
    }

    private static void AddSelector(ReportClass entry, int rule, string selector)
    {
        if (entry.Rules.LastOrDefault()?.Rule != rule)
        {
            entry.Rules.Add(new ReportSelectors(rule, []));
        }

        entry.Rules[^1].Selectors.Add(selector);
    }

    private void Add(WorkspaceProject project, LocatedReport report)
    {
        var finding = new ReportFinding(
            report.Kind.Id,
            report.SeverityWord,
            report.Message,
            [FileNumber(report.Path), (report.Range?.Start.Line ?? 0) + 1]
        );
        var owner =
            report.Class is { } name && !name.StartsWithOrdinal("--") && report.Kind != DiagnosticKinds.UnknownName
                ? ClassOf(project, name, report.Severity)
                : null;
        (owner?.Findings ?? _otherFindings).Add(finding);
    }

    // A misspelt class gets a row of its own, beside the classes of its block.
    private ReportClass? ClassOf(WorkspaceProject project, string name, Severity severity)
    {
        var near = projects.Where(project.References).Prepend(project).ToList();
        var parts = project.Open.Manifest.Defaults.Convention.Split(name);
        var host = near.Find(each => _blocks.ContainsKey((each, parts.Block)));
        return near.Select(each => _classes.GetValueOrDefault((each, name)).Class)
            .FirstOrDefault(entry => entry is not null)
            ?? (host is null && severity == Severity.Info ? null : AddWithoutOwnRule(host ?? project, name));
    }

    private int[] PlaceOf(string path, TextSpan span)
    {
        // An assembly has no lines.
        if (span.Start == 0)
        {
            return [FileNumber(path), 1];
        }

        var lines = _lines.GetOrAdd(path, _ => new LineMap(
            projects.Select(project => project.Open.TextOf(path)).FirstOrDefault(text => text is [_, ..])
                ?? Disk.Read(path)?.Text
                ?? ""
        ));
        return [FileNumber(path), lines.LineColumnAt(span.Start).Line + 1];
    }

    private int FileNumber(string path) => _files.GetOrAdd(path, _ => _files.Count);
}
