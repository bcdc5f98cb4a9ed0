namespace BemGen.Core.Tests.Checks;

public class StaleIgnoreTests
{
    [Theory]
    [InlineData("A.razor", "[|@* bem-ignore *@|]<p class='card'>")]
    [InlineData("A.razor", "@* bem-ignore *@<p class='card card__old'>")]
    [InlineData("a.js", "[|// bem-ignore|]\n$('.card')")]
    [InlineData("b.css", "[|/* bem-ignore */|] .card {}")]
    [InlineData("b.css", "/* bem-ignore */ .spare {}")]
    [InlineData("b.scss", "// bem-ignore\n.card { &--#{f()} { top: 0 } }")]
    [InlineData("b.css", "/* bem-ignore-file */ .card {}")]
    public void Only_a_comment_that_silences_nothing_is_reported(string file, string text) =>
        Project
            .Css(".card, .card__title {}")
            .With("Home.razor", "<p class='card'>")
            .With(file, text)
            .Build()
            .AssertMarks("BEM011");
}
