using System.Text;
using BemGen.Analyzers;
using BemGen.Catalogs;
using BemGen.Emit;
using BemGen.Files;
using BemGen.Inputs;
using BemGen.Sass;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen;

/// <summary>Files to classes, classes to blocks, blocks to C#. It never looks at the compilation, so editing code costs it nothing.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class BemGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // NuGet hands analyzers on to referencing projects. Those have no manifest, and get nothing.
        var manifest = context.AdditionalTextsProvider
            .Where(text => InputManifest.IsManifest(text.Path))
            .Select(ManifestReader.Read)
            .Collect()
            .Select((manifests, _) => manifests.FirstOrDefault());

        var sheets = context.AdditionalTextsProvider
            .Where(text => Dialects.Of(text.Path) is not null)
            .Combine(manifest)
            .Select((pair, _) => (Text: pair.Left, File: pair.Right?.FindStylesheet(pair.Left.Path)))
            .SelectMany((input, cancellation) =>
                input.File is { Kind: InputKind.Stylesheet } file ? [SheetFiles.Read(input.Text, file, cancellation)] : Array.Empty<ReadSheet>())
            .WithTrackingName(Steps.Read);

        var sheetFacts = sheets.Select((read, _) => FactSet.Of(read.Sheet)).Collect();

        var sourceFacts = sheets
            .SelectMany((read, _) => read.Source is { } source ? [source] : Array.Empty<SourceTree>())
            .Collect()
            .SelectMany((trees, cancellation) => SourceGraph.Batches(trees, cancellation))
            .Select((batch, cancellation) => SourceInterpreter.Sheets(batch, cancellation).Select(FactSet.Of).ToEquatable())
            .WithTrackingName(Steps.Evaluate)
            .Collect();

        var levelFacts = manifest.Select((inputs, _) => inputs is null ? new FactSet(default, default) : FactSet.OfLevels(inputs));

        var shards = sheetFacts.Combine(sourceFacts).Combine(levelFacts)
            .SelectMany((all, _) =>
            {
                var ((ofSheets, ofSources), ofLevels) = all;
                return CatalogShard.Cut([.. ofSheets, .. ofSources.SelectMany(batch => batch), ofLevels]);
            })
            .Select(ShardModel.Of)
            .WithTrackingName(Steps.Model);

        var plan = shards.Collect().Select((all, _) => CatalogPlan.Of(all));
        var settings = manifest.Select((inputs, _) =>
            new EmitSettings(inputs?.Namespace ?? "", inputs is { IsPublic: true } ? "public" : "internal", inputs?.Catalogs.ToEquatable() ?? default));

        context.RegisterSourceOutput(settings, (output, known) => Add(output, known.Catalogs.Select(catalog => ShardEmitter.Catalog(catalog, known))));
        context.RegisterSourceOutput(shards.Combine(plan).Combine(settings), (output, input) =>
        {
            var ((shard, catalogPlan), known) = input;
            Add(output, ShardEmitter.Files(shard, catalogPlan, known));
        });

        // Not left to an analyzer: the errors that follow from a wrong setting can keep the compiler from running those.
        context.RegisterSourceOutput(
            manifest.SelectMany((inputs, _) => inputs?.Problems ?? []),
            (output, problem) => output.ReportDiagnostic(Diagnostic.Create(Rules.WrongSetting, Location.None, problem + ".")));
    }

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
