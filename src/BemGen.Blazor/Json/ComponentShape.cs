using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Components;

namespace BemGen.Blazor.Json;

/// <summary>The parameters of a component that a block is mapped to.</summary>
internal sealed class ComponentShape
{
    public ComponentShape([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type type)
    {
        Type = type;
        foreach (var property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            if (property.GetCustomAttribute<ParameterAttribute>() is { CaptureUnmatchedValues: var captures })
            {
                TakesAttributes |= captures;
                Parameters.TryAdd(property.Name, captures ? null : property.PropertyType);
            }
        }
    }

    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)]
    public Type Type { get; }

    /// <summary>The type of each; null for the one that captures attributes, which no prop may set.</summary>
    public Dictionary<string, Type?> Parameters { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool TakesAttributes { get; }
}
