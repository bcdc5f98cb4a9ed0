using System.Reflection;

namespace BemGen.Tests.Support;

/// <summary>Calls every member of a compiled catalog.</summary>
internal static class CatalogWalk
{
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public static string[] Classes(Type catalog)
    {
        var extensions = catalog
            .Assembly.GetTypes()
            .Where(type => type.Name.EndsWith("_Modifiers", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .ToLookup(method => method.ReturnType);
        var entities = catalog
            .GetProperties()
            .Select(block => block.GetValue(null)!)
            .SelectMany(block =>
                block.GetType().GetProperties(Own).Select(element => element.GetValue(block)!).Prepend(block)
            );
        return
        [
            .. entities
                .SelectMany(entity => Modified(entity, extensions[entity.GetType()]).Prepend($"{entity}"))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
    }

    private static IEnumerable<string> Modified(object entity, IEnumerable<MethodInfo> extensions) =>
        from method in entity.GetType().GetMethods(Own).Concat(extensions)
        where method.ReturnType == entity.GetType() && entity is not BemClass
        let type = Nullable.GetUnderlyingType(method.GetParameters()[^1].ParameterType)
        from argument in type is null ? [true] : Enum.GetValues(type).Cast<object>()
        let text = $"{method.Invoke(entity, method.IsStatic ? [entity, argument] : [argument])}"
        select text[($"{entity}".Length + 1)..];
}
