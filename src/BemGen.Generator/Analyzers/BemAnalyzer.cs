using System.Collections.Immutable;
using BemGen.Checks;
using BemGen.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>An analyzer that runs only in a project that has the package itself, and is handed its checks.</summary>
internal abstract class BemAnalyzer(Stages stage) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        DiagnosticKinds.FoundIn(stage).Select(Descriptors.ForKind).ToImmutableArray();

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (CompiledProject.TryCreate(start.Compilation, start.Options, start.CancellationToken) is { } project)
            {
                Start(start, project.Checks);
            }
        });
    }

    /// <summary>Reports the findings of one file that is no syntax tree.</summary>
    protected static void Report(
        ProjectChecks project,
        Action<Diagnostic> report,
        string text,
        IEnumerable<Finding> findings
    )
    {
        LineMap? lines = null;
        foreach (var finding in project.WithoutBaselined(findings))
        {
            var path = finding.Path?.Replace('/', Path.DirectorySeparatorChar);
            report(
                finding.ToDiagnostic(
                    path is null ? Location.None : Locations.In(path, lines ??= new LineMap(text), finding.Span)
                )
            );
        }
    }

    protected abstract void Start(CompilationStartAnalysisContext context, ProjectChecks project);
}
