namespace BemGen.Core.Tests.Checks;

public class NeedsCompilerTests
{
    [Theory]
    [InlineData(".a { [|&--#{elsewhere(1)}|] { top: 0 } }")]
    [InlineData("[|.#{$unknown}__b|] { top: 0 }")]
    [InlineData("@each $n in $unknown { [|.a--#{$n}|] { top: 0 } }")]
    [InlineData(".a { @include from-a-package(x) { [|&--b|] { top: 0 } } }")]
    public void A_selector_that_cannot_be_resolved_is_reported(string scss) =>
        Assert.Contains("compiled CSS", Assert.Single(Project.Scss(scss).Build().AssertMarks("BEM004")));

    [Theory]
    [InlineData(".a { &-- { &big { top: 0 } } }")]
    [InlineData(".a { top: elsewhere(1); #{$side}: 0 }")]
    [InlineData("@mixin e($n) { &__#{$n} { top: 0 } }")]
    [InlineData("/* bem-ignore */ .#{$unknown} { top: 0 }")]
    public void These_lose_no_class(string scss) => Assert.Empty(Project.Scss(scss).Build().AssertMarks("BEM004"));

    [Fact]
    public void The_compiled_CSS_settles_it() =>
        Assert.Empty(Project.Scss(".#{$unknown} { top: 0 }").With("app.css", ".a {}").Build().AssertMarks("BEM004"));
}
