using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace BemGen.CompilerServices;

/// <summary>For generated code only. Writes a builder as its text, with no reflection, so that it works when trimmed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BemTextConverter<T> : JsonConverter<T>
    where T : struct
{
    /// <summary>Reads a <see cref="BemClass"/> from its text. Any other type gets its default value.</summary>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
        reader.TrySkip();
        return BemClass.Empty.Mix(text) is T classes ? classes : default;
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
