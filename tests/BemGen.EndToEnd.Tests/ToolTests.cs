using System.Text.RegularExpressions;

namespace BemGen.EndToEnd.Tests;

public partial class ToolTests
{
    [Theory]
    [InlineData("Storefront", "Components/Slips.razor", "button__icno button--size_s button--size_l")]
    [InlineData("RazorPages", "Pages/Slips.cshtml", "notice--tone_dnager notice--tone_danger")]
    [InlineData("Levels", "Components/Slips.razor", "w-app__mneu")]
    public void Check_reports_what_the_build_does(string sample, string file, string classes)
    {
        var user = Samples.Copy(sample);
        Assert.Empty(InstalledTool.Run(user.Folder[sample], "check").Reports);

        user.With($"{sample}/{file}", $"<p class=\"{classes}\"></p>")
            .With($"{sample}/wwwroot/faults.css", ".a__b__c, .task-2, .task2 { &__x { top: 0 } }")
            .With($"{sample}/wwwroot/faults.js", $"e.classList.add('{classes.Split(' ')[0]}')")
            .With($"{sample}/.globalconfig", "is_global = true\ndotnet_diagnostic.BEM006.severity = warning");
        // The build restores. Before that, check cannot know which classes a package uses.
        var build = user.Run("build", sample);
        var check = InstalledTool.Run(user.Folder[sample], "check");

        Assert.Equal(1, check.ExitCode);
        Assert.Contains(check.Reports, report => report.Contains("BEM101"));

        // Only the tool reads packages, so it is sure of more unused classes.
        Assert.Empty(Comparable(build).Except(Comparable(check)));
        Assert.All(Comparable(check).Except(Comparable(build)), report => Assert.Contains("BEM006", report));
    }

    [Fact]
    public void A_project_says_the_same_after_it_is_migrated_and_renamed()
    {
        const string Program = """
            using Microsoft.AspNetCore.Components.Web;
            var services = WebApplication.Create().Services;
            var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
            Console.Write(await renderer.Dispatcher.InvokeAsync(
                async () => (await renderer.RenderComponentAsync<App.Home>()).ToHtmlString()));
            """;
        var user = new Consumer()
            .Project("App", ".Web")
            .With("App/Program.cs", Program)
            .With("App/app.scss", ".card { top: 0; &--wide { top: 0 } &__title { top: 0 } }")
            .With(
                "App/Home.razor",
                """<p class="card @(1 < 2 ? "card--wide" : "")"><b class="card__title x"></b></p>"""
            );

        Assert.Equal(0, InstalledTool.Run(user.Folder["App"], "migrate").ExitCode);
        Assert.Equal(0, InstalledTool.Run(user.Folder["App"], "rename", "card__title", "card__head").ExitCode);

        Assert.Contains("@Bem.Card.Head.Mix(\"x\")", File.ReadAllText(user.Folder["App/Home.razor"]));
        Assert.Equal(
            """<p class="card card--wide"><b class="card__head x"></b></p>""",
            user.Run("run", "--project", "App").Clean
        );
    }

    private static string[] Comparable(Outcome outcome) =>
        [
            .. outcome
                .Reports.Select(report => FolderOrProject().Replace(report, ""))
                .Select(report => UnusedMessage().Replace(report, "BEM006: $1"))
                .Order(StringComparer.Ordinal),
        ];

    // Each says where it searched: the build in its project, and the tool in the repository. The class must agree.
    [GeneratedRegex("BEM006: [^']*('[^']*').*")]
    private static partial Regex UnusedMessage();

    [GeneratedRegex(@"^[^(]*[/\\]| \[[^\]]*\.csproj\]$")]
    private static partial Regex FolderOrProject();
}
