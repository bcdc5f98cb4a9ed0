namespace BemGen.Tool.Tests.Commands;

/// <summary>Strict mode, and the CSS that only evaluating a project shows.</summary>
public class SightTests
{
    [Fact]
    public void With_a_baseline_strict_mode_speaks_only_of_a_class_that_newly_lacks_a_rule()
    {
        var site = new Site().With("a.css", ".lede { top: 0 }").With("A.razor", "<p class=\"lede plain\"></p>");
        site.Run("baseline", "--strict").AssertExit(0);
        site.With("B.razor", "<p class=\"plain\"><b class=\"plain\"></b></p>").Run("check", "--strict").AssertExit(0);

        Assert.Contains("BEM110: 'lede'", site.With("a.css", "").Run("check", "--strict").AssertExit(1).Output);
    }

    [Theory]
    [InlineData("""<Content Include="../Common/extra.css" Link="wwwroot/extra.css" />""", "", 0)]
    [InlineData("", "export default { build: { outDir: '../Café shop/wwwroot' } }", 0)]
    [InlineData("", "export default { build: { outDir: '../Other/wwwroot' } }", 1)]
    public void A_stylesheet_beside_the_project_counts_only_if_it_reaches_the_page(
        string item,
        string config,
        int exitCode
    ) => Beside(item, config).Run("check").AssertExit(exitCode);

    [Fact]
    public void A_link_to_the_projects_own_bundle_is_in_sight() =>
        Assert.DoesNotContain(
            "Not seen",
            new Site("""<ItemGroup><BemBundle Include="bundles/site.css" /></ItemGroup>""")
                .With("A.razor", "<link rel=\"stylesheet\" href=\"bundles/site.css\">")
                .Run("check")
                .Error
        );

    [Theory]
    [InlineData("net10.0", "error BEM101")]
    [InlineData("net48", "warning BEM101")]
    public void Warnings_are_errors_only_where_the_build_would_give_them(string framework, string printed) =>
        Assert.Contains(
            printed,
            new Site(
                $"<PropertyGroup><TargetFramework>{framework}</TargetFramework><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>"
            )
                .With("a.css", ".card__title {}")
                .With("A.razor", "<p class=\"card__titel\"></p>")
                .Run("check")
                .Output
        );

    private static Site Beside(string item, string config) =>
        new Site($"<ItemGroup>{item}</ItemGroup>")
            .With("a.css", ".menu, .menu__item { top: 0 }")
            .With("A.razor", "<p class=\"menu__extra\"></p>")
            .With("../Common/extra.css", ".menu__extra { top: 0 }")
            .With("../Common/package.json", "{}")
            .With("../Common/vite.config.ts", config);
}
