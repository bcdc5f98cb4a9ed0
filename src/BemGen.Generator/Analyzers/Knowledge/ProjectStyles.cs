using System.Runtime.CompilerServices;
using BemGen.Catalogs;
using BemGen.Css;
using BemGen.Files;
using BemGen.Inputs;
using BemGen.Sass;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers.Knowledge;

/// <summary>The project's stylesheets and levels as the generator read them. All analyzers share it until a stylesheet changes.</summary>
internal sealed class ProjectStyles
{
    private static readonly ConditionalWeakTable<InputManifest, StrongBox<ProjectStyles?>> Last = new();

    private readonly List<ReadSheet> _reads;
    private readonly List<FactSet> _facts;
    private readonly Dictionary<string, ProjectSheet> _sheets = [];
    private readonly ILookup<string, ProjectSheet> _byStem;
    private readonly Lazy<Vocabulary> _vocabulary;
    private readonly Lazy<ILookup<string, (ProjectSheet Sheet, StyleClass Class)>> _places;
    private CatalogMembers? _members;

    private ProjectStyles(InputManifest manifest, List<(AdditionalText Text, ReadSheet Read)> inputs, CancellationToken cancellation)
    {
        (Manifest, _reads) = (manifest, inputs.ConvertAll(input => input.Read));
        var evaluated = SourceGraph.Batches(_reads.Select(read => read.Source).OfType<SourceTree>(), cancellation)
            .SelectMany(batch => SourceInterpreter.Sheets(batch, cancellation))
            .ToList();
        var byPath = evaluated.ToLookup(sheet => sheet.File.FullPath);
        inputs.ForEach(input => _sheets[input.Text.Path] = new ProjectSheet(input.Text, input.Read, byPath[input.Read.File.FullPath]));
        _byStem = Sheets.ToLookup(sheet => ProjectPath.FileName(Stem(sheet)), StringComparer.OrdinalIgnoreCase);
        _facts = [.. _reads.Select(read => read.Sheet).Concat(evaluated).Select(FactSet.Of), FactSet.OfLevels(manifest)];
        (var kept, FirstDropped) = CatalogLimit.Apply(_facts);
        _vocabulary = new(() => Vocabulary.Of(kept));
        _places = new(() => Sheets.SelectMany(sheet => sheet.Classes, (sheet, found) => (sheet, found)).ToLookup(place => place.found.Name));
        HasScopedSheet = Sheets.Any(sheet => sheet.Owner is not null);
        Enums = [.. _facts.SelectMany(set => set.Enums)];
    }

    public InputManifest Manifest { get; }

    public IEnumerable<ProjectSheet> Sheets => _sheets.Values;

    public bool HasScopedSheet { get; }

    public IReadOnlyList<EnumFact> Enums { get; }

    /// <summary>For each catalog that is too large, the first class that it lacks.</summary>
    public IReadOnlyList<ClassFact> FirstDropped { get; }

    public Vocabulary Vocabulary => _vocabulary.Value;

    /// <summary>Null in a project that only references one with BemGen.</summary>
    public static ProjectStyles? Of(AnalyzerOptions options, CancellationToken cancellation)
    {
        if (options.AdditionalFiles.FirstOrDefault(file => InputManifest.IsManifest(file.Path)) is not { } text
            || ManifestReader.Read(text, cancellation) is not { } manifest)
        {
            return null;
        }

        var last = Last.GetValue(manifest, _ => new());
        lock (last)
        {
            var inputs = (from file in options.AdditionalFiles
                          where Dialects.Of(file.Path) is not null
                          let input = manifest.FindStylesheet(file.Path)
                          where input.Kind == InputKind.Stylesheet
                          select (Text: file, Read: SheetFiles.Read(file, input, cancellation))).ToList();
            return last.Value is { } known && known._reads.SequenceEqual(inputs.Select(input => input.Read))
                ? known
                : last.Value = new ProjectStyles(manifest, inputs, cancellation);
        }
    }

    public ProjectSheet? Find(AdditionalText file) => _sheets.Find(file.Path);

    public IEnumerable<(ProjectSheet Sheet, StyleClass Class)> PlacesOf(string name) => _places.Value[name];

    public CatalogMembers Members(CancellationToken cancellation)
    {
        lock (_facts)
        {
            return _members ??= new CatalogMembers([.. CatalogShard.Cut(_facts).Select(shard => ShardModel.Of(shard, cancellation))]);
        }
    }

    /// <summary>Whether it is the <c>x.css</c> beside an <c>x.scss</c>, which nobody edits.</summary>
    public bool IsCompiled(ProjectSheet sheet) => !sheet.IsSource && Twins(sheet).Any(twin => Stem(twin).Equals(Stem(sheet), StringComparison.OrdinalIgnoreCase));

    public bool HasCompiled(ProjectSheet source) => source.IsSource && Twins(source).Any(twin => IsCompiled(twin) || SharesClass(source, twin));

    /// <summary>Each class at its first place outside ignored rules. CSS compiled into another folder leaves those of its sources to them.</summary>
    public IEnumerable<(string Name, TextSpan Span)> Reportable(ProjectSheet sheet)
    {
        var hasSource = !sheet.IsSource && Twins(sheet).Any();
        return sheet.Classes
            .Where(found => found.LintSpan is not null && !(hasSource && PlacesOf(found.Name).Any(place => place.Sheet.IsSource)))
            .Select(found => (found.Name, Span: found.LintSpan.GetValueOrDefault()))
            .OrderBy(found => found.Span.Start)
            .DistinctBy(found => found.Name);
    }

    private static string Stem(ProjectSheet sheet) => ProjectPath.WithoutExtension(sheet.File.FullPath);

    private bool SharesClass(ProjectSheet source, ProjectSheet css) => source.Classes.Any(found => PlacesOf(found.Name).Any(place => place.Sheet == css));

    private IEnumerable<ProjectSheet> Twins(ProjectSheet sheet) => _byStem[ProjectPath.FileName(Stem(sheet))].Where(other => other.IsSource != sheet.IsSource);
}
