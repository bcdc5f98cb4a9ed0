using System.Text;
using System.Text.Json;
using BemGen.Css;

namespace BemGen.Bundler.Dependencies;

/// <summary>A JSON value that knows its line, which those of System.Text.Json do not.</summary>
/// <param name="Kind">Its first token.</param>
/// <param name="Name">Its property, where it stands in an object.</param>
/// <param name="Text">A string or a number.</param>
/// <param name="Children">The properties of an object, or the items of an array.</param>
/// <param name="Line">From 1.</param>
internal sealed record JsonValue(JsonTokenType Kind, string? Name, string? Text, List<JsonValue> Children, int Line)
{
    /// <summary>The items of an array, and any other value alone.</summary>
    public List<JsonValue> AsList => Kind == JsonTokenType.StartArray ? Children : [this];

    public JsonValue? this[string name] => Children.FindLast(child => child.Name == name);

    /// <summary>Null for a file with nothing but comments.</summary>
    /// <exception cref="JsonException">It is malformed.</exception>
    public static JsonValue? Parse(string text)
    {
        if (CssText.SkipTrivia(text, 0, text.Length) == text.Length)
        {
            return null;
        }

        var bytes = Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n").Replace('\r', '\n'));
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var open = new Stack<List<JsonValue>>([[]]);
        var (name, line, counted) = (default(string), 1, 0);
        while (reader.Read())
        {
            for (; counted < reader.TokenStartIndex; counted++)
            {
                line += bytes[counted] == '\n' ? 1 : 0;
            }

            if (reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject)
            {
                open.Pop();
            }
            else if (reader.TokenType == JsonTokenType.PropertyName)
            {
                name = TextOf(ref reader, line);
            }
            else
            {
                var value = new JsonValue(reader.TokenType, name, TextOf(ref reader, line), [], line);
                open.Peek().Add(value);
                name = null;
                if (value.Kind is JsonTokenType.StartArray or JsonTokenType.StartObject)
                {
                    open.Push(value.Children);
                }
            }
        }

        return open.Peek()[0];
    }

    private static string? TextOf(ref Utf8JsonReader reader, int line)
    {
        try
        {
            return reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString()
                : reader.TokenType == JsonTokenType.Number ? Encoding.UTF8.GetString(reader.ValueSpan.ToArray())
                : null;
        }
        catch (InvalidOperationException e)
        {
            throw new JsonException(e.Message, null, line - 1, null, e);
        }
    }
}
