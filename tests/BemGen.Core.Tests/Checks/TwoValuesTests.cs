namespace BemGen.Core.Tests.Checks;

public class TwoValuesTests
{
    [Theory]
    [InlineData("<p class='a a--size_s [|a--size_l|]'>", "size")]
    [InlineData("<Box Class='a--size_s @More [|a--size_l|]' />", "size")]
    [InlineData("<p class='@(on ? \"a--size_s [|a--size_l|]\" : \"\")'>", "size")]
    [InlineData("<p class='a a--primary [|a--danger|]'>", "variant")]
    public void The_second_value_is_reported(string markup, string key) =>
        Assert.Contains($"the key '{key}'", Assert.Single(Check(markup)));

    [Theory]
    [InlineData("<p class='a a--size_s a--size_s'>")]
    [InlineData("<p class='a a--size_s a--primary a--size'>")]
    [InlineData("<p class='a--size_s b--size_l'>")]
    [InlineData("<p class='a @(on ? \"a--size_s\" : \"a--size_l\")'>")]
    [InlineData("<p class='a @(s ? \"a--size_s\" : \"\") @(l ? \"a--size_l\" : \"\")'>")]
    public void These_are_left_alone(string markup) => Assert.Empty(Check(markup));

    private static string[] Check(string markup) =>
        Project
            .Css(
                "/* bem-enum variant: .a--primary .a--danger */ .a--size, .a--size_s, .a--size_l, .a--primary, .a--danger, .b--size_l {}"
            )
            .With("Home.razor", markup)
            .Build()
            .AssertMarks("BEM103");
}
