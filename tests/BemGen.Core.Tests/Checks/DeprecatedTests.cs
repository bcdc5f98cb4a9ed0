namespace BemGen.Core.Tests.Checks;

public class DeprecatedTests
{
    [Theory]
    [InlineData("A.razor", "<p class='[|box|] box--wide'>", "'box' is deprecated: Use card.")]
    [InlineData(
        "A.razor",
        "<p class='[|box__title|]'>",
        "'box__title' belongs to 'box', which is deprecated: Use card."
    )]
    [InlineData("a.js", "log('box'); $('.[|box|]')", "'box' is deprecated: Use card.")]
    public void A_literal_gets_the_reason(string file, string text, string message) =>
        Assert.Equal(
            [message],
            Project
                .Css("/** @deprecated Use card. */ .box {} .box--wide, .box__title {}")
                .With(file, text)
                .Build()
                .AssertMarks("BEM109")
        );
}
