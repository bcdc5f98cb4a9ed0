using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace BemGen.Analyzers.Code;

/// <summary>Finds the arguments that are class lists: that of <c>Mix</c>, and the value of a <c>class</c> attribute in RenderTreeBuilder code.</summary>
internal static class ClassArguments
{
    public static readonly string[] Methods = ["Mix", "AddAttribute", "AddComponentParameter"];

    public static ExpressionSyntax? Of(InvocationExpressionSyntax call, SemanticModel model, CancellationToken cancellation)
    {
        if (call.ArgumentList.Arguments.Count == 0 || model.GetOperation(call, cancellation) is not IInvocationOperation { TargetMethod: var method } invocation)
        {
            return null;
        }

        var isMix = method is { Name: "Mix", ReturnType: { Name: "BemClass" or "BemBuilder", ContainingNamespace.Name: nameof(BemGen) } };
        var isAttribute = method.ContainingType.Name == "RenderTreeBuilder"
            && "class".Equals(invocation.Arguments.For("name")?.Value.ConstantValue.Value as string, StringComparison.OrdinalIgnoreCase);
        return (isMix ? invocation.Arguments.For("classes") : isAttribute ? invocation.Arguments.For("value") : null)?.Syntax switch
        {
            ArgumentSyntax argument => argument.Expression,
            ExpressionSyntax inParentheses and not InvocationExpressionSyntax => inParentheses,
            _ => null,
        };
    }

    public static IArgumentOperation? For(this IEnumerable<IArgumentOperation> arguments, string parameter) =>
        arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter);
}
