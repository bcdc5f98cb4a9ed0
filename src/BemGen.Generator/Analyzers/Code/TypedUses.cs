using BemGen.Analyzers.Knowledge;
using BemGen.Catalogs;
using BemGen.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BemGen.Analyzers.Code;

/// <summary>Gives the classes that a reference to a generated member can put on the page.</summary>
internal sealed class TypedUses(CatalogMembers members, string @namespace)
{
    private readonly HashSet<string> _names =
    [
        .. members.Blocks.SelectMany(block => block.Elements.Prepend(block))
            .SelectMany(entity => entity.Flags.Concat<Member>(entity.Keys).Concat(entity.Keys.SelectMany(key => key.Values)).Prepend(entity))
            .Select(member => member.Name),
    ];

    public IEnumerable<string> Of(SyntaxToken token, SemanticModel model, CancellationToken cancellation)
    {
        if (token.Parent is not IdentifierNameSyntax name || !_names.Contains(token.ValueText))
        {
            return [];
        }

        var expression = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (ExpressionSyntax)name;
        switch (model.GetSymbolInfo(name, cancellation).Symbol)
        {
            case IPropertySymbol property when EntityOf(property) is { } entity:
                var onlyLeadsToElement = expression.Parent is MemberAccessExpressionSyntax { Parent: not InvocationExpressionSyntax } next
                    && entity.Elements.Any(element => element.Name == next.Name.Identifier.ValueText);
                return onlyLeadsToElement ? [] : [entity.Class];
            case IFieldSymbol { ContainingType: { ContainingType: { } catalog } type } field when IsIn(catalog, @namespace):
                return members.KeyOfEnum(catalog.Name, type.Name)?.Values.Where(value => value.Name == field.Name).Select(value => value.Class) ?? [];
            case IMethodSymbol { Parameters: [.., var parameter], ReturnType: INamedTypeSymbol builder } method when EntityOf(builder) is { } entity:
                if (parameter.Type.SpecialType == SpecialType.System_Boolean)
                {
                    return entity.Flags.Where(flag => flag.Name == method.Name).Select(flag => flag.Class);
                }

                // A constant names its own member of the enum.
                var isConstant = expression.Parent is InvocationExpressionSyntax { ArgumentList.Arguments: [var argument] }
                    && (argument.Expression is LiteralExpressionSyntax || model.GetConstantValue(argument.Expression, cancellation).HasValue);
                return isConstant ? [] : entity.Keys.Where(key => key.Name == method.Name).SelectMany(key => key.Values, (_, value) => value.Class);
            default:
                return [];
        }
    }

    private static bool IsIn(INamedTypeSymbol type, string wanted) => type.ContainingNamespace.ToDisplayString() == wanted;

    private Entity? EntityOf(IPropertySymbol property) => IsIn(property.ContainingType, @namespace)
        ? members.Block(property.ContainingType.Name, property.Name)
        : EntityOf(property.ContainingType)?.Elements.FirstOrDefault(element => element.Name == property.Name);

    private Entity? EntityOf(INamedTypeSymbol builder)
    {
        var (type, suffix) = (builder.ContainingType ?? builder, BuilderEmitter.Namespace(""));
        var space = type.ContainingNamespace.Name;
        if (!type.Name.EndsWith(BuilderEmitter.BlockSuffix, StringComparison.Ordinal) || !space.EndsWith(suffix, StringComparison.Ordinal) || !IsIn(type, $"{@namespace}.{space}"))
        {
            return null;
        }

        var block = members.Block(space[..^suffix.Length], type.Name[..^BuilderEmitter.BlockSuffix.Length]);
        return builder.ContainingType is null ? block : block?.Elements.FirstOrDefault(element => BuilderEmitter.TypeName(element) == builder.Name);
    }
}
