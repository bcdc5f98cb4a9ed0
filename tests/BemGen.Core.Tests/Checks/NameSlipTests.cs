namespace BemGen.Core.Tests.Checks;

public class NameSlipTests
{
    private const string Tokens =
        ":root { --color-danger: red; --space-2: 0; --gap: 0 } @keyframes fade-in {} @keyframes easeIn {}";

    [Theory]
    [InlineData("b.css", ".a { color: var([|--color-dangr|]) }", "--color-danger")]
    [InlineData("b.css", ".a { top: var([|--space2|]) }", "--space-2")]
    [InlineData("b.css", ".a { animation: 1s ease-in [|fadeIn|] }", "fade-in")]
    [InlineData("b.scss", ".a { [|--card-acent|]: red; color: var(--card-accent, blue) }", "--card-accent")]
    [InlineData("A.razor", "<p style=\"[|--color-dnager|]: red\"></p>", "--color-danger")]
    [InlineData("wwwroot/a.js", "a.style.setProperty('[|--color-dangr|]', 'red')", "--color-danger")]
    public void A_slip_names_what_was_meant(string file, string text, string meant) =>
        Assert.Contains(
            $"'{meant}'?",
            Assert.Single(Project.Css(Tokens).With(file, text).Build().AssertMarks("BEM111"))
        );

    [Theory]
    [InlineData("b.css", ".a { color: var(--from-a-theme); top: var(--space-3); left: var(--_gap) }")]
    [InlineData("b.css", "/* var(--color-dangr) */ .a { color: var(--color-dangr, var(--color-danger)) }")]
    [InlineData("b.css", "/* bem-ignore */ .a { color: var(--color-dangr) }")]
    [InlineData("b.css", ":root { --color-dinger: red }")]
    [InlineData("b.scss", ".a { --color-#{$name}: red; color: var(--color-dangr) }")]
    [InlineData("A.razor", "<p style=\"color: var(--color-dangr)\"></p> @code { string name = \"--color-dangr\"; }")]
    public void What_may_be_meant_is_left_alone(string file, string text) =>
        Assert.Empty(Project.Css(Tokens).With(file, text).Build().AssertMarks("BEM111"));

    [Fact]
    public void Properties_that_want_one_name_are_both_reported() =>
        Assert.All(Project.Css(":root { [|--a-b|]: 0; [|--aB|]: 0 }").Build().AssertMarks("BEM002"), message =>
            Assert.Contains("'AB__a_b' and 'AB__aB'", message)
        );
}
