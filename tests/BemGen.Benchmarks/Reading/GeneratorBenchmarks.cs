using BemGen.Inputs;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Benchmarks.Reading;

/// <summary>The generator in Roslyn's driver. The usual size is 5,000 classes in 1,000 files.</summary>
public class GeneratorBenchmarks
{
    private readonly Compilation _compilation = CSharpCompilation.Create("Shop");
    private readonly List<(string Path, string Text)> _usual = Inputs(1000);
    private readonly List<(string Path, string Text)> _large = Inputs(10_000);
    private readonly List<AdditionalText> _open;
    private readonly GeneratorDriver _warm;

    public GeneratorBenchmarks()
    {
        _open = Open(_usual);
        _warm = Run(_open);
    }

    [Benchmark(Baseline = true)]
    public object Cold() => Run(Open(_usual));

    [Benchmark]
    public object OneFileEdited() =>
        _warm
            .ReplaceAdditionalText(
                _open[500],
                new Text(_usual[500].Path, _usual[500].Text + ".block500--new {}" + Unique())
            )
            .RunGenerators(_compilation);

    [Benchmark]
    public object TenTimesTheInput() => Run(Open(_large));

    private static List<(string Path, string Text)> Inputs(int count)
    {
        List<InputFile> files = [.. Enumerable.Range(0, count).Select(i => MadeUp.File($"block{i}.css"))];
        var manifest = ManifestFormat.Write(
            new InputManifest("/shop", "Shop", isPublic: true, MadeUp.Settings, files, [])
        );
        return
        [
            .. files.Select((file, i) => (file.FullPath, MadeUp.Block(i))),
            ($"/shop/obj/{InputManifest.FileName}", manifest),
        ];
    }

    // New texts each time, with a comment of their own, so that no cache knows them.
    private static List<AdditionalText> Open(List<(string Path, string Text)> inputs) =>
        [.. inputs.Select(input => new Text(input.Path, input.Text + Unique()))];

    // By name, as the compiler does: its assembly has Core's types too, which this project sees in Core.
    private static IIncrementalGenerator NewGenerator() =>
        (IIncrementalGenerator)
            Activator.CreateInstance(Type.GetType("BemGen.BemGenerator, BemGen.Generator", throwOnError: true)!)!;

    private static string Unique() => $"/*{Guid.NewGuid()}*/";

    private GeneratorDriver Run(List<AdditionalText> texts) =>
        CSharpGeneratorDriver.Create([NewGenerator().AsSourceGenerator()], texts).RunGenerators(_compilation);

    private sealed class Text(string path, string text) : AdditionalText
    {
        private readonly SourceText _text = SourceText.From(text);

        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text;
    }
}
