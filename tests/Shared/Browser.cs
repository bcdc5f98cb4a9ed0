using Microsoft.Playwright;

namespace BemGen.Tests;

/// <summary>A page in headless Chromium, which notes every request that fails.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser chromium, IPage page) : IAsyncDisposable
{
    private static readonly string[] Names =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe",
        "msedge.exe",
    ];

    public static string? Executable { get; } =
        Environment.GetEnvironmentVariable("BEMGEN_BROWSER") ?? Programs.Find(Names);

    public IPage Page => page;

    public List<string> FailedRequests { get; } = [];

    public static async Task<Browser> Open(string url)
    {
        var playwright = await Playwright.CreateAsync();
        var chromium = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Executable,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
        var browser = new Browser(playwright, chromium, await chromium.NewPageAsync());
        Assertions.SetDefaultExpectTimeout(30_000);
        browser.Page.RequestFailed += (_, request) => browser.FailedRequests.Add(request.Url);
        browser.Page.Response += (_, response) =>
            browser.FailedRequests.AddRange(response.Status >= 400 ? [response.Url] : []);
        await browser.Page.GotoAsync(url);
        return browser;
    }

    public Task ExpectStyle(string selector, string property, string value) =>
        Assertions.Expect(page.Locator(selector).First).ToHaveCSSAsync(property, value);

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}
