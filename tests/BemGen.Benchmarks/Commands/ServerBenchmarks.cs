using System.Diagnostics;
using BemGen.Benchmarks.Builds;
using BemGen.Tests;

namespace BemGen.Benchmarks.Commands;

/// <summary>
/// The installed <c>bemgen lsp</c> on 500 components and 5,000 classes, timed from the editor's side.
/// </summary>
internal sealed class ServerBenchmarks : IDisposable
{
    private const int Samples = 101;
    private const int Edits = 10_000;

    private readonly TempFolder _folder = new Consumer().WithShop("Shop", components: 500, blocks: 1000).Folder;
    private readonly Process _server;
    private readonly LanguageClient _client;
    private int _version;

    private ServerBenchmarks()
    {
        var start = Dotnet.Command(_folder.Path, "lsp");
        start.FileName = InstalledTool.Executable;
        _server = Process.Start(start) ?? throw new InvalidOperationException("bemgen did not start.");
        _client = new LanguageClient(_server.StandardInput.BaseStream, _server.StandardOutput.BaseStream);
    }

    private string Component => LanguageClient.UriOf(_folder["Shop/Components/Part1.razor"]);

    private string Stylesheet => LanguageClient.UriOf(_folder["Shop/Styles/block1.css"]);

    public static void Run()
    {
        using var benchmarks = new ServerBenchmarks();
        benchmarks.Measure();
    }

    public void Dispose()
    {
        _server.Kill();
        _server.Dispose();
    }

    private static double Median<T>(Func<T> work) =>
        Timing.Median(Enumerable.Range(0, Samples).Select(_ => Timing.Seconds(work)));

    private void Measure()
    {
        var load = Timing.Seconds(() =>
        {
            _client.Start(_folder.Path);
            return Open(Component, "Shop/Components/Part1.razor");
        });
        Timing.Print("Diagnostics after a keystroke in markup, beside the first load", Median(TypeInMarkup), load);
        Timing.Print("A completion", Median(Complete), load);

        Open(Stylesheet, "Shop/Styles/block1.css");
        Timing.Print("Diagnostics after a keystroke in a stylesheet", Median(TypeInStylesheet), load);

        List<long> megabytes = [];
        for (var edit = 1; edit <= Edits; edit++)
        {
            _ = edit % 10 == 0 ? TypeInStylesheet() : TypeInMarkup();
            if (edit % 1000 == 0)
            {
                _server.Refresh();
                megabytes.Add(_server.WorkingSet64 >> 20);
            }
        }

        Console.WriteLine($"Megabytes after each 1,000 edits: {string.Join(", ", megabytes)}");
        MeasureBurst();
    }

    private void MeasureBurst()
    {
        var modules = Npm.Install("builds", EditBenchmarks.NpmPackages) + "/node_modules";
        var sass = LanguageClient.UriOf(
            _folder.Write("Shop/site.scss", $"@import '{modules}/bootstrap/scss/bootstrap';")["Shop/site.scss"]
        );
        Open(sass, "Shop/site.scss");
        var times = Timing.Medians(_ => [CompletionAfter(100, sass), CompletionAfter(1, sass)]);
        Timing.Print(
            "A completion after 100 quick edits of Sass that imports Bootstrap, beside one after a single edit",
            times[0],
            times[1]
        );
    }

    private double CompletionAfter(int edits, string uri)
    {
        var seconds = Timing.Seconds(() =>
        {
            for (var i = 0; i < edits; i++)
            {
                Send(uri, $".block1__z{_version} {{ top: 0 }}");
            }

            return Complete();
        });
        UntilDiagnosed(uri);
        return seconds;
    }

    private int Open(string uri, string file)
    {
        // The first line is the one that is typed in.
        var text = "\n" + File.ReadAllText(_folder[file]);
        _client.Tell(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri,
                    version = ++_version,
                    text,
                    languageId = "any",
                },
            }
        );
        return UntilDiagnosed(uri);
    }

    private int TypeInMarkup() => Type(Component, $"<p class=\"block1 block1__x{_version}\"></p>");

    private int TypeInStylesheet() => Type(Stylesheet, $".block1__y{_version} {{ top: 0 }}");

    private int Type(string uri, string line)
    {
        Send(uri, line);
        return UntilDiagnosed(uri);
    }

    private void Send(string uri, string line)
    {
        var range = new { start = new { line = 0, character = 0 }, end = new { line = 1, character = 0 } };
        var contentChanges = new[] { new { range, text = line + "\n" } };
        _client.Tell(
            "textDocument/didChange",
            new { textDocument = new { uri, version = ++_version }, contentChanges }
        );
    }

    private int UntilDiagnosed(string uri)
    {
        _client.Until(() => (int?)_client.Published.GetValueOrDefault(uri)?["version"] == _version);
        return _version;
    }

    private int Complete()
    {
        var position = new { line = 0, character = "<p class=\"block1 ".Length };
        var answer = _client.Ask("textDocument/completion", new { textDocument = new { uri = Component }, position });
        return answer["result"]?["items"]?.AsArray().Count
            ?? throw new InvalidOperationException(answer.ToJsonString());
    }
}
