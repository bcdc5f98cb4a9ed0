using BemGen.Analyzers.Code;
using BemGen.Analyzers.Knowledge;
using BemGen.Analyzers.Markup;
using BemGen.Analyzers.Words;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>BEM006. It binds much of the project, so it stands alone: a build skips an analyzer that has no warning to give.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnusedClassAnalyzer() : BemAnalyzer(Rules.Unused)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectStyles styles)
    {
        var sheets = styles.Sheets.Where(sheet => sheet is { File.Lint: true, IsIgnored: false } && !styles.IsCompiled(sheet)).ToList();
        if (sheets.Count == 0)
        {
            return;
        }

        var uses = new ClassUses();
        var typed = new TypedUses(styles.Members(context.CancellationToken), styles.Manifest.Namespace);
        context.RegisterSemanticModelAction(action => AddCode(action, typed, uses));
        context.RegisterCompilationEndAction(end =>
        {
            var cancellation = end.CancellationToken;
            foreach (var markup in end.Options.AdditionalFiles.Select(file => MarkupFile.Of(file, cancellation)).OfType<MarkupFile>())
            {
                uses.Add(markup.Attributes.SelectMany(attribute => attribute.Words, (_, word) => word.Text));
                markup.Scripts.ForEach(script => uses.AddScript(markup.Slice(script)));
            }

            foreach (var (sheet, (name, span)) in sheets.SelectMany(styles.Reportable, (sheet, found) => (sheet, found)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (!uses.Contains(name))
                {
                    end.ReportDiagnostic(Diagnostic.Create(Rules.Unused, Locate(sheet.Text, span, cancellation), name));
                }
            }
        });
    }

    private static void AddCode(SemanticModelAnalysisContext action, TypedUses typed, ClassUses uses)
    {
        var (code, model, cancellation) = (new UserCode(action), action.SemanticModel, action.CancellationToken);
        var readUpTo = -1;
        foreach (var token in code.Tokens())
        {
            cancellation.ThrowIfCancellationRequested();
            uses.Add(typed.Of(token, model, cancellation));
            if (token.Parent is not ((LiteralExpressionSyntax { Token.Value: string } or InterpolatedStringExpressionSyntax) and ExpressionSyntax text))
            {
                continue;
            }

            uses.Add(ExpressionWords.Of(text, null, cancellation).Select(word => word.Text));
            if (token.SpanStart >= readUpTo && text.Ancestors().TakeWhile(IsJoining).LastOrDefault() is ExpressionSyntax joined)
            {
                readUpTo = joined.Span.End;
                uses.Add(ExpressionWords.Of(joined, model, cancellation).Select(word => word.Text));
            }
        }

        foreach (var built in code.Calls(BuilderCalls.Methods).SelectMany(call => BuilderCalls.Of(call, model, cancellation)))
        {
            uses.Add([built.Owner, built.IsKey ? built.Class + ClassWords.Unknown : built.Class]);
        }
    }

    private static bool IsJoining(SyntaxNode node) => node.Kind() is SyntaxKind.AddExpression or SyntaxKind.ParenthesizedExpression or SyntaxKind.ConditionalExpression;
}
