using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace BemGen.Tool.LanguageServer;

/// <summary>Runs the server on two streams until the client ends it.</summary>
internal static class Connection
{
    public static int ServeConsole(CancellationToken cancellation)
    {
        // Whatever a library prints must not come between the protocol's messages.
        var output = Console.OpenStandardOutput();
        Console.SetOut(Console.Error);
        return ServeAsync(Console.OpenStandardInput(), output, cancellation).GetAwaiter().GetResult();
    }

    public static async Task<int> ServeAsync(Stream input, Stream output, CancellationToken cancellation)
    {
        using var rpc = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, new TolerantFormatter()));
        using var server = new Server((method, parameters) => _ = rpc.NotifyWithParameterObjectAsync(method, parameters));
        rpc.AddLocalRpcTarget(server, new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true });
        rpc.StartListening();
        await Task.WhenAny(rpc.Completion, server.Exited, Task.Delay(Timeout.Infinite, cancellation));
        return server.IsShutDown ? 0 : 1;
    }

    /// <summary>Takes a message that is no JSON-RPC for a notification that nobody handles, where the library would hang up.</summary>
    private sealed class TolerantFormatter : IJsonRpcMessageTextFormatter, IDisposable
    {
        private readonly SystemTextJsonFormatter _json = new()
        {
            JsonSerializerOptions = new JsonSerializerOptions(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
        };

        public Encoding Encoding
        {
            get => _json.Encoding;
            set => _json.Encoding = value;
        }

        public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer) => Deserialize(contentBuffer, Encoding);

        public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer, Encoding encoding)
        {
            try
            {
                // The server asks nothing, so an answer is out of place too.
                return _json.Deserialize(contentBuffer, encoding) is JsonRpcRequest { Method: not null } request ? request : Malformed();
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                return Malformed();
            }
        }

        public void Serialize(IBufferWriter<byte> bufferWriter, JsonRpcMessage message) => _json.Serialize(bufferWriter, message);

        public object GetJsonText(JsonRpcMessage message) => message.ToString() ?? "";

        public void Dispose() => _json.Dispose();

        private static JsonRpcRequest Malformed() => new() { Method = "$/malformed" };
    }
}
