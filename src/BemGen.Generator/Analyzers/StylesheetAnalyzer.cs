using BemGen.Checks;
using BemGen.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>Reports on each stylesheet as it is typed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StylesheetAnalyzer() : BemAnalyzer(Stages.Stylesheet)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectChecks project) =>
        context.RegisterAdditionalFileAction(action =>
        {
            var (path, styles) = (action.AdditionalFile.Path, project.Styles);
            if (InputManifest.IsManifest(path))
            {
                Report(project, action.ReportDiagnostic, "", project.CheckProject());
            }
            else if (
                Dialects.FromPath(path) is not null
                && styles.Find(styles.Manifest.FindStylesheet(path).FullPath) is { } sheet
            )
            {
                Report(project, action.ReportDiagnostic, sheet.Text, project.Check(sheet, action.CancellationToken));
            }
        });
}
