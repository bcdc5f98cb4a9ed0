using BemGen.Analyzers.Code;
using BemGen.Analyzers.Knowledge;
using BemGen.Analyzers.Markup;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>BEM105, which only the editor asks for.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TypedLiteralAnalyzer() : BemAnalyzer(Rules.CouldBeTyped)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectStyles styles)
    {
        context.RegisterSemanticModelAction(action => InCode(action, styles));
        context.RegisterAdditionalFileAction(action =>
        {
            var (file, cancellation) = (action.AdditionalFile, action.CancellationToken);
            foreach (var attribute in MarkupFile.Of(file, cancellation)?.CheckedAttributes ?? [])
            {
                if (attribute.Code.Count == 0 && attribute.Words.All(word => word.IsWhole)
                    && TypedSpelling.Of(attribute.Words.Select(word => word.Text), styles.Members(cancellation)) is { } typed)
                {
                    action.ReportDiagnostic(Diagnostic.Create(Rules.CouldBeTyped, Locate(file, attribute.Span, cancellation), "@" + typed));
                }
            }
        });
    }

    private static void InCode(SemanticModelAnalysisContext action, ProjectStyles styles)
    {
        var (code, model, cancellation) = (new UserCode(action), action.SemanticModel, action.CancellationToken);
        foreach (var token in code.Tokens().Where(token => token.IsKind(SyntaxKind.StringLiteralToken)))
        {
            cancellation.ThrowIfCancellationRequested();
            var classes = token.ValueText.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
            if (token.Parent is not LiteralExpressionSyntax literal || !classes.Any(name => styles.Vocabulary.Find(name) is not null) || Yielder(literal) is not { } outer)
            {
                continue;
            }

            // Elsewhere "card" may be any word, but card__title is a class.
            var isClassList = outer.Parent?.Parent?.Parent is InvocationExpressionSyntax call && ClassArguments.Of(call, model, cancellation) == outer;
            var looksLikeOne = classes.All(name => styles.Vocabulary.Find(name) is not null) && classes.Any(name => styles.Vocabulary.Find(name)?.Parts.Block != name);
            if ((isClassList || looksLikeOne) && TypedSpelling.Of(classes, styles.Members(cancellation)) is { } typed && !code.IsIgnored(literal.GetLocation()))
            {
                var converts = outer == literal && (isClassList || (outer.Parent is not (ArgumentSyntax or EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Type.IsVar: true } })
                    && model.GetTypeInfo(literal, cancellation).ConvertedType?.SpecialType == SpecialType.System_String && !outer.Ancestors().Any(node => node is LambdaExpressionSyntax)));
                action.ReportDiagnostic(Diagnostic.Create(Rules.CouldBeTyped, literal.GetLocation(), Replacing(converts ? typed : typed + ".ToString()"), typed));
            }
        }
    }

    /// <summary>The whole expression that yields the literal as it is, or null where it is joined, compared or must be constant.</summary>
    private static ExpressionSyntax? Yielder(LiteralExpressionSyntax literal)
    {
        ExpressionSyntax outer = literal;
        while (outer.Parent is ParenthesizedExpressionSyntax or ConditionalExpressionSyntax or SwitchExpressionArmSyntax)
        {
            outer = outer.Parent as ExpressionSyntax ?? (ExpressionSyntax?)outer.Parent.Parent ?? literal;
        }

        return outer.Parent switch
        {
            ArgumentSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax => outer,
            AssignmentExpressionSyntax assignment when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) => outer,
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } => outer,
            EqualsValueClauseSyntax { Parent.Parent.Parent: LocalDeclarationStatementSyntax { IsConst: false } } => outer,
            EqualsValueClauseSyntax { Parent.Parent.Parent: FieldDeclarationSyntax field } when !field.Modifiers.Any(SyntaxKind.ConstKeyword) => outer,
            _ => null,
        };
    }
}
