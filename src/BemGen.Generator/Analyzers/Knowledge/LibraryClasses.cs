using System.Runtime.CompilerServices;
using BemGen.Emit;
using BemGen.Inputs;
using BemGen.Naming;
using Microsoft.CodeAnalysis;

namespace BemGen.Analyzers.Knowledge;

/// <summary>Reads the classes that the generator noted in referenced assemblies.</summary>
internal static class LibraryClasses
{
    private static readonly ConditionalWeakTable<INamedTypeSymbol, Vocabulary> Known = new();

    public static IEnumerable<Vocabulary> Of(Compilation compilation) => compilation.SourceModule.ReferencedAssemblySymbols
        .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == nameof(BemGen))))
        .Select(assembly => assembly.GetTypeByMetadataName(ShardEmitter.KnownClassesType))
        .OfType<INamedTypeSymbol>()
        .Select(type => Known.GetValue(type, noted => new Vocabulary(noted.GetAttributes().SelectMany(Read))));

    private static IEnumerable<KnownClass> Read(AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [{ Value: string naming }, { Value: string classes }]
            || naming.Split(' ') is not [var element, var modifier, var value, ..] words
            || !NameGrammar.IsDelimiter(element) || !NameGrammar.IsDelimiter(modifier) || element == modifier)
        {
            return [];
        }

        var convention = new Convention(new NameGrammar(element, modifier, NameGrammar.IsDelimiter(value) ? value : null), string.Join(" ", words.Skip(3)), "");
        return classes.Split(' ').Select(name => new KnownClass(name, convention, convention.Split(name), IsStyled: true));
    }
}
