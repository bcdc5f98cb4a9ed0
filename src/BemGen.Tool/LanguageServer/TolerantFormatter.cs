using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace BemGen.Tool.LanguageServer;

/// <summary>Ignores a message that is not valid JSON-RPC. The library would close the connection.</summary>
internal sealed class TolerantFormatter : IJsonRpcMessageTextFormatter, IJsonRpcInstanceContainer, IDisposable
{
    private readonly SystemTextJsonFormatter _json = new()
    {
        JsonSerializerOptions = new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        },
    };

    public JsonRpc Rpc
    {
        set => ((IJsonRpcInstanceContainer)_json).Rpc = value;
    }

    public Encoding Encoding
    {
        get => _json.Encoding;
        set => _json.Encoding = value;
    }

    public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer) => Deserialize(contentBuffer, Encoding);

    public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer, Encoding encoding) =>
        TryRead(() => contentBuffer, encoding)
        ?? TryRead(() => WithoutParameters(contentBuffer), encoding)
        ?? new JsonRpcRequest { Method = "$/malformed" };

    public void Serialize(IBufferWriter<byte> bufferWriter, JsonRpcMessage message) =>
        _json.Serialize(bufferWriter, message);

    public object GetJsonText(JsonRpcMessage message) => message.ToString() ?? "";

    public void Dispose() => _json.Dispose();

    // Some editors send "params": null with shutdown. Any other request then gets an error, and is not left waiting.
    private static ReadOnlySequence<byte> WithoutParameters(ReadOnlySequence<byte> content)
    {
        var message = JsonNode.Parse(content.ToArray()) as JsonObject;
        message?.Remove("params");
        return new(JsonSerializer.SerializeToUtf8Bytes(message));
    }

    // The server sends no requests, so a response is ignored too.
    private JsonRpcRequest? TryRead(Func<ReadOnlySequence<byte>> content, Encoding encoding)
    {
        try
        {
            return _json.Deserialize(content(), encoding) is JsonRpcRequest { Method: not null } request
                ? request
                : null;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return null;
        }
    }
}
