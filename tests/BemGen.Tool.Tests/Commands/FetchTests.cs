using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace BemGen.Tool.Tests.Commands;

public sealed class FetchTests : IDisposable
{
    private const string Kit = "@import 'parts/more.css'; .kit-button, .kit-panel, .kit-table { top: 0 }";

    private readonly TcpListener _server = new(IPAddress.Loopback, 0);
    private readonly Dictionary<string, string> _answers = new()
    {
        ["/kit.css"] = Ok(Kit),
        ["/parts/more.css"] = Ok(".kit-heading { top: 0 }"),
        ["/kit.js"] = Ok("e.classList.add('is-open')"),
        ["/loop.css"] = "302 Found\r\nLocation: /loop.css\r\n\r\n",
        ["/login.css"] = "200 OK\r\nContent-Type: text/html\r\n\r\n<html>",
    };

    public FetchTests()
    {
        _server.Start();
        _ = Task.Run(Serve);
    }

    private string Address => $"http://{_server.LocalEndpoint}";

    public void Dispose() => _server.Dispose();

    [Fact]
    public void A_fetched_stylesheet_and_its_imports_close_the_gap()
    {
        var site = Linking("kit.css");
        Assert.Contains("bemgen fetch", site.Run("check", "--strict").AssertExit(0).Error);

        Assert.Contains("Fetched 2 files.", site.Run("fetch").AssertExit(0).Output);

        Assert.Contains("Did you mean 'kit-heading'?", site.Run("check", "--fail-on-unseen").AssertExit(1).Output);
    }

    [Fact]
    public void A_fetched_script_keeps_only_the_classes_that_it_holds()
    {
        var site = new Site("")
            .With("app.css", ".is-open { top: 0 }\n.banner { top: 0 }\n")
            .With("App.razor", $"<script src=\"{Address}/kit.js\"></script>");
        site.RunUnchanged("prune");

        site.Run("fetch").AssertExit(0);
        site.Run("prune").AssertExit(0);

        Assert.Equal(".is-open { top: 0 }\n", site["app.css"]);
    }

    [Theory]
    [InlineData("gone.css", "", "404")]
    [InlineData("loop.css", "", "redirects more than")]
    [InlineData("login.css", "", "a web page")]
    [InlineData("kit.css", "integrity=\"sha256-AAAA\"", "integrity")]
    public void A_failed_link_is_named_and_the_rest_goes_on(string file, string attribute, string cause)
    {
        var ran = Linking(file, attribute)
            .With("B.razor", $"<script src=\"{Address}/kit.js\"></script>")
            .Run("fetch")
            .AssertExit(1);

        Assert.Contains(cause, ran.Error);
        Assert.Contains("Fetched 1 file;", ran.Output);
    }

    [Fact]
    public void A_right_hash_passes_and_what_was_fetched_outlives_a_failure()
    {
        var site = Linking(
            "kit.css",
            $"integrity=\"sha384-{Convert.ToBase64String(SHA384.HashData(Encoding.UTF8.GetBytes(Kit)))}\""
        );
        site.Run("fetch").AssertExit(0);
        _answers.Clear();

        site.Run("fetch").AssertExit(1);

        Assert.Contains("kit-heading", site.Run("check").Output);
    }

    [Fact]
    public void No_URL_chooses_a_path_and_only_http_is_taken()
    {
        _answers["/..%2F..%2Fapp.css"] = Ok(".a { top: 0 }");
        var site = new Site(
            $"""<ItemGroup><BemRemote Include="{Address}/..%252F..%252Fapp.css;file:///kit.css" /></ItemGroup>"""
        );

        Assert.Contains("no http or https URL", site.Run("fetch").AssertExit(1).Error);

        Assert.Matches(
            @"BemGen\.remote.[0-9A-F]+\.css$",
            Assert.Single(Directory.GetFiles(site.Folder[".."], "*.css", SearchOption.AllDirectories))
        );
    }

    [Fact]
    public void A_dry_run_only_lists() =>
        Assert.Equal([$"{Address}/kit.css"], Linking("kit.css").RunUnchanged("fetch", "--dry-run").Lines);

    private static string Ok(string body) => $"200 OK\r\n\r\n{body}";

    private Site Linking(string file, string attribute = "") =>
        new Site("").With(
            "App.razor",
            $"<head><link rel=\"stylesheet\" href=\"{Address}/{file}\" {attribute}></head><p class=\"kit-haeding\"></p>"
        );

    // It ends with an exception once the listener is disposed.
    private async Task Serve()
    {
        while (true)
        {
            using var client = await _server.AcceptTcpClientAsync();
            using var request = new StreamReader(client.GetStream());
            var path = (await request.ReadLineAsync())!.Split(' ')[1];
            while (await request.ReadLineAsync() is [_, ..]) { }

            var answer = _answers.GetValueOrDefault(path, "404 Not Found\r\n\r\n");
            await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes($"HTTP/1.0 {answer}"));
        }
    }
}
