using BemGen.Analyzers.Code;
using BemGen.Analyzers.Knowledge;
using BemGen.Analyzers.Words;
using BemGen.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers;

/// <summary>BEM101 in C#: for <c>Mix</c>, RenderTreeBuilder code and <c>BemBuilder</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CodeAnalyzer() : BemAnalyzer(Rules.UnknownClass)
{
    protected override void Start(CompilationStartAnalysisContext context, ProjectStyles styles)
    {
        var checker = new ClassChecker(styles, context.Compilation, context.Options);
        context.RegisterSemanticModelAction(action =>
        {
            var (code, model, cancellation) = (new UserCode(action), action.SemanticModel, action.CancellationToken);
            var reports = code.Calls(ClassArguments.Methods).SelectMany(call => InClassList(call, model, checker, cancellation))
                .Concat(code.Calls(BuilderCalls.Methods).SelectMany(call => BuilderCalls.Of(call, model, cancellation)).SelectMany(built => InBuilder(built, checker, cancellation)));
            foreach (var report in reports.Distinct())
            {
                var location = Location.Create(model.SyntaxTree, report.Span.ToRoslyn());
                if (!code.IsIgnored(location))
                {
                    action.ReportDiagnostic(Diagnostic.Create(Rules.UnknownClass, location, Replacing(report.Replacement), report.Class, report.Mistake.Explanation));
                }
            }
        });
    }

    private static IEnumerable<Misspelling> InClassList(InvocationExpressionSyntax call, SemanticModel model, ClassChecker checker, CancellationToken cancellation)
    {
        // Binding a call is the dear part, and most have nothing that could be constant text.
        if (call.ArgumentList.Arguments.All(argument => argument.Expression is InvocationExpressionSyntax) || ClassArguments.Of(call, model, cancellation) is not { } list)
        {
            yield break;
        }

        foreach (var word in ExpressionWords.Of(list, model, cancellation).Where(word => word.IsWhole))
        {
            if (checker.Check(word.Text, cancellation) is { } mistake)
            {
                var isTypedHere = model.SyntaxTree.GetText(cancellation).ToString(word.Span.ToRoslyn()) == word.Text;
                yield return new Misspelling(word.Text, word.Span, mistake, isTypedHere ? NeedingNoEscape(mistake.Meant) : null);
            }
        }
    }

    private static IEnumerable<Misspelling> InBuilder(BuiltClass built, ClassChecker checker, CancellationToken cancellation)
    {
        // A wrong element was reported where it was named.
        if ((!built.IsElement && checker.Check(built.Owner, cancellation) is not null)
            || (built.IsKey ? checker.CheckKey(built.Class) : checker.Check(built.Class, cancellation)) is not { } mistake)
        {
            yield break;
        }

        foreach (var (syntax, start, end) in built.Words)
        {
            if (mistake.Meant is { } meant && meant.Length > built.Class.Length - (end - start)
                && meant.StartsWith(built.Class[..start], StringComparison.Ordinal) && meant.EndsWith(built.Class[end..], StringComparison.Ordinal))
            {
                var word = NeedingNoEscape(meant[start..^(built.Class.Length - end)]);
                yield return new Misspelling(built.Class, Inside(syntax), mistake, Inside(syntax) == syntax.Span.ToCore() ? null : word);
                yield break;
            }
        }

        yield return new Misspelling(built.Class, Inside(built.Words[^1].Syntax), mistake, null);
    }

    private static TextSpan Inside(SyntaxNode argument) =>
        argument is LiteralExpressionSyntax { Token: var token } && token.Text == $"\"{token.ValueText}\"" ? new TextSpan(token.SpanStart + 1, token.ValueText.Length) : argument.Span.ToCore();

    private static string? NeedingNoEscape(string? text) => text is not null && Escape.Literal(text).Length == text.Length + 2 && !text.Contains("{") ? text : null;

    private sealed record Misspelling(string Class, TextSpan Span, Mistake Mistake, string? Replacement);
}
