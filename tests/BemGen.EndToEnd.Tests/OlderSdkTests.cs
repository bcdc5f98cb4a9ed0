namespace BemGen.EndToEnd.Tests;

/// <summary>A user's first day on an older SDK, with that SDK's compiler, MSBuild and runtime.</summary>
public class OlderSdkTests
{
    private const string Slip = "warning BEM101: 'card__titel'";

    [OlderSdkFact(8)]
    public Task The_package_and_the_tool_work_on_SDK_8() => TryFirstDay(8);

    [OlderSdkFact(9)]
    public Task The_package_and_the_tool_work_on_SDK_9() => TryFirstDay(9);

    private static async Task TryFirstDay(int major)
    {
        var sdk = OlderSdk.Find(major)!;
        var bundle =
            """<ItemGroup><BemBundle Include="site.css" /></ItemGroup><PropertyGroup><BemAssets>svg</BemAssets></PropertyGroup>""";
        var user = new Consumer()
            .With("global.json", sdk.GlobalJson)
            .Project("App", ".Web", Consumer.Package + bundle, $"net{major}.0")
            .With("App/common.blocks/card/card.css", ".card--wide { top: 0 }")
            .With("App/common.blocks/card/card.svg", "<svg/>")
            .With("App/app.scss", ".card { &__title { top: 0 } }")
            .With("App/Card.razor", """<p class="@Bem.Card.Wide()"><b class="card__titel"></b></p>""")
            .With(
                "App/Program.cs",
                """
                var app = WebApplication.Create(args);
                app.UseStaticFiles();
                app.MapGet("/", () => $"{Bem.Card.Wide()} on .NET {Environment.Version.Major}");
                app.Run();
                """
            );
        var folder = user.Folder["App"];

        // No compiler server, which would outlive the test.
        var build = Dotnet.Run(sdk.Command(folder, "build", "--disable-build-servers"));
        Assert.True(build.ExitCode == 0, build.Output);
        Assert.Contains(Slip, Assert.Single(build.Reports));

        using (var server = new Server(sdk.Command(folder, "run", "--no-build", "--", "--environment", "Development")))
        {
            Assert.Equal($"card card--wide on .NET {major}", await server.Get("/"));
            Assert.Contains(".card--wide", await server.Get("/site.css"));
            Assert.Equal("<svg/>", await server.Get("/bem/card.svg"));
        }

        Assert.Equal(
            0,
            Dotnet
                .Run(sdk.Command(folder, "publish", "-c", "Debug", "-o", "../site", "--disable-build-servers"))
                .ExitCode
        );
        Assert.True(File.Exists(user.Folder["site/wwwroot/bem/card.svg"]));

        // SDK 8 has no --source, so a config file keeps the other feeds out.
        user.With(
            "tools.config",
            $"""<configuration><packageSources><add key="packed" value="{Consumer.Feed}" /></packageSources></configuration>"""
        );
        string[] package = ["BemGen.Tool", "--version", Consumer.Version, "--configfile", "tools.config"];
        _ = Dotnet.Run(sdk.Command(user.Folder.Path, ["tool", "install", .. package, "--tool-path", "tools"])).Clean;
        var check = sdk.Command(folder, "check");
        check.FileName = user.Folder["tools/bemgen"];
        Assert.Contains(Slip, Assert.Single(Dotnet.Run(check).Reports));
    }
}
