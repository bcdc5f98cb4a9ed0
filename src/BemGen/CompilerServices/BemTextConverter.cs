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

    /// <summary>As a dictionary's key, a <see cref="BemVar"/> is its name, which <c>setProperty</c> takes. Any other type is its text.</summary>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value is BemVar property ? property.Name : value.ToString() ?? "");

    /// <summary>Reads a <see cref="BemVar"/> or a <see cref="BemClass"/> from a dictionary's key.</summary>
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var key = reader.GetString() ?? "";
        object value = typeof(T) == typeof(BemVar) ? PropertyNamed(key) : BemClass.Empty.Mix(key);
        return value is T typed ? typed : default;
    }

    // The name goes into a style attribute, so text from outside must be a plain name.
    private static BemVar PropertyNamed(string name) =>
        name is ['-', '-', _, ..] && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_')
            ? new BemVar(name, $"var({name})")
            : throw new JsonException("The key is no name of a custom property.");
}
