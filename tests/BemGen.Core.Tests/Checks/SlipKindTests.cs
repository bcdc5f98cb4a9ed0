using BemGen.Facts;

namespace BemGen.Core.Tests.Checks;

public class SlipKindTests
{
    private const string Kit =
        ".kit-heading-s, .kit-heading-m, .kit-heading-l, .kit-heading-xl, .kit-body, .kit-grid-column-half, .kit-checkboxes__input, "
        + ".col-lg-1, .col-lg-2, .col-lg-12, .col-12, .col-6, .flex-shrink-0, .text-light, .no-wrap, .shadow, .btn, .btn-primary, .btn-sm, "
        + ".product-list, .table-hover, .ui-grid-cell, .kit-color-lighter, .kit-card__title, .chart-series-area { top: 0 }";

    private const string Bootstrap5 =
        ".justify-content-xxl-around, .justify-content-xxl-between, .justify-content-xxl-center, .text-decoration-line-through, .ms-2, .fw-bold { top: 0 }";

    [Theory]
    [InlineData("kit-heading-x1", "letters", "kit-heading-xl")]
    [InlineData("kit-checkbox__input", "letters", "kit-checkboxes__input")]
    [InlineData("it-grid-column-half", "letters", "kit-grid-column-half")]
    [InlineData("nowrap", "separators", "no-wrap")]
    [InlineData("kit-card-title", "separators", "kit-card__title")]
    [InlineData("tableHover", "separators", "table-hover")]
    [InlineData(".shadow", "separators", "shadow")]
    [InlineData("col-12col-6", "separators", "col-12 col-6")]
    [InlineData("kit-column-half", "words", "kit-grid-column-half")]
    [InlineData("kit-kit-body", "words", "kit-body")]
    [InlineData("hover-table", "words", "table-hover")]
    [InlineData("shrink-0", "words", "flex-shrink-0")]
    [InlineData("col-lg-24", "value", null)]
    [InlineData("kit-heading-1", "value", null)]
    [InlineData("kit-heading", "value", null)]
    public void Each_kind_names_what_was_meant(string written, string kind, string? meant)
    {
        var built = WithKit($"<p class='[|{written}|]'></p>").Build();

        built.AssertMarks("BEM101");
        Assert.Equal(kind, built.Checks.Facts.Slips.Of(written)?.Kind.Name);
        Assert.Equal(meant, built.Reports.Single(report => report.Id == "BEM101").Finding.Replacement);
    }

    [Theory]
    [InlineData("text-right")]
    [InlineData("btn-save")]
    [InlineData("kit-body-hook")]
    [InlineData("product-review-list")]
    [InlineData("col-1-2")]
    [InlineData("col-lg-2026")]
    [InlineData("chat-avatar-photo")]
    [InlineData("chart-series-areas chart-series-area")]
    [InlineData("kit-heading kit-heading-s")]
    public void A_look_alike_is_no_slip(string written) =>
        Assert.Empty(WithKit($"<p class='{written}'></p>").Build().Warnings);

    [Theory]
    [InlineData("<p class='[|ui-grid cell|]'></p>", "Did you mean 'ui-grid-cell'?")]
    [InlineData("<p class='[|shadow|]@(on ? \"btn\" : \"\")'></p>", "Put a space after 'shadow'")]
    [InlineData("<p class='[|shadow@Size|]'></p>", "e-mail address")]
    [InlineData("<p class='[|col-lg-24|]'></p>", "Use one of 'col-lg-1', 'col-lg-2', 'col-lg-12'.")]
    [InlineData("<script>a.classList.add('[|.shadow|]')</script>", "Did you mean 'shadow'?")]
    [InlineData("@if (a)\n@(\"b\")\nelse\n@Show(c)\n<p class='[|nowrap|]'></p>", "'no-wrap'")]
    [InlineData("@if (a)\n<b class='btn'></b>\n<p class='[|nowrap|]'></p>", "'no-wrap'")]
    [InlineData("<p @Html.Edit(x => x.Name) class='[|nowrap|]'></p>", "'no-wrap'")]
    public void The_message_gives_the_way_out(string markup, string words) =>
        Assert.Contains(words, Assert.Single(WithKit(markup).Build().AssertMarks("BEM101")));

    [Theory]
    [InlineData("https://cdn.invalid/bootstrap.css", "col-lg-24")]
    [InlineData("https://cdn.invalid/other.css", "col-lg-24 col-wide col-narrow")]
    public void A_stylesheet_out_of_sight_may_have_a_name_of_its_family(string url, string written) =>
        Assert.Empty(WithKit($"<link rel='stylesheet' href='{url}'><p class='{written}'></p>").Build().Warnings);

    [Fact]
    public void An_idle_rule_is_no_evidence_against_a_framework_out_of_sight() =>
        Assert.Empty(
            Project
                .Css(".col-10 { top: 0 }")
                .With(
                    "Home.razor",
                    "<link rel='stylesheet' href='https://cdn.invalid/bootstrap.css'><p class='col-md-10'></p>"
                )
                .Build()
                .Warnings
        );

    [Theory]
    [InlineData(".start-date { top: 0 }", "<script>$('#@Html.IdFor(m => m.StartDate), #@Model.StartDate')</script>")]
    [InlineData("@import 'acme-frontend/all'; .heading-xs { top: 0 }", "<p class='acme-heading-xs'></p>")]
    public void Razor_in_a_selector_and_a_missing_packages_class_are_no_slips(string scss, string markup) =>
        Assert.Empty(Project.Scss(scss).With("Home.cshtml", markup).Build().Warnings);

    [Theory]
    [InlineData(Bootstrap5, "", "[|ml-2|]", "ms-2")]
    [InlineData(Bootstrap5, "", "[|form-row|]", null)]
    [InlineData(Bootstrap5 + ".ml-2 { top: 0 }", "", "ml-2", null)]
    [InlineData("", "https://cdn.invalid/npm/bootstrap@5.3.3/bootstrap.min.css", "[|text-md-right|]", "text-md-end")]
    [InlineData("", "https://cdn.invalid/bootstrap/4.6.2/bootstrap.css", "ml-2 [|pull-right|]", "float-right")]
    [InlineData(Bootstrap5, "https://cdn.invalid/bootstrap/4.6.2/bootstrap.css", "ml-2", null)]
    [InlineData("", "https://cdn.invalid/bootstrap.css", "ml-2", null)]
    [InlineData("", "https://cdn.invalid/font-awesome/5.15.4/all.css", "[|fa-refresh|]", "fa-sync")]
    [InlineData("", "https://cdn.invalid/font-awesome/6.5.0/all.css", "fa-refresh", null)]
    [InlineData("", "https://cdn.invalid/govuk-frontend-6.0.0.min.css", "[|govuk-body-xs|]", "govuk-body-s")]
    public void A_dropped_name_is_reported_where_the_newer_version_shows(
        string css,
        string url,
        string written,
        string? successor
    )
    {
        var link = url.Length == 0 ? "" : $"<link rel='stylesheet' href='{url}'>";
        var built = new Project()
            .With("wwwroot/lib/b.css", css)
            .With("A.razor", $"{link}<p class='{written}'></p>")
            .Build();

        built.AssertMarks("BEM101");
        Assert.Equal(successor, built.Reports.Find(report => report.Id == "BEM101")?.Finding.Replacement);
    }

    [Theory]
    [InlineData("[|kit-card-title|]", true)]
    [InlineData("[|kit-card--title|]", false)]
    [InlineData("kit-card [|kit-card--title|]", false)]
    public void A_modifier_is_not_made_an_element_unread(string written, bool isCertain)
    {
        var built = WithKit($"<p class='{written}'></p>").Build();

        built.AssertMarks("BEM101");
        Assert.Equal(isCertain, built.Reports.Single(report => report.Id == "BEM101").Finding.Safety == FixSafety.Safe);
    }

    [Fact]
    public void What_the_SDKs_templates_leave_is_not_reported_in_their_files() =>
        new Project()
            .With("wwwroot/lib/b.css", Bootstrap5)
            .With("Account/A.razor", "<p class='font-weight-bold'></p>")
            .With("B.razor", "<p class='[|font-weight-bold|]'></p>")
            .Build()
            .AssertMarks("BEM101");

    [Theory]
    [InlineData("[|.kit-card__titel|]", "kit-card__title")]
    [InlineData(".kit-card__titel", "kit-card__titel")]
    public void A_selector_is_a_slip_while_nothing_writes_it(string selector, string written) =>
        WithKit($"<p class='{written}'></p>")
            .With("b.css", $".page {selector} {{ top: 0 }}")
            .Build()
            .AssertMarks("BEM101");

    [Theory]
    [InlineData("done ? \"step--done\" : \"step--waiting\"")]
    [InlineData("done ? \"[|step--over|]\" : \"step--done\"")]
    [InlineData("done ? \"step--done\" : \"[|step--strated|]\"")]
    [InlineData("n switch { 1 => \"step--done\", 2 => \"step--started\", _ => \"step--waiting\" }")]
    public void The_default_arm_of_a_choice_needs_no_rule(string choice) =>
        Project
            .Css(".step, .step--done, .step--started { top: 0 }")
            .With("A.razor", $"<p class='step @({choice})'></p>")
            .Build()
            .AssertMarks("BEM101");

    [Fact]
    public void The_last_value_of_a_dictionary_is_no_default() =>
        Project
            .Css(".step, .step--done { top: 0 }")
            .With(
                "A.razor",
                """<p class="@Steps[n]"></p> @code { Dictionary<int, string> Steps = new() { [1] = "step--done", [2] = "[|step--waiting|]" }; }"""
            )
            .Build()
            .AssertMarks("BEM101");

    [Fact]
    public void Slips_do_not_make_an_own_block_foreign() =>
        Project
            .Css(".shelf, .shelf__title { top: 0 }")
            .With("A.razor", "<p class='[|shelf__caption|] shelf-list shelf-grid shelf-page'></p>")
            .Build()
            .AssertMarks("BEM101");

    [Fact]
    public void With_no_near_class_the_modifiers_are_listed() =>
        Assert.Contains(
            "Its modifiers are: chevron-forward, wide.",
            Project
                .Css(".btn, .btn--chevron-forward, .btn--wide { top: 0 }")
                .With("A.razor", "<p class='btn [|btn--chevron-right|]'></p>")
                .Build()
                .AssertMarks("BEM101")[0]
        );

    [Theory]
    [InlineData(
        "<p class='page [|lede|] js-open map-pin toggler validation-message'></p><script>document.querySelector('.toggler')</script>"
    )]
    [InlineData("<link rel='stylesheet' href='https://cdn.invalid/a.css'><p class='lede page-hook'></p>")]
    public void Strict_mode_reports_each_class_with_no_rule_that_needs_one(string markup) =>
        Project
            .Css(".page { top: 0 }")
            .Set("Strict=true", "Foreign=map-")
            .With("A.razor", markup)
            .Build()
            .AssertMarks("BEM110");

    [Fact]
    public void A_glob_imports_each_file_with_what_stands_before_it()
    {
        var built = Project
            .Scss("@import 'tools'; @import 'parts/**';")
            .With("sasscompiler.json", """{ "IncludePaths": ["../design"] }""")
            .With("../design/_tools.scss", "@mixin title { &__title { top: 0 } }")
            .With("parts/deep/_shelf.scss", ".shelf { @include title; }")
            .Build();

        Assert.Equal(["shelf", "shelf__title"], built.Classes());
        built.AssertMarks("BEM004");
    }

    private static Project WithKit(string markup) =>
        Project.Css(".chat-avatar-initials { top: 0 }").With("wwwroot/lib/kit.css", Kit).With("A.cshtml", markup);
}
