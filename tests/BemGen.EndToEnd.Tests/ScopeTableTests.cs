using System.Diagnostics;
using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace BemGen.EndToEnd.Tests;

/// <summary>The SDK rewrites each case, and Chromium says whether its rule applies.</summary>
public class ScopeTableTests(ITestOutputHelper output)
{
    private const string Program = """
        var builder = WebApplication.CreateBuilder(args);
        builder.WebHost.UseStaticWebAssets();
        builder.Services.AddRazorPages();
        builder.Services.AddRazorComponents();
        var app = builder.Build();
        app.UseStaticFiles();
        app.MapRazorPages();
        app.MapGet("/C/{n}", (int n) => new Microsoft.AspNetCore.Http.HttpResults.RazorComponentResult(Type.GetType($"Shop.Cases.C{n}")!));
        app.Run();
        public class Form : Microsoft.AspNetCore.Mvc.RazorPages.PageModel { public string Name => ""; }
        """;

    // docs/diagnostics.md names each of these under BEM106.
    private static readonly string[] KnownMisses =
    [
        """<div class="w"><NavLink class="¤">x</NavLink></div> with .w { @media screen { .¤ HIT } }""",
    ];

    [BrowserFact]
    public async Task Reports_agree_with_the_browser_and_each_fix_makes_the_rule_apply()
    {
        var user = App();
        var applying = await Render(user);
        var findings = Check(user);
        var reported = ScopeCases.All.FindAll(each =>
            findings.Exists(finding => ((string)finding["file"]!).StartsWith(each.File, StringComparison.Ordinal))
        );
        var missed = ScopeCases.All.Except(applying).Except(reported).ToList();
        output.WriteLine(
            $"{ScopeCases.All.Count} cases, {ScopeCases.All.Count - applying.Count} dead, {missed.Count} missed: {string.Join('\n', missed)}"
        );

        AssertNone("Reported, and it applies", reported.Intersect(applying));
        AssertNone("Dead, and not reported", missed.Where(each => !KnownMisses.Contains(each.ToString())));
        Assert.InRange(missed.Count, 0, ScopeCases.All.Count * 3 / 100);

        var cured = ApplyFixes(user, findings.FindAll(finding => (string?)finding["id"] == "BEM106"));
        output.WriteLine($"{cured.Count} fixes.");

        Assert.InRange(cured.Count, 25, ScopeCases.All.Count);
        AssertNone("Dead after the fixes", cured.Concat(applying).Except(await Render(user)));
    }

    private static void AssertNone(string fault, IEnumerable<ScopeCase> cases) =>
        Assert.True(!cases.Any(), $"{fault}:\n{string.Join('\n', cases)}");

    private static Consumer App()
    {
        var user = new Consumer()
            .Project("Shop", ".Web", "")
            .With("Shop/Program.cs", Program)
            .With("Shop/Cases/_Imports.razor", "@using Microsoft.AspNetCore.Components.Routing")
            .With("Shop/Pages/_ViewImports.cshtml", "@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers");
        foreach (var each in ScopeCases.All)
        {
            user.With($"Shop/{each.File}", each.MarkupText).With($"Shop/{each.File}.css", each.CssText);
        }

        return user;
    }

    private static async Task<List<ScopeCase>> Render(Consumer user)
    {
        _ = user.Run("build", "Shop").Clean;
        using var server = new Server(user.Folder["Shop"], "run", "--no-build", "--");
        await using var browser = await Browser.Open(await server.Url("/V0"));
        var bundle = await server.Get("/Shop.styles.css");
        List<ScopeCase> applying = [];
        foreach (var each in ScopeCases.All)
        {
            var html = await server.Get(each.Url);
            await browser.Page.SetContentAsync($"<!doctype html>{html}<style>{bundle}</style>");
            var offsets = await browser.Page.EvaluateAsync<string[]>(
                "name => [...document.getElementsByClassName(name)].map(element => getComputedStyle(element).outlineOffset)",
                each.Class
            );
            Assert.NotEmpty(offsets);
            applying.AddRange(offsets.All(offset => offset == "7px") ? [each] : []);
        }

        return applying;
    }

    private static List<JsonNode> Check(Consumer user)
    {
        var json = InstalledTool
            .Run(user.Folder["Shop"], "check", "--format", "json", "--only", "BEM010,BEM012,BEM104,BEM106")
            .Output;
        return [.. JsonNode.Parse(json[..(json.LastIndexOf('}') + 1)])!["findings"]!.AsArray().OfType<JsonNode>()];
    }

    private static List<ScopeCase> ApplyFixes(Consumer user, List<JsonNode> findings)
    {
        var start = Dotnet.Command(user.Folder["Shop"], "lsp");
        start.FileName = InstalledTool.Executable;
        using var server = Process.Start(start)!;
        var client = new LanguageClient(server.StandardInput.BaseStream, server.StandardOutput.BaseStream);
        client.Start(user.Folder["Shop"]);
        var fixes = findings
            .Select(finding => (File: (string)finding["file"]!, Edit: FixOf(client, user, finding)))
            .Where(fix => fix.Edit is not null)
            .ToList();
        server.Kill();
        server.WaitForExit();
        var edits =
            from change in fixes.SelectMany(fix => fix.Edit!["documentChanges"]!.AsArray())
            from edit in change!["edits"]!.AsArray()
            group edit!.DeepClone() by new Uri((string)change["textDocument"]!["uri"]!).LocalPath;
        foreach (var file in edits)
        {
            var text = File.ReadAllText(file.Key);
            var inOrder = file.DistinctBy(edit => edit.ToJsonString())
                .OrderBy(edit => LanguageClient.Offset(text, edit["range"]!["start"]!));
            File.WriteAllText(file.Key, LanguageClient.Apply(text, new JsonArray([.. inOrder])));
        }

        return ScopeCases.All.FindAll(each => fixes.Exists(fix => fix.File == each.File));
    }

    private static JsonNode? FixOf(LanguageClient client, Consumer user, JsonNode finding)
    {
        var path = user.Folder[$"Shop/{finding["file"]}"];
        var uri = LanguageClient.UriOf(path);
        var position = new { line = (int)finding["line"]! - 1, character = (int)finding["column"]! - 1 };
        client.Tell(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri,
                    version = 1,
                    text = File.ReadAllText(path),
                    languageId = "razor",
                },
            }
        );
        var actions = client.Ask(
            "textDocument/codeAction",
            new
            {
                textDocument = new { uri },
                range = new { start = position, end = position },
                context = new { },
            }
        );
        client.Tell("textDocument/didClose", new { textDocument = new { uri } });
        Assert.True(actions["result"] is JsonArray, $"{finding}\n{actions}");
        return actions["result"]!
            .AsArray()
            .FirstOrDefault(action => ((string)action!["title"]!).Contains("::deep"))
            ?["edit"];
    }
}
