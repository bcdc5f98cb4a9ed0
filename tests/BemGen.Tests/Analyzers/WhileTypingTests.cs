using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Tests.Analyzers;

public class WhileTypingTests
{
    [Theory]
    [InlineData("app.css", "BEM001")]
    [InlineData("Home.razor", "BEM101")]
    public async Task An_editor_that_asks_about_one_file_gets_its_reports(string file, string id)
    {
        var built = Project.Css(".a__b__c {}").With("Home.razor", "<p class='a a__x'>").Build();
        var result = await built
            .Output.WithAnalyzers(Built.Analyzers, new AnalyzerOptions([.. built.Files]))
            .GetAnalysisResultAsync(
                built.Files.Single(text => text.Path.EndsWith(file, StringComparison.Ordinal)),
                default
            );
        Assert.Equal(
            id,
            Assert
                .Single(
                    result.AdditionalFileDiagnostics.Values.SelectMany(byAnalyzer =>
                        byAnalyzer.Values.SelectMany(found => found)
                    ),
                    found => found.Severity != DiagnosticSeverity.Hidden
                )
                .Id
        );
    }
}
