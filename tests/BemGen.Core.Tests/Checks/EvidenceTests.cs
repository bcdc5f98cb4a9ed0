namespace BemGen.Core.Tests.Checks;

/// <summary>What speaks for and against a class that has no rule in the project's stylesheets.</summary>
public class EvidenceTests
{
    private const string Thrice =
        "<link rel='stylesheet' href='https://cdn.invalid/a.css'>"
        + "<hr class='kit-button kit-summary__key fa-chart'><hr class='kit-button kit-summary__row fa-chart'><hr class='kit-button kit-summary fa-chart'>";

    [Theory]
    [InlineData("[|kit-buttno|]", "kit-button")]
    [InlineData("[|kit-sumamry__actions|]", "kit-summary__actions")]
    [InlineData("kit-row'><p><hr class='kit-a'><hr class='kit-b'><hr class='[|kit-sumamry__end|]", "kit-summary__end")]
    [InlineData("kit-buttons", null)]
    [InlineData("fa-cart", null)]
    [InlineData("kit-buttno'><hr class='kit-buttno", null)]
    public void Markup_is_evidence_where_no_rule_is_in_sight(string written, string? meant) =>
        Assert.Equal(
            meant is null ? [] : [meant],
            Meant(new Project().With("Home.razor", $"{Thrice}<hr class='{written}'>"))
        );

    [Theory]
    [InlineData("vite-href='main'", "hero__text")]
    [InlineData("href='~/dist/main.css'", "hero__text")]
    [InlineData("href='https://example.org/kit.css'", "hero__text")]
    [InlineData("href='app.css'", "[|hero__text|]")]
    public void A_block_that_is_only_touched_up_may_come_from_a_stylesheet_out_of_sight(string link, string name) =>
        Project
            .Css(".hero__image, .card, .card__title {}")
            .With("Layout.cshtml", $"<link rel='stylesheet' {link}>")
            .With("Home.cshtml", $"<p class='{name} [|card__text|]'>")
            .Build()
            .AssertMarks("BEM101");

    [Theory]
    [InlineData("site.js", "document.querySelector('.toast__count')")]
    [InlineData("site.js", "document.getElementsByClassName('toast__count')")]
    [InlineData("Tests.cs", "class T { void A() => page.Find(\"p.toast__count\"); }")]
    [InlineData("B.razor", "<a data-target='.toast__count'></a>")]
    [InlineData("site.js", "style.textContent = `.toast__count { top: ${top} }`")]
    [InlineData("B.cshtml", "<style>.toast__@Model.Part { top: 0 } @@media print { }</style>")]
    public void A_hook_or_a_rule_elsewhere_is_no_fault(string file, string text) =>
        Assert.Empty(
            Project
                .Css(".toast, .toast__text {}")
                .With("A.razor", "<p class='toast__count'>")
                .With(file, text)
                .Build()
                .Warnings
        );

    [Fact]
    public void A_lookup_of_a_class_that_nothing_writes_is_reported() =>
        Assert.Single(
            Project
                .Css(".toast, .toast__text {}")
                .With("site.js", "$('.[|toast__count|]')")
                .Build()
                .AssertMarks("BEM101")
        );

    [Fact]
    public void A_slip_of_a_style_elements_class_is_found() =>
        Assert.Equal(
            ["invoice-total"],
            Meant(
                new Project().With("A.cshtml", "<style>.invoice-total { top: 0 }</style><p class='[|invoice-ttoal|]'>")
            )
        );

    [Fact]
    public void A_selector_for_a_whole_family_excuses_no_slip() =>
        Assert.Equal(
            ["rz-button"],
            Meant(Project.Css("[class^='rz-'], .rz-button {}").With("A.razor", "<p class='[|rz-buttno|]'>"))
        );

    [Theory]
    [InlineData("btn--margin-25", null)]
    [InlineData("btn--padding-25", null)]
    [InlineData("btn__link", null)]
    [InlineData("btn--list", "btn__list")]
    [InlineData("btn__lst", "btn__list")]
    public void A_suggestion_is_no_guess(string written, string? meant) =>
        Assert.Equal(
            [meant],
            Meant(
                Project.Css(".btn, .btn--margin-top, .btn__list {}").With("A.razor", $"<p class='btn [|{written}|]'>")
            )
        );

    [Fact]
    public void A_no_break_space_joins_two_classes() =>
        Assert.Contains(
            "no-break space",
            Assert.Single(
                Project.Css(".card {}").With("A.razor", "<p class='[|card\u00A0wide|]'>").Build().AssertMarks("BEM101")
            )
        );

    [Theory]
    [InlineData("<p class='post'>", 0)]
    [InlineData("<p class='ek_bold ek_undo'>", 3)]
    public void A_folder_whose_own_scripts_alone_write_its_classes_is_a_vendors(string markup, int warnings) =>
        Assert.Equal(
            warnings,
            new Project()
                .With("wwwroot/js/kit/skin.css", ".ek_bold, .ek_italic, .ek_undo {}")
                .With("wwwroot/js/kit/kit.js", "add('ek_bold', 'ek_undo')")
                .With("wwwroot/js/kit/dialog.html", "<p class='ek_italic'>")
                .With("Home.razor", markup)
                .Build()
                .Warnings.Count()
        );

    [Theory]
    [InlineData("Scripts/main.js", "import 'calendar-box/dist/calendar-box.css';")]
    [InlineData("Layout.cshtml", "<link rel='stylesheet' href='~/dist/calendar-box-1.2.min.css'>")]
    public void What_a_bundler_brings_is_known(string file, string text) =>
        Assert.Equal(
            ["calendar__week"],
            Meant(
                new Project()
                    .With("package.json", """{ "dependencies": { "calendar-box": "1" } }""")
                    .With("node_modules/calendar-box/package.json", "{}")
                    .With("node_modules/calendar-box/dist/calendar-box.css", ".calendar__week {}")
                    .With(file, text)
                    .With("Home.razor", "<p class='[|calendar__weke|]'>")
            )
        );

    private static List<string?> Meant(Project project)
    {
        var built = project.Build();
        built.AssertMarks("BEM101");
        return [.. built.Reports.Where(report => report.Id == "BEM101").Select(report => report.Finding.Replacement)];
    }
}
