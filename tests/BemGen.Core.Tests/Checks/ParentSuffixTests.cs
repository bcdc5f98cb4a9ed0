namespace BemGen.Core.Tests.Checks;

public class ParentSuffixTests
{
    [Theory]
    [InlineData(".a { [|&__b|] { top: 0 } }")]
    [InlineData(".a { [|&--b|]:hover { top: 0 } }")]
    [InlineData(".a { @media print { .c [|&-b|] { top: 0 } } }")]
    public void A_suffix_in_plain_CSS_is_reported(string css) =>
        Assert.Contains("makes no class", Assert.Single(Project.Css(css).Build().AssertMarks("BEM005")));

    [Theory]
    [InlineData("a.css", ".a { &.b, &:hover, & c { content: '&__d' } }")]
    [InlineData("a.scss", ".a { &__b { top: 0 } }")]
    [InlineData("a.pcss", ".a { &__b { top: 0 } }")]
    public void Other_uses_of_the_parent_are_left_alone(string file, string text) =>
        Assert.Empty(new Project().With(file, text).Build().AssertMarks("BEM005"));
}
