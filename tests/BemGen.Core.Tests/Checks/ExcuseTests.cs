namespace BemGen.Core.Tests.Checks;

/// <summary>
/// Code that is right although it looks wrong, and that no real repository has shown yet. Each row has its files as
/// <c>path: text</c>. With the first text in place of <c>§</c> they are reported, and with the second they are not.
/// </summary>
public class ExcuseTests
{
    private const string Helpers = "_ViewImports.cshtml: @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers";
    private const string Scoped = "A.razor.css: .tile { top: 0 }";
    private const string ScopedView = "A.cshtml.css: .tile { top: 0 }";
    private const string Card = "app.css: .card { top: 0 } .card--wide { left: 0 }";

    [Theory]
    [InlineData(
        "BEM106",
        "",
        "@removeTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers",
        Helpers,
        ScopedView,
        "A.cshtml: §\n<a asp-page='/' class='tile'></a>"
    )]
    [InlineData(
        "BEM106",
        "",
        "@tagHelperPrefix th:",
        Helpers,
        ScopedView,
        "A.cshtml: §\n<a asp-page='/' class='tile'></a>"
    )]
    [InlineData("BEM106", "", "Other/", "§" + Helpers, ScopedView, "A.cshtml: <a asp-page='/' class='tile'></a>")]
    [InlineData("BEM106", "", "!", Helpers, ScopedView, "A.cshtml: <§a asp-page='/' class='tile'></§a>")]
    [InlineData("BEM106", "a", "div", Helpers, ScopedView, "A.cshtml: <§ asp-page='/' class='tile'></§>")]
    [InlineData("BEM106", "href", "title", ScopedView, "A.cshtml: <a §='~/b' class='tile'></a>")]
    [InlineData("BEM106", "Box", "A", Scoped, "A.razor: <§ class='tile' />")]
    [InlineData("BEM106", "", "b-0123456789=''", Scoped, "A.razor: <Box class='tile' § />")]
    [InlineData("BEM106", "", "[class^='til'] { top: 0 }", Scoped, "app.css: §", "A.razor: <Box class='tile' />")]
    [InlineData(
        "BEM104",
        "",
        "[class^='til'] { top: 0 }",
        Scoped,
        "app.css: §",
        "A.razor: <p></p>",
        "B.razor: <p class='tile'></p>"
    )]
    [InlineData("BEM010", "id='b'", "id='@Id'", "A.razor.css: #a { top: 0 }", "A.razor: <p §></p>")]
    [InlineData("BEM010", "", "/* open", "A.razor.css: .tile { top: 0 } §", "A.razor: <p></p>")]
    [InlineData("BEM012", "", "/* bem-ignore */", "wwwroot/app.css: § ::deep .a { top: 0 }")]
    [InlineData(
        "BEM012",
        "{}",
        """{ "dependencies": { "vite": "7" } }""",
        "package.json: §",
        "src/app.css: // a\n.a { top: 0 }"
    )]
    [InlineData(
        "BEM112",
        "",
        "<link rel='stylesheet' href='Shop.styles.css'>",
        Scoped,
        "A.razor: <link rel='stylesheet' href='Old.styles.css'>§"
    )]
    [InlineData(
        "BEM112",
        "Other",
        "Old",
        Scoped,
        "wwwroot/§.styles.css: ",
        "A.razor: <link rel='stylesheet' href='Old.styles.css'>"
    )]
    public void A_rule_may_still_apply(string id, string reported, string excused, params string[] files) =>
        AssertExcused(id, reported, excused, files);

    [Theory]
    [InlineData(
        "BEM101",
        "",
        "[class^='tile-he'] { top: 0 }",
        "app.css: .tile-heading { top: 0 } §",
        "A.razor: <p class='tile-heaidng'></p>"
    )]
    [InlineData(
        "BEM101",
        "",
        ".tile-#{unknown()} { top: 0 }",
        "app.scss: .tile-heading { top: 0 } §",
        "A.razor: <p class='tile-heaidng'></p>"
    )]
    [InlineData(
        "BEM101",
        "",
        "@tailwind utilities;",
        "app.css: § .gap-1, .gap-2, .gap-4 { top: 0 }",
        "A.razor: <p class='gap-3'></p>"
    )]
    [InlineData("BEM101", "gap", "fa", "app.css: .§-1, .§-2, .§-4 { top: 0 }", "A.razor: <p class='§-3'></p>")]
    [InlineData(
        "BEM101",
        "all",
        "v4-shims",
        "A.razor: <link rel='stylesheet' href='https://cdn.invalid/font-awesome/5.15.4/§.css'><p class='fa-refresh'></p>"
    )]
    [InlineData("BEM101", "Size", "md", Card, "A.razor: <p class='card@§'></p>")]
    [InlineData("BEM102", "", ":class='base'", Card, "A.razor: <p class='card--wide' §></p>")]
    [InlineData(
        "BEM102",
        "",
        ":extend(.card)",
        "app.less: .card { top: 0 } .card--wide§ { left: 0 }",
        "A.razor: <p class='card--wide'></p>"
    )]
    [InlineData(
        "BEM102",
        "",
        "p",
        "app.css: .card § { top: 0 } .card--wide { left: 0 }",
        "A.razor: <p class='card--wide'></p>"
    )]
    public void A_class_may_still_be_right(string id, string reported, string excused, params string[] files) =>
        AssertExcused(id, reported, excused, files);

    [Theory]
    [InlineData("BEM111", "", "/* bem-ignore */", "app.css: :root { --accent: red } § .a { color: var(--acecnt) }")]
    [InlineData("BEM111", "gap12", "gap1-2", "app.css: :root { --gap-12: 0 } .a { top: var(--§) }")]
    [InlineData(
        "BEM111",
        "<p style='color: var(--acecnt)'></p>",
        "@* var(--acecnt) *@",
        "app.css: :root { --accent: red }",
        "A.razor: §"
    )]
    [InlineData(
        "BEM013",
        "",
        "@import 'more.css';",
        "app.scss: § .a { top: 0 }",
        "app.css: .a, .b { top: 0 }",
        "more.css: .b { top: 0 }"
    )]
    [InlineData("BEM013", "", ".#{unknown()} { top: 0 }", "app.scss: .a { top: 0 } §", "app.css: .a, .b { top: 0 }")]
    [InlineData(
        "BEM011",
        "",
        "@import 'missing';",
        "app.scss: § /* bem-ignore */ .a { top: 0 }",
        "A.razor: <p class='a'></p>"
    )]
    [InlineData(
        "BEM011",
        "top: 0",
        "@include b;",
        "app.scss: @mixin b { top: 0 } /* bem-ignore */ .a { § }",
        "A.razor: <p class='a'></p>"
    )]
    [InlineData("BEM011", "a", "a_b", "app.css: /* bem-ignore */ .§ { top: 0 }", "A.razor: <p class='§'></p>")]
    [InlineData(
        "BEM011",
        "top: 0",
        "&__b { top: 0 }",
        "app.css: /* bem-ignore */ .a { § }",
        "A.razor: <p class='a'></p>"
    )]
    public void A_name_or_a_comment_may_still_be_needed(
        string id,
        string reported,
        string excused,
        params string[] files
    ) => AssertExcused(id, reported, excused, files);

    [Theory]
    [InlineData(
        "BEM006",
        "",
        "using static Shop.BemClasses.Bem;",
        "app.css: .card { top: 0 }",
        "A.cs: § class A { object B => Card; }"
    )]
    [InlineData("BEM006", "x", "__", "app.css: .card__title { top: 0 }", "A.razor: <p class='@(block)§@(part)'></p>")]
    public void A_rule_may_still_be_used(string id, string reported, string excused, params string[] files) =>
        AssertExcused(id, reported, excused, files);

    [Theory]
    [InlineData("<Box class='tile' shared />", "<p></p>", null)]
    [InlineData("<Box class='tile' @attributes='Rest' />", "<p></p>", null)]
    [InlineData("<Box class='tile' />", "<p shared></p>", null)]
    [InlineData("<Box class='tile' />", "<p></p>", "shared")]
    [InlineData("<p></p>", "<p class='tile'></p>", "shared")]
    public void A_scope_that_the_project_names_may_be_on_other_elements(string markup, string box, string? scopeOfBox)
    {
        var project = Of([Scoped, "A.razor: " + markup, "Box.razor: " + box], "");
        Assert.NotEmpty(project.Build().Warnings);

        project.CssScopes["A.razor"] = "shared";
        project.CssScopes["Box.razor"] = scopeOfBox ?? "other";

        Assert.Empty(project.Build().Warnings);
    }

    private static void AssertExcused(string id, string reported, string excused, string[] files)
    {
        Assert.Contains(id, Of(files, reported).Build().Reports.Select(report => report.Id));
        Assert.DoesNotContain(id, Of(files, excused).Build().Reports.Select(report => report.Id));
    }

    private static Project Of(string[] files, string filling) =>
        files
            .Select(file => file.Replace("§", filling).Split(": ", 2))
            .Aggregate(new Project().Set("PackageId=Shop", "OutputType=Exe"), (project, file) =>
                project.With(file[0], file[1])
            );
}
