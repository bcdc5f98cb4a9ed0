using BemGen.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>
/// BEM006, BEM010 and BEM011. It reads the whole project, so it stands alone: a build skips an analyzer that has no
/// warning to give.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnusedClassAnalyzer() : BemAnalyzer(Stages.WholeProject)
{
#pragma warning disable RS1013 // The start action is what finds the project, for every analyzer alike.
    protected override void Start(CompilationStartAnalysisContext context, ProjectChecks project) =>
        context.RegisterCompilationEndAction(end =>
        {
            foreach (var sheet in project.Styles.Inputs)
            {
                Report(project, end.ReportDiagnostic, sheet.Text, project.CheckForUnused(sheet, end.CancellationToken));
            }
        });
#pragma warning restore RS1013
}
