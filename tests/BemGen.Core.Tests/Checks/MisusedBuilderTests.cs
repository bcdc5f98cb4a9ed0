namespace BemGen.Core.Tests.Checks;

public class MisusedBuilderTests
{
    [Theory]
    [InlineData("<p class='@Bem.Tile.[|Wide|]'>", "Wide()")]
    [InlineData("<p class='a @Bem.Tile.Image().[|Wide|]'>", "Wide()")]
    [InlineData("@code { string A => $\"a {Bem.Tile.[|Wide|]}\"; }", "Wide()")]
    [InlineData("<Kid Class='[|Bem.Tile.Wide()|]' />", "@Bem.Tile.Wide()")]
    [InlineData("<MudButton Class='[|Bem.Tile|]' />", "@Bem.Tile")]
    [InlineData("<p class='[|Bem.Tile|]'>", "@Bem.Tile")]
    [InlineData("<p class='@([|Bem.Tile.Wide() + Bem.Badge|])'>", "Bem.Tile.Wide().Mix(Bem.Badge)")]
    public void The_right_spelling_is_offered(string markup, string replacement)
    {
        var built = Build(markup);

        built.AssertMarks("BEM108");
        Assert.Equal(replacement, Assert.Single(built.Reports, report => report.Id == "BEM108").Finding.Replacement);
    }

    [Theory]
    [InlineData("<p class='@Bem.Tile.Image @Bem.Tile.Image()'>")]
    [InlineData("<Kid Of='Bem.Tile' /><BemTag Of='Bem.Tile' />")]
    [InlineData("<p class='@(Bem.Tile + \" \" + Bem.Badge) @(Bem.Tile + \"--wide\")'>")]
    [InlineData("<p class='@Apply(Bem.Tile.Wide)'> @code { Func<bool, object> f = Bem.Tile.Wide; }")]
    public void These_are_right(string markup) => Assert.Empty(Build(markup).AssertMarks("BEM108"));

    private static Checked Build(string markup) =>
        Project
            .Css(".tile, .tile--wide, .tile--image, .tile__image, .badge {}")
            .With(
                "Kid.razor",
                "@code { [Parameter] public string? Class { get; set; } [Parameter] public BemClass Of { get; set; } }"
            )
            .With("Home.razor", markup)
            .Build();
}
