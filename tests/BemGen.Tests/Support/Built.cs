using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using BemGen.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Tests.Support;

internal sealed record Report(string Id, string Place, string Message, Diagnostic Diagnostic);

/// <summary>
/// A project after the generator ran. Making one asserts that the output compiles as C# 12 without a warning.
/// </summary>
internal sealed class Built
{
    public static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    public static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        nullableContextOptions: NullableContextOptions.Enable,
        warningLevel: 9999,
        // The SDK turns this off in every build.
        specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]
    );

    public static readonly ImmutableArray<MetadataReference> Framework =
    [
        .. new[]
        {
            typeof(object).Assembly,
            Assembly.Load("System.Runtime"),
            Assembly.Load("System.Collections"),
            Assembly.Load("System.Text.Json"),
            typeof(BemClass).Assembly,
            typeof(Microsoft.AspNetCore.Components.ComponentBase).Assembly,
        }.Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    private readonly Project _project;

    public Built(Project project, List<AdditionalText> files)
    {
        (_project, Files) = (project, files);
        var trees = project.CodeFiles.Select(path =>
            CSharpSyntaxTree.ParseText(File.ReadAllText(path), Language, path, System.Text.Encoding.UTF8)
        );
        Input = CSharpCompilation.Create(
            Path.GetFileName(project.Folder.Path),
            trees,
            [.. Framework, .. project.References],
            Options
        );
        Driver = NewDriver(files).RunGeneratorsAndUpdateCompilation(Input, out var output, out _);
        Output = output;
        Assert.Null(Result.Exception);
        Assert.Empty(
            Output
                .GetDiagnostics()
                .Where(diagnostic =>
                    diagnostic.Severity == DiagnosticSeverity.Error
                    || (
                        diagnostic.Severity == DiagnosticSeverity.Warning
                        && !trees.Any(tree => tree.FilePath == diagnostic.Location.SourceTree?.FilePath)
                    )
                )
                .Take(3)
        );
    }

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers =>
        [new StylesheetAnalyzer(), new UsageAnalyzer(), new UnusedClassAnalyzer(), new TypedLiteralAnalyzer()];

    public List<AdditionalText> Files { get; }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public GeneratorRunResult Result => Driver.GetRunResult().Results[0];

    public string Source =>
        string.Concat(
            Result
                .GeneratedSources.OrderBy(source => source.HintName, StringComparer.Ordinal)
                .Select(source => $"// {source.HintName}\n{source.SourceText}")
        );

    public List<Report> Reports => field ??= Analyze();

    public static GeneratorDriver NewDriver(IEnumerable<AdditionalText> files) =>
        CSharpGeneratorDriver.Create(
            [new BemGenerator().AsSourceGenerator()],
            files,
            Language,
            driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>The text that each C# expression gives.</summary>
    public string[] Say(params string[] expressions) =>
        [
            .. ((object[])Load(WithProbe(expressions)).GetType("Probe")!.GetMethod("Run")!.Invoke(null, null)!).Select(
                value => $"{value}"
            ),
        ];

    public List<Diagnostic> Diagnose(string expression) =>
        [
            .. WithProbe([expression])
                .GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1591"),
        ];

    /// <summary>Every class that the members of the catalog give when they are called, in ordinal order.</summary>
    public string[] Classes(string catalog = "Bem") =>
        CatalogWalk.Classes(Load(Output).GetType($"Shop.BemClasses.{catalog}")!);

    public MetadataReference AsReference() => MetadataReference.CreateFromImage(Emit(Output));

    /// <summary>Asserts that the rule reports the marked spans and no other, and gives its messages.</summary>
    public string[] AssertMarks(string id)
    {
        var reports = Reports.Where(report => report.Id == id).ToList();
        _project.Marks.AssertAre(reports.Select(report => report.Place));
        return [.. reports.Select(report => report.Message)];
    }

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.Empty(
            compilation
                .Emit(image)
                .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Take(3)
        );
        return image.ToArray();
    }

    private static Assembly Load(Compilation compilation) =>
        new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit(compilation)));

    private Compilation WithProbe(string[] expressions) =>
        Output.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText(
                $"using BemGen; public static class Probe {{ public static object?[] Run() => [{string.Join(", ", expressions)}]; }}",
                Language
            )
        );

    private List<Report> Analyze()
    {
        var diagnostics = Output
            .WithAnalyzers(Analyzers, new AnalyzerOptions([.. Files]))
            .GetAnalyzerDiagnosticsAsync()
            .GetAwaiter()
            .GetResult();
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Id == "AD0001");
        return
        [
            .. diagnostics
                .Concat(Result.Diagnostics)
                .OrderBy(diagnostic => diagnostic.Location.GetLineSpan().Path, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)
                .Select(diagnostic => new Report(
                    diagnostic.Id,
                    Place(diagnostic.Location),
                    diagnostic.GetMessage(CultureInfo.InvariantCulture),
                    diagnostic
                )),
        ];
    }

    private string Place(Location location)
    {
        var path = location.GetLineSpan().Path;
        var text = location.SourceTree?.GetText()
            ?? Files.Find(file => file.Path == path)?.GetText()
            ?? (File.Exists(path) ? TextFile.Load(path).GetText() : null);
        return text is null
            ? ""
            : $"{Path.GetRelativePath(_project.Folder.Path, path).Replace('\\', '/')}@{location.SourceSpan.Start}:{text.ToString(location.SourceSpan)}";
    }
}
