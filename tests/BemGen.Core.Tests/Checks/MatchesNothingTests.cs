namespace BemGen.Core.Tests.Checks;

public class MatchesNothingTests
{
    private const string Form =
        "<form class='signup' id='a'><InputText /><label class='@Kind'>A</label><b class='x'></b></form>";

    [Theory]
    [InlineData("[|.signup input|] {}", "it fits <InputText>, which renders elements of its own")]
    [InlineData("b, [|:root|] {}", "global stylesheet")]
    [InlineData("[|body ::deep p|] {}", "global stylesheet")]
    [InlineData("[|b.y|] {}", "writes no such element")]
    [InlineData("[|form#b:hover|] {}", "writes no such element")]
    public void The_cause_is_told(string css, string words) => Assert.Contains(words, Assert.Single(Check(Form, css)));

    [Fact]
    public void A_class_that_a_component_gets_is_told_from_one_that_is_missing() =>
        Assert.Contains(
            "it fits <InputText>, which renders elements of its own",
            Assert.Single(Check("<form><InputText class='wide' /></form>", "[|.wide|] {}"))
        );

    [Theory]
    [InlineData(
        Form,
        ".dark .signup, .signup ::deep input, ::deep a, label.any, *, #a, b:not(.y)::before, :is(b, i) {}"
    )]
    [InlineData(Form, "@keyframes a { from {} } /* bem-ignore */ i {}")]
    [InlineData("<p @attributes='Rest'></p>", "p.a#b {}")]
    [InlineData("<p></p><script>p.classList.add('open')</script>", "p.open {}")]
    [InlineData("<div><p class='", "i {}")]
    [InlineData("<div><p></p>", "i {}")]
    public void What_may_match_is_left(string markup, string css) => Assert.Empty(Check(markup, css));

    [Fact]
    public void In_Sass_a_rule_that_only_nests_needs_no_element() =>
        Assert.Single(
            new Project()
                .With("A.razor", "<p class='a__b'></p>")
                .With("A.razor.scss", ".a { &__b { top: 0 } [|&__c|] { top: 0 } }")
                .Build()
                .AssertMarks("BEM010")
        );

    private static string[] Check(string markup, string css) =>
        new Project().With("A.razor", markup).With("A.razor.css", css).Build().AssertMarks("BEM010");
}
