using BemGen.EndToEnd.Tests.Support;
using BemGen.Tests;
using Microsoft.Playwright;

namespace BemGen.EndToEnd.Tests;

public class ReportAndPruneTests
{
    private const string EveryStyle =
        "() => [...document.querySelectorAll('body *')].flatMap(e => [null, '::before'].map(p => { const s = getComputedStyle(e, p); "
        + "let h = 0; for (const c of [...s].map(n => s.getPropertyValue(n)).join()) h = (h * 31 + c.charCodeAt(0)) | 0; return `${e.className} ${h}` }))";

    [BrowserFact]
    public async Task The_report_is_searched_and_opened_by_keyboard()
    {
        var user = new Consumer()
            .Project("Shop", ".Web", "")
            .With("Shop/app.css", "/** <b>Bold</b> claim. */ .card { top: 0 } .card__spare { top: 0 } .menu { top: 0 }")
            .With("Shop/Home.razor", "<p class=\"card menu\"></p>");
        _ = InstalledTool.Run(user.Folder["Shop"], "report").Clean;

        await using var browser = await Browser.Open(new Uri(user.Folder["Shop/bemgen-report.html"]).AbsoluteUri);
        var page = browser.Page;
        await page.Keyboard.TypeAsync("/spare");
        await Assertions.Expect(page.Locator("#tree > .row")).ToHaveCountAsync(1);
        await page.Locator("#tree summary").PressAsync("Enter");
        await page.Locator("#tree .row .row summary").First.PressAsync("Enter");

        await Assertions.Expect(page.Locator("#tree")).ToContainTextAsync("<b>Bold</b> claim.");
        await Assertions.Expect(page.Locator("#tree")).ToContainTextAsync("Used in Home.razor:1");
        Assert.Empty(browser.FailedRequests);
    }

    [BrowserFact]
    public async Task Prune_changes_no_computed_style_of_a_design_systems_examples()
    {
        var user = new Consumer().Project("Shop", ".Web", "").With("package.json", "{}");
        _ = Dotnet
            .RunProgram(
                OperatingSystem.IsWindows() ? "npm.cmd" : "npm",
                user.Folder.Path,
                "install",
                "--ignore-scripts",
                "govuk-frontend@6.6.0"
            )
            .Clean;
        var kit = user.Folder["node_modules/govuk-frontend/dist/govuk"];

        // Every other component's examples stay. The CSS is laid out as a person would write it, so that it counts as the project's own.
        var examples = Directory
            .GetDirectories($"{kit}/components")
            .Order(StringComparer.Ordinal)
            .Where((_, index) => index % 2 == 0)
            .SelectMany(folder => Directory.GetFiles(folder, "template-*.html"));
        var css = File.ReadAllText($"{kit}/govuk-frontend.min.css")
            .Split("/*# source")[0]
            .Replace("{", " {\n")
            .Replace("}", "\n}\n");
        user.With("Shop/kit.css", css)
            .With(
                "Shop/page.html",
                $"<!doctype html><link rel=\"stylesheet\" href=\"kit.css\"><body>{string.Concat(examples.Select(File.ReadAllText))}"
            );
        Directory.Delete(user.Folder["node_modules"], recursive: true);
        File.Delete(user.Folder["package.json"]);

        await using var browser = await Browser.Open(new Uri(user.Folder["Shop/page.html"]).AbsoluteUri);
        var before = await browser.Page.EvaluateAsync<string[]>(EveryStyle);
        _ = InstalledTool.Run(user.Folder["Shop"], "prune").Clean;
        await browser.Page.ReloadAsync();

        Assert.InRange(new FileInfo(user.Folder["Shop/kit.css"]).Length, 1, css.Length * 3 / 4);
        Assert.Equal(before, await browser.Page.EvaluateAsync<string[]>(EveryStyle));
    }
}
