using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace BemGen.EndToEnd.Tests;

public class ReportSearchTests
{
    private static readonly Lazy<string> Address = new(() =>
    {
        var filler = string.Concat(Enumerable.Range(0, 40).Select(number => $".filler{number} {{ top: 0 }}\n"));
        var user = new Consumer()
            .Project("Shop", ".Web", "")
            .With(
                "Shop/app.css",
                filler
                    + ".rule { top: 0 } .rule--l { top: 0 } .panel { top: 0 } .panel__label { top: 0 } .panel__spare { top: 0 } .body-margin { top: 0 } .slide { top: 0 }"
            )
            .With(
                "Shop/Home.cshtml",
                """
<script src="https://www.googletagmanager.com/gtag/js"></script>
<script src="https://cdn.example/carousel.js"></script>
<p class="rule rule--l body-margin"><b class="panel"><i class="panel__label panel__body"></i></b></p>
<td class="table__cell"></td>
"""
            )
            .With("Shop/Panel.cs", """class Panel { string Html => "<p class='panel__body'>"; }""");
        _ = InstalledTool.Run(user.Folder.Path, "report").Clean;
        return new Uri(user.Folder["bemgen-report.html"]).AbsoluteUri;
    });

    [BrowserFact]
    public async Task Classes_are_found_as_they_are_copied()
    {
        await using var browser = await Browser.Open(Address.Value);
        foreach (
            var copied in new[]
            {
                "rule rule--l",
                ".rule.rule--l",
                "\"rule rule--l\"",
                "class='rule  rule--l'",
                ".rule > .rule--l,",
            }
        )
        {
            await browser.Page.FillAsync("#search", copied);
            await Expect(browser.Page.Locator("[data-class][open] > summary code"))
                .ToHaveTextAsync([".rule", ".rule--l"]);
        }
    }

    [BrowserFact]
    public async Task It_says_when_a_filter_hides_the_match_or_another_class_is_open()
    {
        await using var browser = await Browser.Open(Address.Value + "#search=body-m&unused=1");
        var status = Expect(browser.Page.Locator("#count"));
        await status.ToHaveTextAsync("The ticked filters hide 1 match.");

        await browser.Page.UncheckAsync("#unused");
        await status.ToContainTextAsync("No class is named 'body-m'. The only match, 'body-margin', is open.");
    }

    [BrowserFact]
    public async Task A_class_with_no_rule_has_a_row_with_its_uses()
    {
        await using var browser = await Browser.Open(Address.Value);
        await Expect(browser.Page.Locator("#tree")).Not.ToContainTextAsync("table");

        await browser.Page.FillAsync("#search", "table__cell panel__body");
        await Expect(Row(browser, "table__cell").Locator(".uses li")).ToHaveTextAsync(["Shop/Home.cshtml:4"]);
        await Expect(Row(browser, "panel__body").Locator(".uses")).ToContainTextAsync("Panel.cs:1");
    }

    [BrowserFact]
    public async Task A_searched_class_is_in_view_after_Enter_a_reload_and_Back()
    {
        await using var browser = await Browser.Open(Address.Value);
        var page = browser.Page;
        await page.SetViewportSizeAsync(900, 300);
        var label = Expect(Row(browser, "panel__label").Locator(".reason"));

        await page.Keyboard.TypeAsync("/panel__label\n");
        await label.ToBeInViewportAsync();
        await page.ReloadAsync();
        await label.ToBeInViewportAsync();
        await page.FillAsync("#search", "rule--l");
        await page.GoBackAsync();
        await label.ToBeInViewportAsync();
    }

    [BrowserFact]
    public async Task A_class_with_no_use_has_its_reason_and_the_next_step()
    {
        await using var browser = await Browser.Open(Address.Value + "#search=panel__spare+slide");

        await Expect(Row(browser, "panel__spare").Locator(".reason--next"))
            .ToContainTextAsync("bemgen prune --dry-run");
        await Expect(Row(browser, "slide"))
            .ToContainTextAsync(
                "No use was found, but the script 'https://cdn.example/carousel.js' was not read (Shop/Home.cshtml:2)."
            );
        await Expect(Row(browser, "slide").Locator(".reason--next")).ToContainTextAsync("bemgen fetch");
    }

    private static ILocator Row(Browser browser, string name) => browser.Page.Locator($"[data-class={name}]");
}
