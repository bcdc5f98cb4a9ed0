using BemGen.Checks;
using BemGen.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>Reports on the classes that markup, C# and scripts use.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UsageAnalyzer() : BemAnalyzer(Stages.Document)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectChecks project)
    {
        context.RegisterAdditionalFileAction(action =>
        {
            foreach (var document in CompiledProject.DocumentsOf(action.AdditionalFile, action.CancellationToken))
            {
                Report(
                    project,
                    action.ReportDiagnostic,
                    document.Text,
                    project.Check(document, action.CancellationToken)
                );
            }
        });

        // Not a syntax action, which an editor would not run again when a stylesheet changes.
        context.RegisterSemanticModelAction(action =>
        {
            var tree = action.SemanticModel.SyntaxTree;
            if (CompiledProject.DocumentOf(tree, action.CancellationToken) is not { } document)
            {
                return;
            }

            foreach (var finding in project.WithoutBaselined(project.Check(document, action.CancellationToken)))
            {
                action.ReportDiagnostic(finding.ToDiagnostic(Location.Create(tree, Locations.ToRoslyn(finding.Span))));
            }
        });
    }
}
