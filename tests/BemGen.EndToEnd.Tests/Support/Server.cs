using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace BemGen.EndToEnd.Tests.Support;

/// <summary>A web app that runs on a free port of this machine until it is disposed.</summary>
internal sealed class Server : IDisposable
{
    private const string Listening = "Now listening on: ";

    private static readonly HttpClient Client = new();

    private readonly Process _process;
    private readonly ConcurrentQueue<string> _log = new();

    public Server(string folder, params string[] command)
        : this(Dotnet.Command(folder, command)) { }

    public Server(ProcessStartInfo start)
    {
        start.ArgumentList.Add("--urls");
        start.ArgumentList.Add("http://127.0.0.1:0");
        start.Environment["DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER"] = "1";
        start.Environment["Logging__LogLevel__Microsoft.AspNetCore"] = "Warning";
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => _log.Enqueue(line.Data ?? "");
        _process.ErrorDataReceived += (_, line) => _log.Enqueue(line.Data ?? "");
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Log => string.Join('\n', _log);

    public int Starts => _log.Count(line => line.Contains(Listening));

    public static Server OfSample(string name) =>
        new(
            Repository.Root,
            "run",
            "--no-build",
            "-c",
            typeof(Server).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration,
            "--project",
            $"samples/{name}",
            "--"
        );

    public async Task<string> Url(string path)
    {
        await Until(() => Task.FromResult(Starts > 0));
        return _log.Last(line => line.Contains(Listening)).Split(Listening)[1] + path;
    }

    public async Task<string> Get(string path) => await Client.GetStringAsync(await Url(path));

    public Task UntilServed(string path, string text) =>
        Until(async () =>
        {
            try
            {
                return (await Get(path)).Contains(text);
            }
            catch (HttpRequestException)
            {
                return false;
            }
        });

    public async Task Until(Func<Task<bool>> holds)
    {
        for (var waiting = Stopwatch.StartNew(); !await holds(); await Task.Delay(200))
        {
            Assert.False(_process.HasExited || waiting.Elapsed > Dotnet.Patience / 3, Log);
        }
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }
}
