using BemGen.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>
/// BEM006. It reads the whole project, so it stands alone: a build skips an analyzer that has no warning to give.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnusedClassAnalyzer() : BemAnalyzer(Rules.Unused)
{
#pragma warning disable RS1013 // The start action is what finds the project, for every analyzer alike.
    protected override void Start(CompilationStartAnalysisContext context, ProjectChecks project) =>
        context.RegisterCompilationEndAction(end =>
        {
            foreach (
                var findings in UnusedRule.Of(project, end.CancellationToken).GroupBy(finding => finding.Path ?? "")
            )
            {
                Report(end.ReportDiagnostic, project.Styles.Find(findings.Key)?.Text ?? "", findings);
            }
        });
#pragma warning restore RS1013
}
