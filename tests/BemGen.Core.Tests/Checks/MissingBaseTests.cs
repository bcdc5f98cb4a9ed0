namespace BemGen.Core.Tests.Checks;

public class MissingBaseTests
{
    [Theory]
    [InlineData("<p class='[|card--wide|]'>", "card")]
    [InlineData("<p class='other [|card--wide|] card--flat'>", "card")]
    [InlineData("<p class='card [|card__title--big|]'>", "card__title")]
    [InlineData("<p class='[|card--wide|] card__title'>", "card")]
    public void A_modifier_alone_is_reported(string markup, string missing) =>
        Assert.EndsWith($"Add '{missing}'.", Assert.Single(Check(markup)));

    [Theory]
    [InlineData("<p class='card--wide card'>")]
    [InlineData("<p class='bare--wide'>")]
    [InlineData("<p class='@Base card--wide'>")]
    [InlineData("<Card class='card--wide' />")]
    [InlineData("<p class='card__titel card__title--big'>")]
    public void These_are_left_alone(string markup) => Assert.Empty(Check(markup));

    private static string[] Check(string markup) =>
        Project
            .Css(".card, .card--wide, .card--flat, .card__title, .card__title--big, .bare--wide {}")
            .With("Home.razor", markup)
            .Build()
            .AssertMarks("BEM102");
}
