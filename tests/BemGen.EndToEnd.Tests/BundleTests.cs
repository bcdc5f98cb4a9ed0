namespace BemGen.EndToEnd.Tests;

public class BundleTests
{
    private const string Bundle =
        Consumer.Package + "\n<ItemGroup><BemBundle Include=\"bundles/site.css\" Entries=\"card\" /></ItemGroup>";
    private const string Skipped = "Skipping target \"WriteBemBundles\" because all output files are up-to-date";

    private readonly Consumer _user = new Consumer()
        .Project("Kit", ".Razor", Bundle)
        .With("Kit/common.blocks/card/card.css", ".card { background: url(card.svg) }")
        .With("Kit/common.blocks/card/card.svg", "<svg/>");

    [Fact]
    public void The_task_runs_again_only_after_a_change()
    {
        var output = _user.Folder["Kit/obj/Debug/net10.0/BemGen.bundles/wwwroot/bundles/site.css"];
        bool Ran() => !_user.Run("build", "Kit", "-v:n").Clean.Contains(Skipped);
        Assert.True(Ran());
        Assert.False(Ran());

        _user.With("Kit/common.blocks/card/card.css", ".card { top: 1px }");
        Assert.True(Ran());
        Assert.Contains("top: 1px", File.ReadAllText(output));

        _user.With("Kit/common.blocks/card/card@common.css", ".card { top: 2px }");
        File.SetLastWriteTime(_user.Folder["Kit/common.blocks/card/card@common.css"], DateTime.Now.AddDays(-1));
        Assert.True(Ran());
        Assert.Contains("top: 2px", File.ReadAllText(output));

        File.Delete(output);
        Assert.True(Ran());
        Assert.False(Ran());
    }

    [Fact]
    public async Task A_librarys_bundle_is_served_under_content()
    {
        _user
            .Project("App", ".Web", """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("App/Program.cs", "var app = WebApplication.Create(args); app.MapStaticAssets(); app.Run();");
        using var server = new Server(_user.Folder["App"], "run", "--", "--environment", "Development");
        var css = await server.Get("/_content/Kit/bundles/site.css");
        Assert.Equal("<svg/>", await server.Get("/_content/Kit/bundles/" + css.Split('"')[1]));
    }

    [Fact]
    public void A_librarys_package_holds_its_bundle()
    {
        _ = _user.Run("pack", "Kit", "-o", "feed").Clean;
        using var package = System.IO.Compression.ZipFile.OpenRead(_user.Folder["feed/Kit.1.0.0.nupkg"]);
        Assert.NotNull(package.GetEntry("staticwebassets/bundles/site.css"));
    }

    [Fact]
    public void A_wrong_entry_is_reported_at_its_line_of_the_project() =>
        Assert.Contains(
            "Kit.csproj(4,1): error BEM201",
            Assert.Single(_user.Project("Kit", ".Razor", Bundle.Replace("card", "crad")).Run("build", "Kit").Reports)
        );
}
