using System.Collections.Immutable;
using System.Composition;
using BemGen.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.CodeFixes;

/// <summary>
/// Takes the suggestion of BEM101 and BEM108, and the typed builders for BEM105. The analyzers work out the text.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReplacementFixProvider))]
[Shared]
public sealed class ReplacementFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(
            Fix.UnknownClassId,
            Fix.CouldBeTypedId,
            Fix.MisusedBuilderId,
            Fix.DeprecatedId,
            Fix.UnknownNameId
        );

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await ReplaceAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (ReplacementOf(diagnostic) is { } text)
            {
                var title = diagnostic.Id == Fix.CouldBeTypedId ? $"Use {text}" : $"Change to '{text}'";
                context.RegisterCodeFix(
                    CodeAction.Create(
                        title,
                        cancellation => ReplaceAsync(context.Document, [diagnostic], cancellation),
                        diagnostic.Id
                    ),
                    diagnostic
                );
            }
        }

        return Task.CompletedTask;
    }

    private static string? ReplacementOf(Diagnostic diagnostic) =>
        diagnostic.Properties.GetValueOrDefault(Fix.Replacement);

    private static async Task<Document> ReplaceAsync(
        Document document,
        IEnumerable<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        List<TextChange> changes = [];
        foreach (var diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            var span = diagnostic.Location.SourceSpan;
            if (ReplacementOf(diagnostic) is { } text && (changes.Count == 0 || changes[^1].Span.End <= span.Start))
            {
                changes.Add(new TextChange(span, text));
            }
        }

        return document.WithText(
            (await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(changes)
        );
    }
}
