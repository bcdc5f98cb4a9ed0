using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BemGen.Tests;

/// <summary>The editor's side of the protocol, strict enough to fail on any output that is no message.</summary>
internal sealed class LanguageClient(Stream toServer, Stream fromServer)
{
    private const string FullCapabilities = """
        {
          "workspace": { "workspaceEdit": { "documentChanges": true, "resourceOperations": ["rename"] } },
          "textDocument": {
            "hover": { "contentFormat": ["markdown"] },
            "rename": { "prepareSupport": true },
            "codeAction": { "codeActionLiteralSupport": {}, "isPreferredSupport": true },
            "publishDiagnostics": { "tagSupport": { "valueSet": [1, 2] } },
            "completion": { "completionItem": { "documentationFormat": ["markdown"], "tagSupport": { "valueSet": [1] } } }
          }
        }
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private int _lastId;

    /// <summary>The last diagnostics of each document, by its address.</summary>
    public Dictionary<string, JsonNode> Published { get; } = [];

    public List<string> Shown { get; } = [];

    public static string UriOf(string path) => new Uri(path).AbsoluteUri;

    public static string Apply(string text, JsonNode edits) =>
        edits
            .AsArray()
            .Reverse()
            .Aggregate(text, (before, edit) =>
                before[..Offset(before, edit!["range"]!["start"]!)]
                + (string)edit["newText"]!
                + before[Offset(before, edit["range"]!["end"]!)..]
            );

    public static int Offset(string text, JsonNode position) =>
        Math.Min(
            text.Length,
            text.Split('\n').Take((int)position["line"]!).Sum(line => line.Length + 1) + (int)position["character"]!
        );

    /// <summary>Without <paramref name="capabilities"/>, it declares those of a full editor.</summary>
    public void Start(string folder, string? capabilities = null)
    {
        Ask(
            "initialize",
            new { rootUri = UriOf(folder), capabilities = JsonNode.Parse(capabilities ?? FullCapabilities) }
        );
        Tell("initialized", new { });
    }

    public void Tell(string method, object? parameters) =>
        Send(
            JsonSerializer.Serialize(
                new
                {
                    jsonrpc = "2.0",
                    method,
                    @params = parameters,
                }
            )
        );

    /// <summary>The whole answer, with its result or its error.</summary>
    public JsonNode Ask(string method, object? parameters)
    {
        var id = ++_lastId;
        Send(
            JsonSerializer.Serialize(
                new
                {
                    jsonrpc = "2.0",
                    id,
                    method,
                    @params = parameters,
                }
            )
        );
        while (true)
        {
            var message = Receive();
            if (message["id"]?.ToJsonString() == id.ToString(CultureInfo.InvariantCulture))
            {
                return message;
            }
        }
    }

    public void Send(string content)
    {
        toServer.Write(
            Encoding.UTF8.GetBytes($"Content-Length: {Encoding.UTF8.GetByteCount(content)}\r\n\r\n{content}")
        );
        toServer.Flush();
    }

    /// <summary>Takes in notifications until they make something true.</summary>
    public void Until(Func<bool> holds)
    {
        while (!holds())
        {
            Receive();
        }
    }

    private JsonNode Receive()
    {
        var message = Task.Run(ReadMessage).WaitAsync(Patience).GetAwaiter().GetResult();
        switch ((string?)message["method"])
        {
            case "textDocument/publishDiagnostics":
                Published[(string)message["params"]!["uri"]!] = message["params"]!;
                break;
            case "window/showMessage":
                Shown.Add((string)message["params"]!["message"]!);
                break;
        }

        return message;
    }

    private JsonNode ReadMessage()
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            header += fromServer.ReadByte() is >= 0 and var next
                ? (char)next
                : throw new EndOfStreamException("The server has ended.");
        }

        var content = new byte[
            int.Parse(header.Split("\r\n")[0]["Content-Length: ".Length..], CultureInfo.InvariantCulture)
        ];
        fromServer.ReadExactly(content);
        return JsonNode.Parse(content)!;
    }
}
