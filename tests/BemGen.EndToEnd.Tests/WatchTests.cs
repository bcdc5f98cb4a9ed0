namespace BemGen.EndToEnd.Tests;

public class WatchTests
{
    private const string Css = "App/common.blocks/card/card.css";

    private readonly Consumer _user = new Consumer()
        .Project("App", ".Web", Consumer.Package + """<ItemGroup><BemBundle Include="site.css" /></ItemGroup>""")
        .With(
            "App/Program.cs",
            """
            var app = WebApplication.Create(args);
            app.MapStaticAssets();
            app.MapGet("/", () => Page.Text());
            app.MapGet("/page", () => Results.Content(
                "<html><head><link rel=stylesheet href=site.css></head><body><p class=plain>.</p></body></html>",
                "text/html"));
            app.Run();
            """
        )
        .With(Css, ".card--wide, .plain {}")
        .With("App/Page.cs", Page("Bem.Card.Wide().Mix(Bem.Plain)"));

    [Fact]
    public async Task A_new_modifier_and_a_new_element_work_without_a_restart()
    {
        using var server = await Watch();

        _user
            .With(Css, ".card--flat, .card--wide, .card__title, .plain {}")
            .With("App/Page.cs", Page("Bem.Card.Flat().Wide().Mix(Bem.Card.Title)"));
        await server.UntilServed("/", "card card--flat card--wide card__title");

        _user
            .With(Css, ".card--flat, .card--wide, .card__title--big, .plain--first {}")
            .With("App/Page.cs", Page("Bem.Plain.First().Mix(Bem.Card.Title.Big())"));
        await server.UntilServed("/", "plain plain--first card__title card__title--big");
        Assert.True(server.Starts == 1, server.Log);
    }

    [BrowserFact]
    public async Task Hot_Reload_brings_an_edit_of_a_level_to_the_open_page()
    {
        using var server = await Watch();
        await using var browser = await Browser.Open(await server.Url("/page"));
        await browser.ExpectStyle(".plain", "top", "auto");

        _user.With(Css, ".card--wide, .plain { top: 1px }");
        await browser.ExpectStyle(".plain", "top", "1px");
        Assert.True(server.Starts == 1, server.Log);
    }

    [Fact]
    public async Task Without_Hot_Reload_the_edit_is_served_after_a_restart()
    {
        using var server = await Watch("--no-hot-reload");
        var import = await server.Get("/site.css");

        _user.With(Css, ".card--wide, .plain { top: 1px }");
        await server.UntilServed("/" + import.Split('"')[1], "top: 1px");
    }

    private static string Page(string classes) => $"static class Page {{ public static string Text() => {classes}; }}";

    private async Task<Server> Watch(params string[] options)
    {
        var server = new Server(
            _user.Folder["App"],
            ["watch", "--non-interactive", .. options, "--", "--environment", "Development"]
        );
        try
        {
            await server.UntilServed("/", "card card--wide plain");
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }
}
