using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace BemGen.EndToEnd.Tests;

public class ReportTests
{
    private const string Hostile = "<img src=x onerror=alert(1)>&#";

    [BrowserFact]
    public async Task The_report_of_an_app_with_a_library_agrees_with_check_and_the_files()
    {
        var user = Reported();
        var check = InstalledTool.Run(user.Folder.Path, "check", "--severity", "info", "--format", "json").Output;
        var findings = JsonNode.Parse(check[..(check.LastIndexOf('}') + 1)])!["findings"]!.AsArray();
        await using var browser = await Browser.Open(AddressOf(user));
        var page = browser.Page;

        var figures = await page.Locator(".overview__figure").AllTextContentsAsync();
        Assert.Equal(["7", "4", "2", "1"], figures.Take(4));
        Assert.Equal($"{findings.Count(each => (string?)each!["id"] == "BEM006")}", figures[2]);
        Assert.Equal($"{findings.Count(each => (string?)each!["severity"] == "warning")}", figures[5]);

        await page.Keyboard.TypeAsync("/card__far");
        var far = page.Locator("[data-class=card__far]");
        await Assertions
            .Expect(far.Locator(".uses li"))
            .ToHaveTextAsync([$"Kit/Panel.razor:{string.Join(", ", Enumerable.Range(1, 60))}"]);
        await Assertions.Expect(far.Locator(".rule")).ToHaveCountAsync(2);
        await Assertions.Expect(far).ToContainTextAsync("@media print");

        await page.FillAsync("#search", "card");
        await Assertions.Expect(page.Locator("[data-class=card]")).ToHaveCountAsync(2);
        await Assertions.Expect(page.Locator("#tree")).ToContainTextAsync("<b>Bold</b> claim.");

        await page.FillAsync("#search", "card__fra");
        await page.CheckAsync("#findings");
        await Assertions.Expect(page.Locator("[data-class=card__fra] .finding")).ToContainTextAsync("BEM101");
        Assert.Empty(browser.FailedRequests);
    }

    [BrowserFact]
    public async Task An_address_shows_the_same_place_when_it_is_shared_reloaded_or_gone_back_to()
    {
        await using var browser = await Browser.Open(
            AddressOf(Reported()) + "#project=Shop&block=card&class=card__spare"
        );
        var page = browser.Page;
        var spare = Assertions.Expect(page.Locator("[data-class=card__spare] .reason").First);
        await spare.ToContainTextAsync("No use was found, and only this project writes the block 'card'");

        await page.FillAsync("#search", Hostile);
        await page.ReloadAsync();
        await Assertions.Expect(page.Locator("#search")).ToHaveValueAsync(Hostile);
        await Assertions.Expect(page.Locator("#count")).ToHaveTextAsync("No class matches.");

        await page.GoBackAsync();
        await spare.ToBeVisibleAsync();
        await Assertions.Expect(page.Locator("img")).ToHaveCountAsync(0);
    }

    private static string AddressOf(Consumer user) => new Uri(user.Folder["bemgen-report.html"]).AbsoluteUri;

    private static Consumer Reported()
    {
        var user = new Consumer()
            .Project("Kit", ".Razor", "<PropertyGroup><PackageId>Kit</PackageId></PropertyGroup>")
            .With("Kit/kit.css", ".card { top: 0 } .offer { top: 0 }")
            .With("Kit/Panel.razor", string.Concat(Enumerable.Repeat("<p class=\"card__far\"></p>\n", 60)))
            .Project("Shop", ".Web", """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With(
                "Shop/app.css",
                "/** <b>Bold</b> claim. */ .card { top: 0 } .card__spare, .card--old { top: 0 } .card__far { top: 0 } @media print { .card__far .menu { top: 0 } }"
            )
            .With("Shop/Home.razor", "<p class=\"card menu\"><b class=\"card__fra\"></b></p>");
        _ = InstalledTool.Run(user.Folder.Path, "report").Clean;
        return user;
    }
}
