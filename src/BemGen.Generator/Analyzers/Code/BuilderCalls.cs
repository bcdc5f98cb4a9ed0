using System.Globalization;
using BemGen.Naming;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace BemGen.Analyzers.Code;

/// <summary>A class that a call on a <c>BemBuilder</c> makes from constants.</summary>
/// <param name="Class">The class; for <paramref name="IsKey"/>, without its value.</param>
/// <param name="Owner">The block or element that the call was made on.</param>
/// <param name="IsKey">Its value is not constant.</param>
/// <param name="Words">The arguments that spell it, each with where it stands in the class.</param>
internal sealed record BuiltClass(string Class, string Owner, bool IsKey, IReadOnlyList<(SyntaxNode Syntax, int Start, int End)> Words)
{
    public bool IsElement { get; init; }
}

internal static class BuilderCalls
{
    public static readonly string[] Methods = ["Element", "Modifier", "Modifiers", "ToggleModifier"];

    public static IEnumerable<BuiltClass> Of(InvocationExpressionSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        if (model.GetOperation(syntax, cancellation) is not IInvocationOperation call
            || !BuilderOrigin.IsBuilder(call.TargetMethod.ContainingType)
            || new BuilderOrigin(model, cancellation).EntityOf(call.Instance) is not { } entity)
        {
            return [];
        }

        var names = call.Arguments.For("names")?.Value is IArrayCreationOperation { Initializer: { } list } ? list.ElementValues : call.Arguments.Where(argument => argument.Parameter?.Name == "name").Select(argument => argument.Value);
        return from name in names.SelectMany(Alternatives)
               where name.ConstantValue.Value is string text && !string.IsNullOrWhiteSpace(text)
               from built in Classes(entity, name, call)
               select built;
    }

    private static IEnumerable<BuiltClass> Classes(BuiltEntity entity, IOperation name, IInvocationOperation call)
    {
        var (grammar, word) = (entity.Grammar, entity.Word((string?)name.ConstantValue.Value ?? ""));
        var isElement = call.TargetMethod.Name == "Element";
        var owner = isElement ? entity.Parts.Block : grammar.Format(entity.Parts);
        var plain = owner + (isElement ? grammar.ElementDelimiter : grammar.ModifierDelimiter) + word;
        var named = new BuiltClass(plain, owner, IsKey: false, [(name.Syntax, plain.Length - word.Length, plain.Length)]) { IsElement = isElement };
        if (call.Arguments.For("value") is not { ArgumentKind: ArgumentKind.Explicit } argument)
        {
            return [named];
        }

        return Alternatives(argument.Value).SelectMany<IOperation, BuiltClass>(value => ValueWord(value) switch
        {
            _ when value.Type?.SpecialType == SpecialType.System_Boolean => [named],
            null => [named with { IsKey = true }],
            "" => [],
            var text => [named with
            {
                Class = plain + grammar.ValueDelimiter + text,
                Words = [named.Words[0], (value.Syntax, plain.Length + (grammar.ValueDelimiter?.Length ?? 0), plain.Length + (grammar.ValueDelimiter?.Length ?? 0) + text.Length)],
            }],
        });
    }

    // Null where it is not known, and empty where it adds no class.
    private static string? ValueWord(IOperation value) => value switch
    {
        IFieldReferenceOperation { Field: { ContainingType.TypeKind: TypeKind.Enum, Name: var member } } => KebabCase.FromMember(member),
        { ConstantValue.HasValue: false } or { Type.TypeKind: TypeKind.Enum } => null,
        _ => Convert.ToString(value.ConstantValue.Value, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    private static IEnumerable<IOperation> Alternatives(IOperation value)
    {
        var pending = new Stack<IOperation>([value]);
        while (pending.Count > 0)
        {
            switch (pending.Pop())
            {
                case IConversionOperation { OperatorMethod: null, IsImplicit: true } conversion:
                    pending.Push(conversion.Operand);
                    break;
                case IConditionalOperation { WhenFalse: { } otherwise } conditional:
                    pending.Push(otherwise);
                    pending.Push(conditional.WhenTrue);
                    break;
                case var last:
                    yield return last;
                    break;
            }
        }
    }
}
