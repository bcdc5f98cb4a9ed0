namespace BemGen.Core.Tests.Checks;

public class UnreadableTests
{
    [Theory]
    [InlineData(".a {}\n[|/*|] open", "never closed")]
    [InlineData("[|/* bem-enum .a--b */|] .a--b {}", "one word as its key")]
    [InlineData("[|/* bem-enum v: a--b */|] .a--b {}", "starts with a dot")]
    [InlineData("[|/* bem-enum v: .a--primray */|] .a--primary {}", "Did you mean '.a--primary'?")]
    [InlineData("[|/* bem-enum v: .a--size-* */|] .a--big {}", "no modifier in the catalog 'Bem'")]
    [InlineData("[|/* bem-enum v: .a--x .b--y */|] .a--x, .b--y {}", "both 'a' and 'b'")]
    public void The_cause_is_named_even_without_lint(string css, string words) =>
        Assert.Contains(words, Assert.Single(Project.Css(css).Set("Lint=false").Build().AssertMarks("BEM003")));

    [Theory]
    [InlineData("")]
    [InlineData(".a { content: '/*' }")]
    [InlineData(".a { background: url(/*.png) }")]
    [InlineData("/* bem-enum v: .a--x, .a--y-* */ .a--x, .a--y-1 {}")]
    [InlineData("/* bem-enum v: .other--x */")]
    [InlineData("/* bem-ignore-file */ /* open")]
    public void These_are_left_alone(string css) =>
        Assert.Empty(Project.Css(css).With("b.css", ".other--x {}").Build().AssertMarks("BEM003"));
}
