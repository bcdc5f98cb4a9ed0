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
    [InlineData("Library", "<p class='collapse [|side__bar|]'>")]
    [InlineData("Exe", "<p class='[|collapse|] [|side__bar|]'>")]
    public void A_library_may_count_on_its_apps_framework(string outputType, string markup) =>
        new Project()
            .Set($"OutputType={outputType}")
            .With("Sidebar.razor.css", ".collapse, .side, .side__bar {}")
            .With("Sidebar.razor", "<a></a>")
            .With("Grid.razor", markup)
            .Build()
            .AssertMarks("BEM104");

    [Fact]
    public void A_class_is_reported_once_for_a_file_with_the_count() =>
        Assert.EndsWith(
            "This file writes it 3 times.",
            Assert.Single(Check("<p class='[|badge__icon|]'><p class='badge__icon'><p class='badge__icon'>"))
        );

    [Theory]
    [InlineData("Pill.razor", "<Badge Class='@Class' />", "badge--big")]
    [InlineData("Pill.razor", "@inherits Badge", "badge--big")]
    [InlineData("Pill.razor", "<Chip Class='@Class' />", "badge--big")]
    [InlineData("Pill.cs", "class Pill : Badge { }", "badge--big")]
    [InlineData("Pill.razor", "<i class='@Class'><Pill /></i>", "[|badge--big|]")]
    public void A_component_may_hand_a_class_on_to_its_owner(string file, string text, string name) =>
        new Project()
            .With("Badge.razor.css", ".badge, .badge--big {}")
            .With("Badge.razor", "<b class='badge @Class'></b>")
            .With("Chip.razor", "<Badge Class='@Class' />")
            .With(file, text)
            .With("Home.razor", $"<Pill Class='{name}' />")
            .Build()
            .AssertMarks("BEM104");

    [Theory]
    [InlineData("css/theme.css", "[|badge__icon|] [|shared--local|]")]
    [InlineData("Shop.styles.css", "[|badge__icon|] [|shared--local|]")]
    [InlineData("https://example.org/kit.css", "[|badge__icon|] [|shared--local|]")]
    public void A_gap_does_not_cover_the_parts_of_an_own_block(string url, string names) =>
        Assert.NotEmpty(Check($"<link rel='stylesheet' href='{url}'><p class='{names}'>"));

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
