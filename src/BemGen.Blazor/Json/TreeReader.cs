using System.Text.Json;
using System.Text.Json.Nodes;

namespace BemGen.Blazor.Json;

/// <summary>Reads JSON into <see cref="BemJson"/> nodes, each with its path.</summary>
internal sealed class TreeReader
{
    private int _count;

    public static BemJson Read(string json) => new TreeReader().Root(JsonSyntax.Parse(json));

    // From its text, so that the tree outlives the caller's document and meets the same limits.
    public static BemJson Read(JsonElement json) =>
        Read(json.ValueKind == JsonValueKind.Undefined ? "" : json.GetRawText());

    private static string? Name(JsonElement value, string path) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Undefined or JsonValueKind.Null or JsonValueKind.False => null,
            _ => throw TreeLimits.Fault(path, "This must be a string."),
        };

    private static object? Simple(JsonElement value, string path) =>
        value.ValueKind switch
        {
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number => value.GetRawText(),
            JsonValueKind.String or JsonValueKind.Null => value.GetString(),
            _ => throw TreeLimits.Fault(path, "This must be a string, a number, true, false or null."),
        };

    private static Dictionary<string, object?>? Map(
        JsonElement value,
        string path,
        Func<JsonElement, string, object?> read
    )
    {
        if (value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return null;
        }

        Dictionary<string, object?> entries = [];
        foreach (
            var property in value.ValueKind == JsonValueKind.Object
                ? value.EnumerateObject()
                : throw TreeLimits.Fault(path, "This must be an object.")
        )
        {
            entries[property.Name] = read(property.Value, $"{path}.{property.Name}");
        }

        return entries;
    }

    private static JsonNode? Js(JsonElement value, string path) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => JsonObject.Create(value),
            JsonValueKind.True => JsonValue.Create(true),
            JsonValueKind.Undefined or JsonValueKind.Null or JsonValueKind.False => null,
            _ => throw TreeLimits.Fault(path, "This must be true or an object."),
        };

    private BemJson Root(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
            ? Node(value, "$", 1)
            : new BemJson
            {
                Tag = "",
                Content = List(value, "$", 0),
                Path = "$",
            };

    private List<BemJson?>? List(JsonElement value, string path, int depth)
    {
        if (value.ValueKind == JsonValueKind.Undefined)
        {
            return null;
        }

        List<BemJson?> nodes = [];
        Add(nodes, value, path, depth);
        return nodes;
    }

    private void Add(List<BemJson?> nodes, JsonElement value, string path, int depth)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            var index = 0;
            foreach (var item in value.EnumerateArray())
            {
                Add(nodes, item, $"{path}[{index++}]", depth);
            }

            return;
        }

        TreeLimits.CheckNode(path, depth, ++_count);
        if (value.ValueKind == JsonValueKind.Object)
        {
            nodes.Add(Node(value, path, depth + 1));
        }
        else if (Simple(value, path) is string text)
        {
            nodes.Add(new BemJson { Text = text, Path = path });
        }
    }

    private BemJson Node(JsonElement node, string path, int depth)
    {
        TreeLimits.CheckNode(path, depth, _count);
        JsonElement Field(string name) => node.TryGetProperty(name, out var value) ? value : default;
        if (Field("html").ValueKind != JsonValueKind.Undefined)
        {
            throw TreeLimits.Fault($"{path}.html", "Raw HTML is not rendered. Write it as nodes in content.");
        }

        return new BemJson
        {
            Path = path,
            Block = Name(Field("block"), $"{path}.block"),
            Elem = Name(Field("elem"), $"{path}.elem"),
            Mods = Map(Field("mods"), $"{path}.mods", Simple),
            ElemMods = Map(Field("elemMods"), $"{path}.elemMods", Simple),
            Mix = List(Field("mix"), $"{path}.mix", depth),
            Tag = Field("tag").ValueKind == JsonValueKind.False ? "" : Name(Field("tag"), $"{path}.tag"),
            Cls = Name(Field("cls"), $"{path}.cls"),
            Attrs = Map(Field("attrs"), $"{path}.attrs", Simple),
            Js = Js(Field("js"), $"{path}.js"),
            Props = Map(Field("props"), $"{path}.props", (value, _) => value),
            Content = List(Field("content"), $"{path}.content", depth),
        };
    }
}
