using System.IO.Pipelines;
using System.Text.Json.Nodes;
using BemGen.Tool.LanguageServer;

namespace BemGen.Tool.Tests.Support;

/// <summary>An editor on a site, with the server in this process. A <c>|</c> in a text marks the caret.</summary>
internal sealed class Editor : IDisposable
{
    private readonly Site _site;
    private readonly Pipe _requests = new(new PipeOptions(pauseWriterThreshold: 0));
    private readonly Pipe _answers = new(new PipeOptions(pauseWriterThreshold: 0));
    private readonly Dictionary<string, string> _texts = [];
    private (string File, object Position) _caret;
    private int _version;

    public Editor(Site site, string? capabilities = null)
    {
        _site = site;
        Server = Connection.ServeAsync(_requests.Reader.AsStream(), _answers.Writer.AsStream(), CancellationToken.None);
        Client = new LanguageClient(_requests.Writer.AsStream(), _answers.Reader.AsStream());
        Client.Start(site.Folder.Path, capabilities);
    }

    public LanguageClient Client { get; }

    public Task<int> Server { get; }

    public string UriOf(string file) => LanguageClient.UriOf(_site.Folder[file]);

    /// <summary>Opens a file with a text that is not saved, or replaces its text.</summary>
    public Editor Type(string file, string text)
    {
        var before = text[..Math.Max(0, text.IndexOf('|'))].Split('\n');
        _caret = (file, new { line = before.Length - 1, character = before[^1].Length });
        text = text.Replace("|", "");
        var (uri, version) = (UriOf(file), ++_version);
        if (_texts.ContainsKey(file))
        {
            Client.Tell(
                "textDocument/didChange",
                new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } }
            );
        }
        else
        {
            Client.Tell(
                "textDocument/didOpen",
                new
                {
                    textDocument = new
                    {
                        uri,
                        version,
                        text,
                        languageId = "any",
                    },
                }
            );
        }

        _texts[file] = text;
        return this;
    }

    /// <summary>Asks about the caret.</summary>
    public JsonNode Ask(string method, string? newName = null, string[]? only = null) =>
        Client.Ask(
            $"textDocument/{method}",
            new
            {
                textDocument = new { uri = UriOf(_caret.File) },
                position = _caret.Position,
                range = new { start = _caret.Position, end = _caret.Position },
                context = new { includeDeclaration = true, only },
                newName,
            }
        );

    public JsonArray List(string method) => Ask(method)["result"]!.AsArray();

    /// <summary>Waits until the warnings of a file are these, each as <c>id text</c>.</summary>
    public void ExpectWarnings(string file, params string[] expected)
    {
        IEnumerable<string>? Warnings() =>
            Client
                .Published.GetValueOrDefault(UriOf(file))
                ?["diagnostics"]!.AsArray()
                .Where(each => (int)each!["severity"]! <= 2)
                .Select(each => $"{each!["code"]} {TextAt(file, each["range"]!)}");
        Record.Exception(() => Client.Until(() => Warnings()?.SequenceEqual(expected) == true));
        Assert.Equal(expected, Warnings());
    }

    /// <summary>A location as <c>file: text</c>.</summary>
    public string Describe(JsonNode? location) =>
        $"{FileOf(location!["uri"]!)}: {TextAt(FileOf(location["uri"]!), location["range"]!)}";

    /// <summary>The texts that the files would have after an edit.</summary>
    public Dictionary<string, string> Applied(JsonNode edit) =>
        edit["documentChanges"]!
            .AsArray()
            .Where(change => change!["edits"] is not null)
            .Select(change => (File: FileOf(change!["textDocument"]!["uri"]!), Edits: change["edits"]!.AsArray()))
            .ToDictionary(change => change.File, change => LanguageClient.Apply(TextOf(change.File), change.Edits));

    public void Dispose() => _requests.Writer.Complete();

    private string FileOf(JsonNode uri) =>
        Path.GetRelativePath(_site.Folder.Path, new Uri((string)uri!).LocalPath).Replace('\\', '/');

    private string TextOf(string file) => _texts.GetValueOrDefault(file) ?? _site[file];

    private string TextAt(string file, JsonNode range) =>
        TextOf(file)[
            LanguageClient.Offset(TextOf(file), range["start"]!)..LanguageClient.Offset(TextOf(file), range["end"]!)
        ];
}
