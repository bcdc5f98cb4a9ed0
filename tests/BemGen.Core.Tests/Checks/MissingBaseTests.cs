namespace BemGen.Core.Tests.Checks;

public class MissingBaseTests
{
    [Theory]
    [InlineData("<p class='[|card--wide|]'>", "card")]
    [InlineData("<p class='other [|card--flat|] card--wide'>", "card")]
    [InlineData("<p class='card [|card__title--big|]'>", "card__title")]
    [InlineData("<p class='[|card--wide|] card__title'>", "card")]
    [InlineData("""<p class='@(A ? "card card--wide" : "card")'></p><p class='[|card--wide|]'></p>""", "card")]
    public void A_modifier_alone_is_reported(string markup, string missing) =>
        Assert.EndsWith($"Add '{missing}'.", Assert.Single(Check(markup)));

    [Theory]
    [InlineData("<p class='card--wide card'>")]
    [InlineData("<p class='bare--wide'>")]
    [InlineData("<p class='@Base card--wide'>")]
    [InlineData("<Card class='card--wide' />")]
    [InlineData("<p class='card__titel card__title--big'>")]
    [InlineData("<p class='order__title card__title--big'>")]
    [InlineData("""<p class='@(A ? "card--wide" : "card")'></p><p class='card--wide'></p>""")]
    public void These_are_left_alone(string markup) => Assert.Empty(Check(markup));

    [Theory]
    [InlineData(".a { top: 0 } .a--b { top: 1px }", "<div class='a'><p class='a--b'></p></div>")]
    [InlineData(".a { top: 0; .a--b { top: 1px } }", "<p class='a--b'>")]
    [InlineData(".a, .a--b { top: 0 }", "<p class='a--b'>")]
    [InlineData(".a { top: 0 } .a--b { @extend .a; }", "<p class='a--b'>")]
    [InlineData("%x { top: 0 } .a { @extend %x; } .a--b { @extend %x; }", "<p class='a--b'>")]
    [InlineData(".a { top: 0 } .a--b__c { top: 1px }", "<p class='a--b__c'>")]
    [InlineData(".a { top: 0 } .other.a--b { top: 1px }", "<p class='other a--b'>")]
    [InlineData(".a { top: 0 } .a--b, .a--c { top: 1px }", "<hr class='a--b'><hr class='a--c'>")]
    [InlineData(".a { top: 0; &.a--b { top: 1px } }", "<div class='a'><p class='[|a--b|]'></p></div>")]
    public void The_project_shows_whether_a_modifier_belongs_with_its_base(string scss, string markup) =>
        Project.Scss(scss).With("Home.razor", markup).Build().AssertMarks("BEM102");

    [Theory]
    [InlineData("app.css", "top:0; left: 0; right: 0; color: blue", false)]
    [InlineData("app.scss", "top:0; left: 0; right: 0; color: blue", false)]
    [InlineData("app.less", "top:0; left: 0; right: 0; color: blue", false)]
    [InlineData("app.css", "top: 0; left: 0", true)]
    [InlineData("app.scss", "top: 1px; left: 1px; right: 1px; color: blue", true)]
    public void A_modifier_that_repeats_its_base_stands_by_itself(string file, string declarations, bool isReported) =>
        Assert.Equal(
            isReported,
            new Project()
                .With(file, $".a {{ top: 0; left: 0; right: 0; color: red }} .a--b {{ {declarations} }}")
                .With("Home.razor", "<p class='a--b'>")
                .Build()
                .Warnings.Any()
        );

    [Theory]
    [InlineData("<p class='menu-shadow menu--small'>")]
    [InlineData("<p class='menu-hook [|menu--small|]'>")]
    [InlineData("<p class='shadow [|menu--small|]'>")]
    public void A_part_that_is_named_after_the_base_may_borrow_its_modifier(string markup) =>
        Project
            .Css(".menu { top: 0 } .menu--small { left: 0 } .menu-shadow, .shadow { right: 0 }")
            .With("Home.razor", markup)
            .Build()
            .AssertMarks("BEM102");

    [Fact]
    public void A_block_whose_modifiers_mostly_stand_alone_gets_no_report() =>
        Assert.Empty(
            Project
                .Css(".gap {} .gap--s {} .gap--l {}")
                .With("Home.razor", "<hr class='gap--s'><hr class='gap--l'>")
                .Build()
                .Warnings
        );

    private static string[] Check(string markup) =>
        Project
            .Css(".card, .card__title {} .card--wide, .card__title--big, .bare--wide {} .card.card--flat {}")
            .With("Home.razor", markup)
            .Build()
            .AssertMarks("BEM102");
}
