using System.Text;
using System.Text.Json;

namespace BemGen.Blazor.Json;

/// <summary>Parses JSON text, and gives the path of a fault, which <see cref="JsonDocument"/> does not.</summary>
internal static class JsonSyntax
{
    private static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = TreeLimits.JsonDepth,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static JsonElement Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        if (json.Length > TreeLimits.Length)
        {
            throw TreeLimits.Fault("$", $"The JSON is longer than the limit of {TreeLimits.Length} characters.");
        }

        var bytes = Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF'));
        Check(bytes);
        var reader = new Utf8JsonReader(bytes, Options);
        return JsonElement.ParseValue(ref reader);
    }

    private static void Check(byte[] json)
    {
        var reader = new Utf8JsonReader(json, Options);
        List<(bool IsArray, string? Name, int Index)> steps = [];
        try
        {
            while (reader.Read())
            {
                // Reading an escaped string is what finds half of a surrogate pair.
                var text =
                    reader.TokenType == JsonTokenType.PropertyName || reader.ValueIsEscaped ? reader.GetString() : null;
                if (reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
                {
                    steps.Add((reader.TokenType == JsonTokenType.StartArray, null, 0));
                    continue;
                }

                if (reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject)
                {
                    steps.RemoveAt(steps.Count - 1);
                }

                if (steps.Count > 0)
                {
                    steps[^1] = (
                        steps[^1].IsArray,
                        reader.TokenType == JsonTokenType.PropertyName ? text : null,
                        steps[^1].Index + 1
                    );
                }
            }
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            var path =
                "$"
                + string.Concat(
                    steps.Select(step =>
                        step.IsArray ? $"[{step.Index}]"
                        : step.Name is null ? ""
                        : "." + step.Name
                    )
                );
            throw new JsonException(
                $"{e.Message} Path: {path}",
                path,
                (e as JsonException)?.LineNumber,
                (e as JsonException)?.BytePositionInLine,
                e
            );
        }
    }
}
