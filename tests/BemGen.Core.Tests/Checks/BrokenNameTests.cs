namespace BemGen.Core.Tests.Checks;

public class BrokenNameTests
{
    [Theory]
    [InlineData(".a_b {}", "<p class='a_b'>", true)]
    [InlineData(".a_b {}", "<p class='other'>", false)]
    [InlineData(".a__b__c {}", "<p class='a'>", true)]
    [InlineData(".a__b__c {}", "<p class='@Bem.A.BC'>", true)]
    [InlineData(@".app-\!-wide {}", "<p class='app-!-wide'>", false)]
    public void Only_a_name_that_the_project_coined_is_reported(string css, string markup, bool isReported) =>
        Assert.Equal(isReported, Project.Css(css).With("Home.razor", markup).Build().Warnings.Any());

    [Theory]
    [InlineData(".zoom, .zoom__image--wide--blank {}", false)]
    [InlineData(".zoom, .zoom__image--wide {}", true)]
    public void A_skin_follows_the_naming_of_its_vendor(string vendors, bool isReported) =>
        Assert.Equal(
            isReported,
            Project
                .Css(".zoom__caption__center {}")
                .With("wwwroot/vendor/zoom.css", vendors)
                .With("Home.razor", "<p class='zoom__caption__center'>")
                .Build()
                .Warnings.Any()
        );

    [Theory]
    [InlineData(".card, [|.card_big|] {}", "<p class='card card_big'>", "card--big")]
    [InlineData(".card, [|.card_big|] {}", "<p class='@Base card_big'>", "card--big")]
    [InlineData(".card, [|.card_image|] {}", "<p class='card'><img class='card_image'>", "card__image")]
    [InlineData(".card, [|.card_top_image|] {}", "<img class='card_top_image'>", "card__top-image")]
    [InlineData(".card, [|.card__top_image|] {}", "<img class='card__top_image'>", "card__top-image")]
    [InlineData("[|.post_body|] {}", "<p class='post_body'>", "post-body")]
    public void A_class_that_stands_without_a_base_is_not_made_a_modifier(string css, string markup, string proposal) =>
        Assert.Contains(
            $"Rename it to '{proposal}'",
            Assert.Single(Project.Css(css).With("Home.razor", markup).Build().AssertMarks("BEM001"))
        );

    [Theory]
    [InlineData(".tab[|.-open|] {}", "starts with '-'. Rename it to 'is-open', or add '-' to BemStatePrefix")]
    [InlineData(".tab[|.__open|] {}", "has an empty part. Rename it to 'is-open', or add '__' to BemStatePrefix")]
    [InlineData(".tab[|._open|], .is-open {}", "Add '_' to BemStatePrefix")]
    [InlineData(".tab [|.__title|] {}", "Rename it to 'title'.")]
    public void A_marked_word_beside_a_class_is_taken_for_a_state(string css, string advice) =>
        Assert.Contains(advice, Assert.Single(Project.Css(css).Build().AssertMarks("BEM001")));

    [Fact]
    public void A_file_in_another_convention_is_reported_once()
    {
        var css = string.Join(", ", Enumerable.Range(0, 11).Select(i => $".b{i}_on")) + " {}";

        Assert.Contains(
            "So do 10 more",
            Assert.Single(Project.Css(css).Build().Reports, report => report.Id == "BEM001").Message
        );
    }

    [Theory]
    [InlineData("card__head__title", "is an element of an element", "'card__head-title'")]
    [InlineData("card--big__title", "has an element after a modifier", "'card__title--big'")]
    [InlineData("card__", "has an empty part", "the form block__element--modifier")]
    [InlineData("card__--big", "has an empty part", "'card--big'")]
    [InlineData("__title", "has an empty part", "'title'")]
    [InlineData("_card--big", "starts with '_'", "'card--big'")]
    [InlineData("card--size--l", "has more than one modifier", "'card--size-l'")]
    [InlineData("menu_size_l", "has the character '_'", "'menu--size_l', or set Naming to origin")]
    [InlineData(@"w-1\/2", "has the character '/'", "'w-1-2'")]
    [InlineData(@"md\:a__b__c", "is an element of an element", "'md:a__b-c'")]
    [InlineData("меню", "has the character 'м'", "the form block__element--modifier")]
    public void The_message_has_the_cause_and_a_way_out(string name, string cause, string wayOut)
    {
        var message = Assert.Single(Project.Css($"[|.{name}|] {{}} .{name}:hover {{}}").Build().AssertMarks("BEM001"));
        Assert.Contains(cause, message);
        Assert.Contains(wayOut, message);
    }

    [Theory]
    [InlineData(".card__title--size_l, .Card, .h1, .is-open {}")]
    [InlineData(@".card--wide\@md {}")]
    [InlineData(@".md\:card--wide, .dark\:hover\:card {}")]
    [InlineData(".cds--btn--primary {}", "Prefix=cds--")]
    [InlineData(".menu__item_size_l {}", "Naming=origin")]
    [InlineData(".Tabs-Tab_pin_round-brick {}", "Naming=react")]
    [InlineData(".меню__пункт {}", @"WordPattern=\p{L}+")]
    [InlineData(".a__b__c {}", "Lint=false")]
    [InlineData(".tab.-open, .tab.__wide {}", "StatePrefix=- __")]
    [InlineData("/* bem-ignore */ .a__b__c, .d__e__f {}")]
    [InlineData(".a__b__c {} /* bem-ignore-file */")]
    public void These_are_no_fault(string css, params string[] settings) =>
        Assert.Empty(Project.Css(css).Set(settings).Build().AssertMarks("BEM001"));

    [Fact]
    public void An_ignore_comment_reaches_one_rule() =>
        Assert.Single(Project.Css("/* bem-ignore */ .a__b__c {} [|.d__e__f|] {}").Build().AssertMarks("BEM001"));

    [Fact]
    public void Other_peoples_files_are_left_alone_unless_asked_for() =>
        Assert.Single(
            new Project()
                .With("wwwroot/lib/a.css", ".a__b__c {}", "Catalog=Bem")
                .With("wwwroot/lib/b.css", "[|.a__b__c|] {}", "Lint=true")
                .Build()
                .AssertMarks("BEM001")
        );

    [Theory]
    [InlineData("Styles/app.css")]
    [InlineData("wwwroot/app.css")]
    public void Of_a_source_and_its_compiled_CSS_the_source_is_underlined_as_typed(string compiled) =>
        Assert.Single(
            new Project()
                .With("Styles/app.scss", ".a__b { [|&__c|] { top: 0 } }")
                .With(compiled, ".a__b__c { top: 0 }")
                .Build()
                .AssertMarks("BEM001")
        );

    [Fact]
    public void A_pattern_that_backtracks_without_end_is_given_up() =>
        Assert.Contains(
            "WordPattern takes too long",
            Assert.Single(
                Project
                    .Css($"[|.{new string('a', 60)}b|] {{}} .{new string('a', 61)}b {{}}")
                    .Set("WordPattern=(?=a)(a|aa)+")
                    .Build()
                    .AssertMarks("BEM003")
            )
        );
}
