using BemGen.Naming;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace BemGen.Analyzers.Code;

/// <summary>The block or element that a <c>BemBuilder</c> stands for, with the options that spell its names.</summary>
internal sealed record BuiltEntity(NameGrammar Grammar, bool IsKebab, string Prefix, NameParts Parts)
{
    public string Word(string name) => IsKebab ? KebabCase.From(name) : name;
}

/// <summary>Follows a <c>BemBuilder</c> back to its constructor, through calls and through variables that cannot come to mean another.</summary>
internal sealed class BuilderOrigin(SemanticModel model, CancellationToken cancellation)
{
    // Also what ends two fields that are initialized from each other.
    private const int MaxSteps = 200;

    private int _steps;

    public static bool IsBuilder(ITypeSymbol? type) => type is { Name: "BemBuilder", ContainingNamespace.Name: nameof(BemGen) };

    /// <summary>Null where any part of the way is not constant.</summary>
    public BuiltEntity? EntityOf(IOperation? builder) => Source(builder) switch
    {
        IObjectCreationOperation creation when IsBuilder(creation.Type) => Created(creation),
        IInvocationOperation call when IsBuilder(call.TargetMethod.ContainingType) && EntityOf(call.Instance) is { } entity =>
            call.TargetMethod.Name != "Element" ? entity
            : Text(call.Arguments, "name") is { } name ? entity with { Parts = new NameParts(entity.Parts.Block, entity.Word(name)) }
            : null,
        _ => null,
    };

    private static string? Text(IEnumerable<IArgumentOperation> arguments, string parameter) => arguments.For(parameter)?.Value.ConstantValue.Value as string;

    // b = b.Modifier("x") leaves the entity as it is; any other write may not.
    private static bool KeepsEntity(IdentifierNameSyntax use) => use.Parent switch
    {
        AssignmentExpressionSyntax assignment when assignment.Left == use =>
            assignment.Right is InvocationExpressionSyntax call && call.GetFirstToken().Text == use.Identifier.Text && !call.DescendantTokens().Any(token => token.Text == "Element"),
        ArgumentSyntax argument => argument.RefKindKeyword.RawKind == 0 && argument.Parent is not TupleExpressionSyntax,
        _ => true,
    };

    private BuiltEntity? Created(IObjectCreationOperation creation)
    {
        BuiltEntity? entity = new(NameGrammar.TwoDashes, false, "", default);
        switch (Source(creation.Arguments.For("options")?.Value))
        {
            case { ConstantValue: { HasValue: true, Value: null } }:
                break;
            case IObjectCreationOperation options:
                entity = (options.Initializer?.Initializers.OfType<ISimpleAssignmentOperation>() ?? []).Aggregate((BuiltEntity?)entity, Configure);
                break;
            default:
                return null;
        }

        return entity is not null && Text(creation.Arguments, "block") is { } block ? entity with { Parts = new NameParts(entity.Prefix + entity.Word(block)) } : null;
    }

    private BuiltEntity? Configure(BuiltEntity? entity, ISimpleAssignmentOperation option) =>
        entity is null ? null : ((option.Target as IPropertyReferenceOperation)?.Property.Name, option.Value.ConstantValue.Value) switch
        {
            ("Naming", _) => Grammar(option.Value) is { } grammar ? entity with { Grammar = grammar } : null,
            ("Prefix", string prefix) => entity with { Prefix = prefix },
            ("KebabCase", bool isKebab) => entity with { IsKebab = isKebab },
            ("Strict" or "ClassMap", _) => entity,
            _ => null,
        };

    private NameGrammar? Grammar(IOperation naming) => Source(naming) switch
    {
        IPropertyReferenceOperation { Property: { ContainingType.Name: "BemNaming", Name: var preset } } =>
            NameGrammar.Presets.FirstOrDefault(known => known.Name == KebabCase.From(preset)).Grammar,
        IObjectCreationOperation { Arguments: var arguments }
            when Text(arguments, "elementDelimiter") is { } element && Text(arguments, "modifierDelimiter") is { } modifier && Text(arguments, "valueDelimiter") is { } value
                && element != modifier && new[] { element, modifier, value }.All(NameGrammar.IsDelimiter) => new NameGrammar(element, modifier, value),
        _ => null,
    };

    private IOperation? Source(IOperation? value)
    {
        while (++_steps < MaxSteps)
        {
            var earlier = value switch
            {
                IConversionOperation { OperatorMethod: null } conversion => conversion.Operand,
                ILocalReferenceOperation local => Initializer(local.Local),
                IFieldReferenceOperation { Field.IsReadOnly: true } field => Initializer(field.Field),
                IPropertyReferenceOperation { Property: { IsReadOnly: true, IsVirtual: false, IsOverride: false } property } => Initializer(property),
                _ => null,
            };
            if (earlier is null)
            {
                return value;
            }

            value = earlier;
        }

        return null;
    }

    private IOperation? Initializer(ISymbol variable)
    {
        var declaration = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        var value = declaration switch
        {
            VariableDeclaratorSyntax declarator => declarator.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        if (value is null || !model.Compilation.ContainsSyntaxTree(value.SyntaxTree))
        {
            return null;
        }

        var writers = variable is ILocalSymbol
            ? value.Ancestors().Where(node => node is BlockSyntax or SwitchStatementSyntax or CompilationUnitSyntax).Take(1)
            : value.Ancestors().OfType<TypeDeclarationSyntax>().Take(1).SelectMany(type => type.Members.OfType<ConstructorDeclarationSyntax>());
        if (!writers.SelectMany(node => node.DescendantNodes()).OfType<IdentifierNameSyntax>().Where(use => use.Identifier.Text == variable.Name).All(KeepsEntity))
        {
            return null;
        }

#pragma warning disable RS1030 // Shared options stand in another file, and only their initializer is bound.
        return (value.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(value.SyntaxTree)).GetOperation(value, cancellation);
#pragma warning restore RS1030
    }
}
