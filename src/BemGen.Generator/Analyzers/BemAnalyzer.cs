using System.Collections.Immutable;
using BemGen.Analyzers.Knowledge;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>An analyzer that runs only in a project that has the package itself, and is handed its stylesheets.</summary>
internal abstract class BemAnalyzer(params DiagnosticDescriptor[] rules) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(rules);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // The C# of a .razor file reaches the compiler as generated code.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (ProjectStyles.Of(start.Options, start.CancellationToken) is { } styles)
            {
                Start(start, styles);
            }
        });
    }

    protected static Location Locate(AdditionalText file, TextSpan span, CancellationToken cancellation) =>
        Location.Create(file.Path, span.ToRoslyn(), file.GetText(cancellation)?.Lines.GetLinePositionSpan(span.ToRoslyn()) ?? default);

    protected static void Report(AdditionalFileAnalysisContext file, IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            file.ReportDiagnostic(Diagnostic.Create(finding.Rule, Locate(file.AdditionalFile, finding.Span, file.CancellationToken), finding.Arguments));
        }
    }

    protected static ImmutableDictionary<string, string?> Replacing(string? text) =>
        text is null ? ImmutableDictionary<string, string?>.Empty : ImmutableDictionary<string, string?>.Empty.Add(Fix.Replacement, text);

    protected abstract void Start(CompilationStartAnalysisContext context, ProjectStyles styles);
}
