namespace BemGen.Tool.Tests.Commands;

public class MigrateCommandTests
{
    private const string Css =
        ".card, .card--wide, .card--size_s, .card--size_l, .card__title, .card.is-open, .menu, .menu__item {}";

    [Theory]
    [InlineData("""<p class="card"></p>""", """<p class="@Bem.Card"></p>""")]
    [InlineData("""<p class="card--wide card is-open"></p>""", """<p class="@Bem.Card.Wide().IsOpen()"></p>""")]
    [InlineData("""<p class="card @(wide ? "card--wide" : "")"></p>""", """<p class="@Bem.Card.Wide(wide)"></p>""")]
    [InlineData("""<p class="card @(wide ? null : "card--wide")"></p>""", """<p class="@Bem.Card.Wide(!wide)"></p>""")]
    [InlineData(
        """<p class="card__title js-hook mt-2"></p>""",
        """<p class="@Bem.Card.Title.Mix("js-hook mt-2")"></p>"""
    )]
    [InlineData(
        """<p class="menu__item card card--wide"></p>""",
        """<p class="@Bem.Menu.Item.Mix(Bem.Card.Wide())"></p>"""
    )]
    [InlineData("""<p class="card card--size_s card--size_l"></p>""", """<p class="@Bem.Card.SizeS().SizeL()"></p>""")]
    [InlineData("""<p class="card" title="it&#39;s"></p>""", """<p class="@Bem.Card" title="it's"></p>""")]
    [InlineData("""<p class="@(wide ? "card card--wide" : "card")"></p>""", """<p class="@Bem.Card.Wide(wide)"></p>""")]
    [InlineData("""<p class="@(wide ? "card" : null)"></p>""", """<p class="@(wide ? Bem.Card : null)"></p>""")]
    [InlineData(
        """<NavLink class="card" ActiveClass="menu" />""",
        """<NavLink class="@Bem.Card" ActiveClass="@Bem.Menu" />"""
    )]
    [InlineData("""<Kid Class="card" />""", """<Kid Class="@Bem.Card" />""")]
    [InlineData(
        """<input class="card" type="radio" value="a">""",
        """<input class="@Bem.Card" type="radio" value="a">"""
    )]
    public void A_literal_becomes_the_builder_that_a_person_would_write(string before, string after)
    {
        const string Code = "\n@code { bool wide; }";
        var site = new Site()
            .With("app.css", Css)
            .With("Home.razor", before + Code)
            .With("Kid.razor", "@code { [Parameter] public string? Class { get; set; } }");
        site.Run("migrate").AssertExit(0);
        Assert.Equal(after + Code, site["Home.razor"]);
        Assert.StartsWith("Typed 0 ", site.RunUnchanged("migrate").Output);
    }

    [Theory]
    [InlineData("Home.razor", """<Card class="card" />""", "given to a component")]
    [InlineData("Home.cshtml", """<my-card class="card"></my-card>""", "given to a tag helper")]
    [InlineData("Home.razor", """<p class="card--wide"></p>""", "no block or element")]
    [InlineData("Home.razor", """<p class="card card--size_@size"></p>""", "with code")]
    [InlineData("Home.razor", """<p class="card"></p> @code { string Bem = ""; }""", "hides the catalog")]
    [InlineData("Home.razor", """@* bem-ignore *@ <p class="card"></p>""", "bem-ignore")]
    [InlineData("Home.razor", """<p class="kit-box"></p>""", """<BemStyles Include="wwwroot/lib/kit.css" """)]
    [InlineData("Home.razor", """<video class="card" muted></video>""", "static markup")]
    [InlineData("Home.razor", """<input class="card" type="checkbox" checked>""", "static markup")]
    [InlineData("Home.razor", """<table><tr><td class="card"></td></tr></table>""", "static markup")]
    [InlineData("Home.razor", """<svg viewbox="0 0 1 1" class="card"></svg>""", "static markup")]
    [InlineData("Home.razor", """<input class="card" type="range" max="500">""", "static markup")]
    [InlineData("Home.razor", """<p><b class="card"><div></div></b></p>""", "static markup")]
    [InlineData("Home.razor", """<svg><desc><b class="card"></b></desc></svg>""", "static markup")]
    [InlineData("Home.razor", """<template class="card"><b></b></template>""", "static markup")]
    [InlineData("Home.razor", """<i class="gl-moon card"></i>""", "order of classes")]
    [InlineData("Home.razor", """<i class="menu__item kit-box"></i>""", "restyles")]
    public void What_cannot_be_proved_is_left_and_counted(string file, string text, string words)
    {
        var site = new Site()
            .With("app.css", Css)
            .With("wwwroot/lib/kit.css", ".kit-box, .menu__item, [class^='gl-'] {}")
            .With(file, text);
        Assert.Contains(words, site.RunUnchanged("migrate").AssertExit(0).Output);
    }

    [Fact]
    public void The_isolated_stylesheet_of_another_project_is_not_offered_for_typing()
    {
        const string Reference = """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""";
        var site = new Site()
            .Project("App/App.csproj", Site.Package + Reference)
            .With("App/Home.razor", """<p class="panel"></p>""")
            .Project("Kit/Kit.csproj", "", "Razor")
            .With("Kit/Panel.razor", """<p class="panel"></p>""")
            .With("Kit/Panel.razor.css", ".panel { top: 0 }");

        var output = site.RunUnchanged("migrate", "App").AssertExit(0).Output;

        Assert.Contains("Left 1", output);
        Assert.DoesNotContain("razor.css", output);
    }

    [Fact]
    public void Block_chooses_the_attributes()
    {
        var site = new Site().With("app.css", Css).With("Home.razor", """<p class="card"></p><p class="menu"></p>""");
        site.Run("migrate", "--block", "menu").AssertExit(0);
        Assert.Equal("""<p class="card"></p><p class="@Bem.Menu"></p>""", site["Home.razor"]);
    }

    [Fact]
    public void A_dry_run_prints_a_diff_and_nothing_else() =>
        Assert.Equal(
            "diff --git a/Home.razor b/Home.razor\n--- a/Home.razor\n+++ b/Home.razor\n@@ -1,2 +1,2 @@\n <hr>\n-<p class=\"card\"></p>\n+<p class=\"@Bem.Card\"></p>\n",
            new Site()
                .With("app.css", Css)
                .With("Home.razor", "<hr>\n<p class=\"card\"></p>\n")
                .RunUnchanged("migrate", "--dry-run")
                .AssertExit(0)
                .Output
        );

    [Fact]
    public void Without_the_package_it_says_how_to_add_it() =>
        Assert.Contains(
            "dotnet add Shop.csproj package BemGen",
            new Site("")
                .With("app.css", Css)
                .With("Home.razor", "<p class=\"card\"></p>")
                .RunUnchanged("migrate")
                .AssertExit(1)
                .Error
        );

    [Fact]
    public void Verbose_lists_each_attribute_that_was_left() =>
        Assert.Contains(
            "A.razor(1,11): Left: an attribute with no block",
            new Site().With("A.razor", "<p class=\"none\"></p>").Run("migrate", "--verbose").Output
        );

    [Fact]
    public void A_malformed_project_is_a_wrong_call() =>
        new Site().With("Shop.csproj", "<Project").Run("migrate").AssertExit(2);
}
