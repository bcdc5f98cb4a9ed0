namespace BemGen.Core.Tests.Checks;

public class OutOfScopeTests
{
    [Theory]
    [InlineData("<p class='[|badge|]'>")]
    [InlineData("<p class='@(on ? \"[|badge__icon|]\" : \"\")'>")]
    [InlineData("<p class='@[|Bem.Badge|].Big()'>")]
    [InlineData("<p class='@Bem.Shared.Mix([|Bem.Badge.Icon|])'>")]
    [InlineData("<p class='@Bem.Shared.[|Local|](on)'>")]
    [InlineData("<Badge><b class='[|badge__icon|]'></b></Badge>")]
    public void Another_components_class_is_reported(string markup) =>
        Assert.Contains("only in Ui/Badge.razor.css", Assert.Single(Check(markup)));

    [Theory]
    [InlineData("<p class='badge__text @Bem.Badge.Text'>")]
    [InlineData("<p class='shared @Bem.Shared'>")]
    [InlineData("<p class='own'>")]
    [InlineData("<p class='theme-dark'>")]
    [InlineData("<p class='nav-item'>")]
    [InlineData("<Ui.Badge class='badge--big' />")]
    [InlineData("<link rel='stylesheet' href='https://example.org/kit.css'><p class='top-row'>")]
    public void A_class_that_can_reach_the_element_is_left_alone(string markup) => Assert.Empty(Check(markup));

    [Theory]
    [InlineData(30, "<p class='collapse nav-item [|side-bar|]'>")]
    [InlineData(5, "<p class='[|collapse|] [|nav-item|] [|side-bar|]'>")]
    public void A_library_may_count_on_its_apps_framework(int utilities, string markup) =>
        new Project()
            .With("Sidebar.razor.css", ".collapse, .nav-item, .side-bar {}")
            .With(
                "Sidebar.razor",
                string.Concat(Enumerable.Range(0, utilities).Select(i => $"<a class='nav-link mt-{i}'></a>"))
            )
            .With("Grid.razor", markup)
            .Build()
            .AssertMarks("BEM104");

    private static string[] Check(string markup) =>
        Project
            .Css(".shared {}")
            .With("wwwroot/lib/kit.css", ".nav-item {}")
            .With(
                "Ui/Badge.razor.css",
                ".badge, .badge--big, .badge__icon, .shared, .shared--local, .own, .nav-item, .top-row {} ::deep .badge__text {} .theme-dark .badge {}"
            )
            .With("Ui/Badge.razor", "<b class='badge @Bem.Badge.Icon'></b>")
            .With("Home.razor.css", ".own {}")
            .With("Home.razor", markup)
            .Build()
            .AssertMarks("BEM104");
}
