using CsCheck;

namespace BemGen.EndToEnd.Tests;

public class DesignSystemTests
{
    private const string First = """
        :root { --kit-accent: rgb(1, 2, 3) }
        .chip { color: var(--kit-accent) }
        .chip--plain { outline-offset: 3px }
        """;

    private const string Second = """
        :root { --kit-accent: rgb(1, 2, 3) }
        .chip { color: var(--kit-accent) }
        .chip--flat { outline-offset: 3px }
        /** @deprecated Use .chip--flat. */
        .chip--plain { outline-offset: 9px }
        """;

    [BrowserFact]
    public async Task An_app_follows_a_packed_library_to_its_next_version()
    {
        var user = new Consumer()
            .Project(
                "Kit",
                ".Razor",
                Consumer.Package
                    + "<PropertyGroup><BemCatalog>Ui</BemCatalog><BemAssets>svg</BemAssets></PropertyGroup>"
            )
            .With(
                "Kit/common.blocks/logo/logo.svg",
                """<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>"""
            )
            .With(
                "Shop/Program.cs",
                """
                var builder = WebApplication.CreateBuilder(args);
                builder.WebHost.UseStaticWebAssets();
                builder.Services.AddRazorComponents();
                var app = builder.Build();
                app.UseStaticFiles();
                app.MapGet("/", () => new Microsoft.AspNetCore.Http.HttpResults.RazorComponentResult<Shop.Home>());
                app.Run();
                """
            )
            .With(
                "Shop/Home.razor",
                """
                @using Kit.BemClasses
                <link rel="stylesheet" href="_content/Kit/kit.css" /><link rel="icon" href="data:," />
                <p id="literal" class="chip chip--plain">a</p>
                <p id="typed" class="@Ui.Chip.Plain()" style="@UiVars.KitAccent.Set("rgb(4, 5, 6)")">b</p>
                <img src="@UiAssets.LogoSvg" />
                """
            );

        // With the suffix, no public package of the same name can stand in for this one.
        Release(user, "1.0.0-local", First);
        _ = user.Run("build", "Shop").Clean;
        await ExpectPage(new Server(user.Folder["Shop"], "run", "--no-build", "--"));

        Release(user, "2.0.0-local", Second);
        Assert.Equal(
            ["BEM109", "CS0618"],
            user.Run("build", "Shop").Reports.Select(report => report.Split(": warning ")[1][..6]).Order()
        );
        _ = InstalledTool.Run(user.Folder["Shop"], "check", "--fix");
        _ = user.Run("publish", "Shop", "-o", "site").Clean;
        await ExpectPage(new Server(user.Folder["site"], "Shop.dll"));
    }

    [BrowserFact]
    public async Task A_value_that_is_set_stays_one_value()
    {
        string[] pieces =
        [
            ";",
            "!important",
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "\"",
            "'",
            "\\",
            "/*",
            "*/",
            "/",
            "*",
            "\n",
            "\r",
            " ",
            "url(",
            "URL( ",
            "\\75rl(",
            "red",
            "top:1px",
            "--x:1",
            "\0",
        ];
        List<string> styles = [];
        var (first, last) = (new BemVar("--first", ""), new BemVar("--last", ""));
        Seeded.Each(Seeded.OneOf(pieces).Array[1, 7], 20_000, chosen =>
            styles.Add(first.Set("a" + string.Concat(chosen)) + last.Set(1) + first.Set((int?)null))
        );
        Seeded.Each(Seeded.OneOf(pieces).Array[1, 7], 20_000, chosen =>
            styles.Add(first.Set($"url({string.Concat(chosen)})") + last.Set(1))
        );
        await using var browser = await Browser.Open("about:blank");

        var broken = await browser.Page.EvaluateAsync<string[]>(
            """
            json => JSON.parse(json).filter(text => {
              document.body.setAttribute("style", text);
              const { style } = document.body;
              return style.getPropertyValue("--last") !== "1" || style.getPropertyPriority("--first") || [...style].some(name => name !== "--first" && name !== "--last");
            })
            """,
            System.Text.Json.JsonSerializer.Serialize(styles)
        );

        Assert.Empty(broken);
    }

    private static void Release(Consumer user, string version, string css)
    {
        _ = user.With("Kit/wwwroot/kit.css", css).Run("pack", "Kit", $"-p:Version={version}", "-o", "feed").Clean;
        user.Project(
            "Shop",
            ".Web",
            Consumer.Package
                + $"""
                <ItemGroup><PackageReference Include="Kit" Version="[{version}]" /></ItemGroup>
                <PropertyGroup>
                  <RestoreAdditionalProjectSources>$(RestoreAdditionalProjectSources);../feed</RestoreAdditionalProjectSources>
                </PropertyGroup>
                """
        );
    }

    private static async Task ExpectPage(Server started)
    {
        using var server = started;
        await using var browser = await Browser.Open(await server.Url("/"));
        await browser.ExpectStyle("#literal", "outline-offset", "3px");
        await browser.ExpectStyle("#literal", "color", "rgb(1, 2, 3)");
        await browser.ExpectStyle("#typed", "outline-offset", "3px");
        await browser.ExpectStyle("#typed", "color", "rgb(4, 5, 6)");
        Assert.Equal(5, await browser.Page.EvaluateAsync<int>("() => document.images[0].naturalWidth"));
    }
}
