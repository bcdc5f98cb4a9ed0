using System.Text;
using BemGen.Analyzers;
using BemGen.Catalogs;
using BemGen.Checks;
using BemGen.Emit;
using BemGen.Facts;
using BemGen.Files;
using BemGen.Inputs;
using BemGen.Sass;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen;

/// <summary>
/// Files to classes, classes to blocks, blocks to C#. It never looks at the compilation, so editing code costs it
/// nothing.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class BemGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.AdditionalTextsProvider;
        var found = Manifest(files);
        var manifest = found.Select((inputs, _) => inputs is { HasBuilders: true } ? inputs : null);
        var loaded = Loaded(files, manifest);
        var sheets = Sheets(files, manifest);
        var shards = Shards(manifest, sheets, loaded);
        var plan = shards.Collect().Select((all, _) => CatalogPlan.Create(all));
        var settings = manifest.Select((inputs, _) => EmitSettings.FromManifest(inputs));

        context.RegisterSourceOutput(settings, (output, known) =>
            Add(output, known.Catalogs.Select(catalog => ShardEmitter.Catalog(catalog, known)))
        );
        context.RegisterSourceOutput(shards.Combine(plan).Combine(settings), (output, input) =>
        {
            var ((shard, catalogPlan), known) = input;
            Add(output, ShardEmitter.Files(shard, catalogPlan, known));
        });
        var styles = Styles(manifest, sheets, loaded);
        context.RegisterSourceOutput(styles.Select((all, _) => all is null ? default : NotesOf(all)), (output, notes) =>
            Add(output, NoteEmitter.OfProject(notes))
        );

        var properties = sheets.Select((read, _) => read.TypedProperties).Collect();
        context.RegisterSourceOutput(properties.Combine(settings), (output, input) =>
            Add(output, SideEmitter.Properties(input.Left.SelectMany(facts => facts), input.Right))
        );

        var assets = manifest
            .Combine(shards.Collect())
            .Select(
                (pair, _) => pair.Left is { } inputs ? SideEmitter.Assets(inputs, pair.Right).ToEquatable() : default
            );
        context.RegisterSourceOutput(assets, (output, generated) => Add(output, generated));

        // The generator reports wrong settings and a stable catalog's clashes itself. They can cause compile errors, and then the compiler runs no
        // analyzer.
        context.RegisterSourceOutput(
            found.SelectMany((inputs, _) => inputs is null ? [] : ProjectChecks.CheckSettings(inputs)),
            (output, finding) => output.ReportDiagnostic(Descriptors.ToDiagnostic(finding, Location.None))
        );
        context.RegisterSourceOutput(styles.SelectMany(StableClashes), (output, diagnostic) =>
            output.ReportDiagnostic(diagnostic)
        );
    }

    // NuGet hands analyzers on to referencing projects. Those have no manifest, and get nothing.
    private static IncrementalValueProvider<InputManifest?> Manifest(IncrementalValuesProvider<AdditionalText> files)
    {
        var isDesignTime = files.Where(BuildFiles.IsDesignTimeMark).Collect().Select((marks, _) => marks.Length > 0);
        return First(files, InputManifest.FileName)
            .Combine(isDesignTime)
            .Select((pair, cancellation) => BuildFiles.Manifest(pair.Left, pair.Right, cancellation));
    }

    private static IncrementalValueProvider<LoadedStyles?> Loaded(
        IncrementalValuesProvider<AdditionalText> files,
        IncrementalValueProvider<InputManifest?> manifest
    ) =>
        First(files, FilePack.StylesName)
            .Combine(manifest)
            .Select(
                (pair, cancellation) =>
                    pair.Right is { } inputs
                        ? LoadedStyles.GetOrRead(BuildFiles.Pack(pair.Left, cancellation), inputs, cancellation)
                        : null
            );

    private static IncrementalValuesProvider<ReadSheet> Sheets(
        IncrementalValuesProvider<AdditionalText> files,
        IncrementalValueProvider<InputManifest?> manifest
    ) =>
        files
            .Where(text => Dialects.FromPath(text.Path) is not null)
            .Combine(manifest)
            .Select((pair, _) => (Text: pair.Left, File: pair.Right?.FindStylesheet(pair.Left.Path)))
            .SelectMany(
                (input, cancellation) =>
                    input.File is { } file
                        ? [SheetFiles.Read(input.Text, file, cancellation)]
                        : Array.Empty<ReadSheet>()
            )
            .WithTrackingName(Steps.Read);

    private static IncrementalValuesProvider<ShardModel> Shards(
        IncrementalValueProvider<InputManifest?> manifest,
        IncrementalValuesProvider<ReadSheet> sheets,
        IncrementalValueProvider<LoadedStyles?> loaded
    )
    {
        var sheetFacts = sheets.Select((read, _) => FactSet.FromSheet(read.Sheet)).Collect();
        var sourceFacts = sheets
            .SelectMany((read, _) => read.Source is { } source ? [source] : Array.Empty<SourceTree>())
            .Collect()
            .Combine(loaded)
            .SelectMany((pair, cancellation) => pair.Right?.Batches(pair.Left, cancellation) ?? [])
            .Select(
                (batch, cancellation) =>
                    SourceInterpreter.Sheets(batch, cancellation).Select(FactSet.FromSheet).ToEquatable()
            )
            .WithTrackingName(Steps.Evaluate)
            .Collect();

        return sheetFacts
            .Combine(sourceFacts)
            .Combine(manifest)
            .SelectMany(
                (all, _) =>
                {
                    var ((ofSheets, ofSources), inputs) = all;
                    return inputs is null
                        ? []
                        : CatalogShard.Cut(
                            [.. ofSheets, .. ofSources.SelectMany(batch => batch), FactSet.OfLevels(inputs)],
                            inputs.MaxBuilders
                        );
                }
            )
            .Select(ShardModel.GetOrBuild)
            .WithTrackingName(Steps.Model);
    }

    private static IncrementalValueProvider<ProjectStyles?> Styles(
        IncrementalValueProvider<InputManifest?> manifest,
        IncrementalValuesProvider<ReadSheet> sheets,
        IncrementalValueProvider<LoadedStyles?> loaded
    ) =>
        sheets
            .Collect()
            .Combine(manifest.Combine(loaded))
            .Select(
                (all, cancellation) =>
                    all is (var reads, ({ } inputs, { } others))
                        ? ProjectStyles.GetOrCreate(inputs, reads, others, cancellation)
                        : null
            );

    private static IEnumerable<Diagnostic> StableClashes(ProjectStyles? styles, CancellationToken cancellation) =>
        from finding in styles is null ? [] : new NameClashes(styles).Errors(cancellation)
        let text = styles?.Find(finding.Path ?? "")?.Text ?? ""
        select finding.ToDiagnostic(
            finding.Path is { } path
                ? Locations.In(path.Replace('/', Path.DirectorySeparatorChar), new LineMap(text), finding.Span)
                : Location.None
        );

    private static EquatableArray<LibraryNote> NotesOf(ProjectStyles styles) =>
        LibraryNotes.OfProject(styles, BlockOwners.ForeignBlocks(styles)).ToEquatable();

    private static IncrementalValueProvider<AdditionalText?> First(
        IncrementalValuesProvider<AdditionalText> files,
        string name
    ) => files.Where(text => text.Path.EndsWithIgnoreCase(name)).Collect().Select((found, _) => found.FirstOrDefault());

    private static void Add(SourceProductionContext output, IEnumerable<GeneratedFile> files)
    {
        foreach (var file in files)
        {
            output.CancellationToken.ThrowIfCancellationRequested();
            output.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8));
        }
    }

    /// <summary>The names by which tests watch what is cached.</summary>
    internal static class Steps
    {
        public const string Read = nameof(Read);
        public const string Evaluate = nameof(Evaluate);
        public const string Model = nameof(Model);
    }
}
