namespace BemGen.Tests.Runtime;

public class SelectorTests
{
    [Theory]
    [InlineData("card card--wide", ".card.card--wide")]
    [InlineData("sm:p-2 w-1/2", @".sm\:p-2.w-1\/2")]
    [InlineData("2xl -1 - é", @".\32 xl.-\31 .\-.é")]
    [InlineData("", "")]
    public void A_selector_is_escaped_as_a_browser_would(string classes, string selector) =>
        Assert.Equal(selector, BemClass.Empty.Mix(classes).ToSelector());

    [Fact]
    public void Several_mixes_add_each_class_once()
    {
        Assert.Equal("card a b", new BemClass("card").Mix("a", null, "b a"));
        Assert.Equal("card card--wide a b", new BemBuilder("card").Mix("a", "b").Modifier("wide"));
        Assert.Equal("card", new BemClass("card").Mix("a", false));
    }
}
