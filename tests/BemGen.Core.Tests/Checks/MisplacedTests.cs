namespace BemGen.Core.Tests.Checks;

public class MisplacedTests
{
    [Theory]
    [InlineData("button/__text/buton__text.css")]
    [InlineData("button/button__text.css")]
    [InlineData("reset.css")]
    public void A_stylesheet_that_does_not_fit_is_reported_and_still_read(string file)
    {
        var built = new Project().With($"blocks/{file}", "[||].kept {}").WithLevel("blocks").Build();
        Assert.Contains("block/__elem/--mod/block__elem--mod.css", Assert.Single(built.AssertMarks("BEM007")));
        Assert.Equal(["kept"], built.Classes());
    }

    [Theory]
    [InlineData("button/__text/button__text@touch.css")]
    [InlineData("button/photo of it.png")]
    [InlineData("button/button.tests/any.css")]
    public void Other_files_are_left_alone(string file) =>
        Assert.Empty(new Project().With($"blocks/{file}", "").WithLevel("blocks").Build().AssertMarks("BEM007"));
}
