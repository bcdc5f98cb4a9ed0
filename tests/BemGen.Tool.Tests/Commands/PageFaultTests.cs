namespace BemGen.Tool.Tests.Commands;

/// <summary>BEM113 and BEM114, which need a look at the whole project.</summary>
public class PageFaultTests
{
    private const string Page =
        "<html><head><link rel=\"stylesheet\" href=\"app.css\"></head><body class=\"page tile\"></body></html>";

    [Theory]
    [InlineData("@Bem.Page.Price", 1)]
    [InlineData("@Bem.Basket", 1)]
    [InlineData("@Bem.Page.Wide()", 1)]
    [InlineData("@Bem.Page.Title.ToString().Length", 0)]
    [InlineData("@* @Bem.Page.Price *@", 0)]
    public void A_typed_member_must_exist(string markup, int errors)
    {
        var site = new Site()
            .With("app.css", ".page, .page__title { top: 0 }")
            .With("A.razor", $"<p class=\"{markup}\"></p>");

        Assert.Equal(errors, site.Run("check").AssertExit(errors).Lines.Count(line => line.Contains("error BEM113")));
    }

    [Theory]
    [InlineData("B.razor", "<hr>", true)]
    [InlineData("wwwroot/app.css", "@import 'tiles.css'; .page { top: 0 }", false)]
    [InlineData("B.razor", "<link rel=\"stylesheet\" href=\"tiles.css\">", false)]
    [InlineData("B.razor", "<link rel=\"stylesheet\" href=\"@Theme\">", false)]
    [InlineData("bundle.json", "{ \"files\": [\"wwwroot/tiles.css\"] }", false)]
    public void A_stylesheet_with_used_classes_must_be_loaded(string file, string text, bool isReported)
    {
        var site = new Site("")
            .With("App.razor", Page)
            .With("wwwroot/app.css", ".page { top: 0 }")
            .With("wwwroot/tiles.css", ".tile { top: 0 }")
            .With(file, text);

        Assert.Equal(isReported, site.Run("check").Output.Contains("BEM114"));
    }

    [Fact]
    public void Scoped_css_needs_a_link_to_its_bundle()
    {
        var site = new Site("")
            .With("App.razor", Page)
            .With("wwwroot/app.css", ".page { top: 0 }")
            .With("App.razor.css", ".tile { top: 0 }");

        Assert.Contains("Shop.styles.css", Assert.Single(site.Run("check").Lines, line => line.Contains("BEM114")));
    }
}
