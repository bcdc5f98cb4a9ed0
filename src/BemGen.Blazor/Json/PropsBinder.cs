using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Components;

namespace BemGen.Blazor.Json;

/// <summary>
/// Turns a node into the parameters of its component. A prop reaches only a declared parameter, and never as markup.
/// </summary>
internal sealed class PropsBinder(ComponentShape component, BemJsonOptions options, Safety safety)
{
    private const string ChildContent = nameof(ChildContent);

    private static readonly Lazy<JsonSerializerOptions> WebSerializer = new(CreateSerializer);

    public Dictionary<string, object?> Bind(
        BemJson node,
        string path,
        string classes,
        Dictionary<string, object> attributes,
        ListOutput content
    )
    {
        var parameters = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        if (component.TakesAttributes || component.Parameters.GetValueOrDefault("class") == typeof(string))
        {
            parameters["class"] = classes;
        }

        foreach (var (name, value) in attributes)
        {
            parameters[name] =
                component.TakesAttributes && !component.Parameters.ContainsKey(name)
                    ? value
                    : throw TreeLimits.Fault(
                        $"{path}.attrs.{name}",
                        $"{component.Type.Name} takes no attribute '{name}'. Give its parameters in props."
                    );
        }

        TreeLimits.CheckEntries($"{path}.props", node.Props?.Count);
        foreach (var (name, value) in node.Props ?? Enumerable.Empty<KeyValuePair<string, object?>>())
        {
            parameters[name] = Parameter(name, value, $"{path}.props.{name}");
        }

        if (!content.IsEmpty)
        {
            parameters[ChildContent] =
                component.Parameters.GetValueOrDefault(ChildContent) == typeof(RenderFragment)
                    ? (RenderFragment)content.Render
                    : throw TreeLimits.Fault(
                        $"{path}.content",
                        $"{component.Type.Name} has no {ChildContent}, so it takes no content."
                    );
        }

        return parameters;
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2026",
        Justification = "Blazor keeps the types of parameters, and an app without reflection gives its own options."
    )]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Reached only where reflection is enabled.")]
    private static JsonSerializerOptions CreateSerializer() =>
        JsonSerializer.IsReflectionEnabledByDefault
            ? new(JsonSerializerDefaults.Web)
            {
                TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
                Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
            }
            : new(JsonSerializerDefaults.Web);

    private object? Parameter(string name, object? value, string path)
    {
        if (component.Parameters.GetValueOrDefault(name) is not { } type)
        {
            var known = component
                .Parameters.Where(parameter => parameter.Value is not null)
                .Select(parameter => parameter.Key);
            throw TreeLimits.Fault(
                path,
                $"{component.Type.Name} has no parameter '{name}'. It has: {string.Join(", ", known)}."
            );
        }

        var bound = value is JsonElement json ? Deserialize(json, type, path) : value;
        if (
            bound is null ? type.IsValueType && Nullable.GetUnderlyingType(type) is null : !type.IsInstanceOfType(bound)
        )
        {
            throw TreeLimits.Fault(path, $"The parameter '{name}' needs a {type.Name}.");
        }

        return bound is string tag && name.Equals(nameof(BemTag.Tag), StringComparison.OrdinalIgnoreCase)
            ? safety.Tag(tag, path)
            : bound;
    }

    private object? Deserialize(JsonElement json, Type type, string path)
    {
        if (
            (Nullable.GetUnderlyingType(type) ?? type) == typeof(MarkupString)
            || type.IsAssignableTo(typeof(Delegate))
            || type.Name.StartsWith(nameof(EventCallback), StringComparison.Ordinal)
        )
        {
            throw TreeLimits.Fault(path, "JSON cannot give markup or code to a parameter.");
        }

        CheckUrls(json, path);
        try
        {
            return json.Deserialize((options.PropsSerializer ?? WebSerializer.Value).GetTypeInfo(type));
        }
        catch (Exception e) when (e is JsonException or NotSupportedException or InvalidOperationException)
        {
            throw TreeLimits.Fault(
                path,
                $"This is no {(Nullable.GetUnderlyingType(type) ?? type).Name}: {e.Message}",
                e
            );
        }
    }

    // Any string may end up in an href, so all are checked as URLs. That includes text such as "JavaScript: a history".
    private void CheckUrls(JsonElement json, string path)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.String:
                safety.Url(json.GetString() ?? "", path, mayBeImage: true);
                break;
            case JsonValueKind.Array:
                var index = 0;
                foreach (var item in json.EnumerateArray())
                {
                    CheckUrls(item, $"{path}[{index++}]");
                }

                break;
            case JsonValueKind.Object:
                foreach (var property in json.EnumerateObject())
                {
                    CheckUrls(property.Value, $"{path}.{property.Name}");
                }
                break;
        }
    }
}
