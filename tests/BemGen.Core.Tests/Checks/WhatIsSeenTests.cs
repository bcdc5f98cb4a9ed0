namespace BemGen.Core.Tests.Checks;

public class WhatIsSeenTests
{
    [Fact]
    public void The_browser_finds_an_import_of_plain_css_beside_the_compiled_file() =>
        new Project()
            .With("Styles/site.scss", "@import 'fonts/icons.css';")
            .With("wwwroot/fonts/icons.css", ".glyph { top: 0 }")
            .With("A.razor", "<p class='glyph [|shiny|]'>")
            .Set("Strict=true")
            .Build()
            .AssertMarks("BEM110");

    [Fact]
    public void A_widgets_stylesheet_covers_only_its_own_prefix() =>
        new Project()
            .With(
                "A.razor",
                "<head><link rel='stylesheet' href='https://cdn.invalid/highlight.js/11/styles/dark.css'></head><p class='hljs-tag [|shiny|]'>"
            )
            .Set("Strict=true")
            .Build()
            .AssertMarks("BEM110");

    [Fact]
    public void Two_words_are_no_class_cut_in_two_where_that_class_stands_beside_them() =>
        Assert.Empty(
            Project
                .Css(".flex-wrap { top: 0 }")
                .With("A.razor", "<p class='flex wrap flex-wrap'>")
                .Build()
                .AssertMarks("BEM101")
        );

    [Fact]
    public void A_folder_is_no_copied_library_because_its_own_bundle_has_its_classes() =>
        new Project()
            .With("wwwroot/assets/site.scss", ".card, .card__title { top: 0 }")
            .With("wwwroot/assets/out/all.min.css", ".card,.card__title{top:0}")
            .With("wwwroot/assets/menu.scss", ".menu-a, .menu-b, .menu-c { top: 0 }")
            .With("wwwroot/assets/menu.js", "e.className = 'menu-a menu-b menu-c'")
            .With("A.razor", "<p class='card card__title [|card__gone|]'>")
            .Build()
            .AssertMarks("BEM101");

    [Fact]
    public void A_name_beside_the_class_that_it_resembles_is_no_slip() =>
        Assert.Empty(
            Project
                .Css(".shop-item__link { top: 0 }")
                .With("A.razor", "<p class='shop-ItemLink shop-item__link'>")
                .Build()
                .AssertMarks("BEM101")
        );

    [Theory]
    [InlineData("", 10)]
    [InlineData("@import 'missing.css';", 0)]
    public void Only_inside_a_gap_do_many_lone_modifiers_show_a_habit(string import, int reports)
    {
        var blocks = Enumerable.Range(0, 10).Select(number => $"box{number}").ToList();
        var project = Project
            .Css(import + string.Concat(blocks.Select(block => $".{block} {{ top: 0 }} .{block}--wide {{ left: 0 }}")))
            .With("A.razor", string.Concat(blocks.Select(block => $"<p class='{block}--wide'></p>")));

        Assert.Equal(reports, project.Build().Reports.Count(report => report.Id == "BEM102"));
    }

    [Fact]
    public void A_member_on_a_typed_parameter_is_no_class() =>
        Assert.Empty(
            Project
                .Css(".promo { top: 0 }")
                .With("A.razor", "<Card Class='Bem.Promo' />")
                .Set("Strict=true")
                .Build()
                .AssertMarks("BEM110")
        );

    [Fact]
    public void A_name_that_a_loop_makes_is_no_slip_of_a_librarys() =>
        Assert.Empty(
            Project
                .Scss("@each $name in steam, flash { .kit-#{$name} { top: 0 } }")
                .With("wwwroot/lib/kit.css", ".kit-stream { top: 0 }")
                .Build()
                .AssertMarks("BEM101")
        );
}
