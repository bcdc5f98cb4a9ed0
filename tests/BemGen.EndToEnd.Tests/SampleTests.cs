using Microsoft.Playwright;

namespace BemGen.EndToEnd.Tests;

public class SampleTests
{
    [BrowserFact]
    public async Task The_storefront_is_styled_as_it_is_clicked()
    {
        using var server = Server.OfSample("Storefront");
        Assert.Contains("product-card--sold-out", await server.Get("/"));

        await using var browser = await Browser.Open(await server.Url("/"));
        await browser.Page.Locator("main:not([inert])").WaitForAsync();
        await browser.ExpectStyle(".product-card--sold-out .product-card__picture", "opacity", "0.6");
        await browser.ExpectStyle("a.button--size_s", "font-size", "13.6px");
        await browser.ExpectStyle(".promotion__lead", "color", "rgb(164, 80, 47)");

        await browser.ExpectStyle(".product-card__action", "background-color", "rgb(164, 80, 47)");
        await browser.Page.GetByText("Add to basket").First.ClickAsync();
        await browser.ExpectStyle(".product-card__action", "background-color", "rgb(43, 38, 34)");

        await browser.Page.GetByRole(AriaRole.Tab, new() { Name = "Home" }).ClickAsync();
        await browser.ExpectStyle(".tabs__tab:last-child", "font-weight", "600");
        await Assertions.Expect(browser.Page.Locator(".product-card")).ToHaveCountAsync(2);

        await browser.ExpectStyle(".shop__products", "--shop-card-width", "17rem");
        await browser.Page.Keyboard.PressAsync("ArrowRight");
        await Assertions
            .Expect(browser.Page.GetByRole(AriaRole.Tab, new() { Name = "Everything", Selected = true }))
            .ToBeFocusedAsync();

        await browser.Page.FillAsync(".field__input", "a b@c.d");
        await browser.Page.GetByText("Subscribe").ClickAsync();
        await browser.ExpectStyle(".field__input", "border-top-color", "rgb(179, 38, 30)");
        await browser.ExpectStyle(".field__message", "color", "rgb(179, 38, 30)");
        Assert.Empty(browser.FailedRequests);
    }

    [BrowserFact]
    public async Task The_Razor_page_changes_its_tone()
    {
        using var server = Server.OfSample("RazorPages");
        await using var browser = await Browser.Open(await server.Url("/"));
        await browser.Page.GetByText("Danger").ClickAsync();
        await browser.ExpectStyle(".notice", "color", "rgb(140, 29, 24)");
    }

    [BrowserFact]
    public async Task The_levels_reach_the_browser_as_bundles()
    {
        using var server = Server.OfSample("Levels");
        await CheckLevels(server);
    }

    [BrowserFact]
    public async Task The_levels_do_the_same_from_the_package_once_published()
    {
        var user = Samples.Copy("Levels");
        _ = user.Run("publish", "Levels", "-o", "site").Clean;
        Assert.True(File.Exists(user.Folder["site/wwwroot/bundles/p-home.en.css.br"]));
        Assert.False(Directory.Exists(user.Folder["site/common.blocks"]));
        Assert.False(Directory.Exists(user.Folder["Levels/wwwroot"]));

        using var server = new Server(user.Folder["site"], "Levels.dll");
        await CheckLevels(server);
    }

    private static async Task CheckLevels(Server server)
    {
        await using var browser = await Browser.Open(await server.Url("/"));
        await browser.ExpectStyle(".w-app__menu", "display", "flex");
        await browser.ExpectStyle(".quote", "quotes", "\"“\" \"”\"");
        Assert.Matches(
            @"^bundles/p-home\.en\.\w+\.css$",
            await browser.Page.GetAttributeAsync("link[rel=stylesheet]", "href")
        );
        Assert.True(await browser.Page.EvaluateAsync<bool>("() => document.images[0].naturalWidth > 0"));
        Assert.DoesNotContain("icon", await server.Get("/bundles/p-home.en.css"));

        await browser.Page.GetByText("Deutsch").ClickAsync();
        await browser.ExpectStyle(".quote", "quotes", "\"„\" \"“\"");
        var image = await browser.Page.RunAndWaitForResponseAsync(
            () => browser.Page.GetByText("Profile").ClickAsync(),
            "**/*.svg"
        );
        await browser.ExpectStyle(".quote", "font-size", "32px");
        Assert.Equal("image/svg+xml", image.Headers["content-type"]);
        Assert.Empty(browser.FailedRequests);
    }
}
