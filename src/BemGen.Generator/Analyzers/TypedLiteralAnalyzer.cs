using BemGen.Checks;
using BemGen.Files;
using BemGen.Inputs;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>
/// BEM105, which only the editor asks for. Its fix must compile, so in C# it asks the compiler what a literal converts
/// to.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TypedLiteralAnalyzer() : BemAnalyzer(Stages.Semantics)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectChecks project)
    {
        context.RegisterSemanticModelAction(action => InCode(action, project.Styles));
        context.RegisterAdditionalFileAction(action =>
        {
            var isRazor = DocumentKinds.FromPath(action.AdditionalFile.Path)?.IsRazor() == true;
            foreach (
                var document in isRazor
                    ? CompiledProject.DocumentsOf(action.AdditionalFile, action.CancellationToken)
                    : []
            )
            {
                Report(
                    project,
                    action.ReportDiagnostic,
                    document.Text,
                    TypedSpelling.InMarkup(document, project.Styles, action.CancellationToken)
                );
            }
        });
    }

    private static void InCode(SemanticModelAnalysisContext action, ProjectStyles styles)
    {
        var (model, cancellation) = (action.SemanticModel, action.CancellationToken);
        foreach (
            var token in model
                .SyntaxTree.GetRoot(cancellation)
                .DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.StringLiteralToken))
        )
        {
            cancellation.ThrowIfCancellationRequested();
            var classes = token.ValueText.SplitClasses();
            var known = classes.Select(styles.Typed.Find).OfType<KnownClass>().ToList();
            if (
                known.Count == 0
                || token.Parent is not LiteralExpressionSyntax literal
                || Yielder(literal) is not { } outer
            )
            {
                continue;
            }

            // Elsewhere "card" may be any word, but card__title is a class.
            var isClassList = IsClassArgument(outer, model, cancellation);
            var looksLikeOne = known.Count == classes.Length && known.Exists(each => each.Parts.Block != each.Name);
            if (
                (isClassList || looksLikeOne) && TypedSpelling.Spell(classes, styles.Members(cancellation)) is { } typed
            )
            {
                var converts = outer == literal && (isClassList || TakesString(literal, model, cancellation));
                var finding = new Finding(DiagnosticKinds.CouldBeTyped, null, default, TypedSpelling.Message(typed))
                {
                    Replacement = converts ? typed : typed + ".ToString()",
                };
                action.ReportDiagnostic(finding.ToDiagnostic(literal.GetLocation()));
            }
        }
    }

    /// <summary>
    /// Whether it is given to <c>Mix</c>, or as the <c>class</c> of a RenderTreeBuilder, both of which take a builder.
    /// </summary>
    private static bool IsClassArgument(ExpressionSyntax value, SemanticModel model, CancellationToken cancellation)
    {
        if (
            value.Parent
            is not ArgumentSyntax
            {
                Parent: ArgumentListSyntax { Arguments: var arguments, Parent: InvocationExpressionSyntax call }
            }
        )
        {
            return false;
        }

        return model.GetSymbolInfo(call, cancellation).Symbol switch
        {
            IMethodSymbol { Name: "Mix", ReturnType.ContainingNamespace.Name: nameof(BemGen) } => true,
            IMethodSymbol { ContainingType.Name: "RenderTreeBuilder" } when arguments is [_, var name, var last] =>
                last.Expression == value
                    && model.GetConstantValue(name.Expression, cancellation).Value is "class" or "Class",
            _ => false,
        };
    }

    // With an overload, var or a lambda, the expression would get the builder's type and not string.
    private static bool TakesString(
        LiteralExpressionSyntax literal,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        var infersType =
            literal.Parent
            is ArgumentSyntax
                or EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Type.IsVar: true } };
        var isInLambda = literal.Ancestors().Any(node => node is LambdaExpressionSyntax);
        var isString = model.GetTypeInfo(literal, cancellation).ConvertedType?.SpecialType == SpecialType.System_String;
        return isString && !infersType && !isInLambda;
    }

    /// <summary>
    /// The whole expression that yields the literal as it is, or null where it is joined, compared or must be constant.
    /// </summary>
    private static ExpressionSyntax? Yielder(LiteralExpressionSyntax literal)
    {
        ExpressionSyntax outer = literal;
        while (
            outer.Parent is ParenthesizedExpressionSyntax or ConditionalExpressionSyntax or SwitchExpressionArmSyntax
        )
        {
            outer = outer.Parent as ExpressionSyntax ?? (ExpressionSyntax?)outer.Parent.Parent ?? literal;
        }

        return outer.Parent switch
        {
            ArgumentSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax => outer,
            AssignmentExpressionSyntax assignment when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) =>
                outer,
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } => outer,
            EqualsValueClauseSyntax { Parent.Parent.Parent: LocalDeclarationStatementSyntax { IsConst: false } } =>
                outer,
            EqualsValueClauseSyntax { Parent.Parent.Parent: FieldDeclarationSyntax field }
                when !field.Modifiers.Any(SyntaxKind.ConstKeyword) => outer,
            _ => null,
        };
    }
}
