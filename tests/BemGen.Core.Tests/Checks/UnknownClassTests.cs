namespace BemGen.Core.Tests.Checks;

public class UnknownClassTests
{
    private const string Css =
        ".card, .card__title, .card--wide, .card--size_s, .card__icon--big, .btn--primary, .nav__item, .step1__name {}";

    [Theory]
    [InlineData("<p class=\"card [|card__titel|]\">")]
    [InlineData("<P\r\n  CLASS = '\r\n[|card__titel|]'>")]
    [InlineData("<p id=a class=[|card__titel|]>")]
    [InlineData("<p class=\"[|crad__title|] [|card_title|] [|Card__title|]\">")]
    [InlineData("<p class=\"@Other [|card__titel|] @(a.B(\"x\"))\">")]
    [InlineData("<p class=\"@(on ? \"[|card--wied|]\" : null)\">")]
    [InlineData("<p class=\"card@(on ? \" [|card--wied|]\" : \"\")\">")]
    [InlineData("<p class=\"@(given ?? $\"[|card__titel|] {more}\")\">")]
    [InlineData("<p class=\"@(n switch { 1 => \"[|card--wied|]\", _ => \"card \" + \"[|card__titel|]\" })\">")]
    [InlineData(
        "<NavLink class=\"[|card__a|]\" ActiveClass=\"[|card__b|]\" /><Ui.Box CssClass=\"[|card__c|]\" Class=\"[|card__d|]\" />"
    )]
    [InlineData("<p @onclick=\"() => Go(\"a>b\")\" class=\"[|card__titel|]\">")]
    [InlineData(
        "@if (a < b) { <p>it's</p> } else { <p class=\"[|card__a|]\"><b class=\"[|card__b|]\"></b></p> } <p class=\"[|card__c|]\">"
    )]
    [InlineData(
        "@foreach (var x in new List<int>()) { var s = \"}\"; @x <br class=\"[|card__a|]\"> @: don't <b class=\"[|card__b|]\"></b>\n}"
    )]
    [InlineData("@code { RenderFragment F => @<p class=\"[|card__titel|]\"></p>; }")]
    [InlineData("@switch (n) { case 1: <p class=\"[|card__titel|]\"></p> break; }")]
    [InlineData("me@example.org @@ <script>a<b</script><p class=\"[|card__titel|]\">")]
    [InlineData("@* bem-ignore *@ <p class=\"card__hook\"><b class=\"[|card__titel|]\">")]
    [InlineData("@using System\n@inject IList<int> List\n<p class=\"[|card__titel|]\">")]
    public void Markup_is_underlined_where_it_was_typed(string markup) =>
        Assert.NotEmpty(Project.Css(Css).With("Home.razor", markup).Build().AssertMarks("BEM101"));

    [Theory]
    [InlineData("<p class=\"card card__title card__icon card__icon--big\">")]
    [InlineData("<p class=\"btn btn-save card-hook md:flex vendor__thing w-1/2\">")]
    [InlineData("<p class=\"tab__item step2__name\">")]
    [InlineData("<p class=\"card--@(size) card--size_@size @(block)__titel card__x@(n)\">")]
    [InlineData("<p class=\"card--size_@(big ? \"l\" : \"\")\">")]
    [InlineData("<p class=\"@(kind == \"card__x\" ? a : b) @Find(\"card__y\") @map[\"card__z\"]\">")]
    [InlineData("<p class=\"@(\"card--\" + size) @($\"card__{name}\") @(kind is \"card__x\")\">")]
    [InlineData("<p class=\"card--{{size}}\" :class=\"card__x\">")]
    [InlineData("<p data-class=\"card__x\" title=\"card__y\">class=\"card__z\"</p>")]
    [InlineData("@* <p class=\"card__x\"> *@ <!-- <p class=\"card__y\"> -->")]
    [InlineData("<script>html = '<p class=\"card__x\">'</script><textarea><p class=\"card__y\"></textarea>")]
    [InlineData(
        "@code { string s = \"<p class='card__x'>\"; // <p class='card__y'>\n string t = \"\"\"\n<p class=\"card__z\">\n\"\"\"; }"
    )]
    [InlineData("@{ /* <p class='card__x'> */ } @((MarkupString)\"<p class='card__y'>\")")]
    [InlineData("<p class=\"card>card__x <a href=\"y\">")]
    [InlineData("<p class=\"card__inline\"><style>@@media print { .card__inline {} }</style>")]
    [InlineData("<p class=\"card__vendor\">")]
    [InlineData("@* bem-ignore: a script's hook *@\n<p class=\"card__hook\">")]
    [InlineData("<p class=\"card__hook\"> @* bem-ignore-file *@")]
    public void This_markup_is_left_alone(string markup) =>
        Assert.Empty(
            Project
                .Css(Css)
                .With("wwwroot/lib/v.css", ".card__vendor {}")
                .With("Home.razor", markup)
                .Build()
                .AssertMarks("BEM101")
        );

    [Theory]
    [InlineData(
        "card__titel",
        "'card__titel' is in no stylesheet: the block 'card' has no element 'titel'. Did you mean 'card__title'?"
    )]
    [InlineData(
        "card--title",
        "'card--title' is in no stylesheet: 'card' has no modifier 'title'. Did you mean 'card__title'?"
    )]
    [InlineData(
        "card--rounded",
        "'card--rounded' is in no stylesheet: 'card' has no modifier 'rounded'. Its modifiers are: size_s, wide. Add a rule for it, or take it out."
    )]
    [InlineData(
        "crad__title",
        "'crad__title' is in no stylesheet: its letters differ a little from a known class's. Did you mean 'card__title'?"
    )]
    public void The_message_has_the_way_out(string name, string message) =>
        Assert.Equal(
            [message],
            Project.Css(Css).With("Index.cshtml", $"<p class='[|{name}|]'>").Build().AssertMarks("BEM101")
        );

    [Fact]
    public void Under_a_hyphen_naming_only_capitalised_blocks_are_judged() =>
        Assert.Single(
            Project
                .Css(".btn, .Tabs-Tab {}")
                .Set("Naming=react")
                .With("Home.razor", "<p class='btn-primary [|Tabs-Tabb|]'>")
                .Build()
                .AssertMarks("BEM101")
        );

    [Theory]
    [InlineData("""_ = Bem.Card.Mix("wide [|card__titel|]").Mix(on ? "[|card--wied|]" : null);""")]
    [InlineData("""const string Title = "[|card__gone|]"; _ = Bem.Card.Title.Mix(Title);""")]
    [InlineData("""_ = Bem.Card.Mix([|"card__" + "titel"|]);""")]
    [InlineData("""tree.AddAttribute(1, "class", $"[|card__titel|] {text}");""")]
    [InlineData("""tree.AddAttribute(1, "class", Bem.Card.Mix("[|card__titel|]"));""")]
    [InlineData("""_ = new BemBuilder("card").Element("[|titel|]").Modifier("big");""")]
    [InlineData(
        """var b = new BemBuilder("card"); b = b.Modifier("wide"); _ = b.Modifiers("wide", on ? "[|wied|]" : null);"""
    )]
    [InlineData("""_ = new BemBuilder("card").Modifier("size", "[|xxl|]").Modifier("[|sise|]", text);""")]
    [InlineData("""_ = Card.Element("[|Titel|]").Mix("[|card--wied|]");""")]
    public void Constant_strings_in_code_are_reported_once(string code) => Assert.NotEmpty(InCode(code));

    [Theory]
    [InlineData("""_ = Bem.Card.Mix("card__title btn-save").Mix(text);""")]
    [InlineData("""_ = Bem.Card.Mix($"card--{text}").Mix("card__" + text).Mix(text == "card__x" ? "" : null);""")]
    [InlineData("""tree.AddAttribute(1, "title", "card__x"); _ = "card__y";""")]
    [InlineData("""_ = this.Mix("card__x");""")]
    [InlineData("""_ = new BemBuilder("other").Element("e").Modifier("m");""")]
    [InlineData("""_ = new BemBuilder(text).Element("x"); _ = new BemBuilder("card").Element(text).Modifier("x");""")]
    [InlineData("""_ = new BemBuilder("card").Modifier("size", text).Modifier("size", "s").Modifier("wide", on);""")]
    [InlineData("""var b = new BemBuilder("card"); b = b.Element("icon"); _ = b.Modifier("big");""")]
    [InlineData(
        """_ = new BemBuilder("card", new BemOptions { Prefix = "x-" }).Element("y"); _ = Card.Element("Title");"""
    )]
    public void This_code_is_left_alone(string code) => Assert.Empty(InCode(code));

    [Fact]
    public void Code_in_a_Razor_file_obeys_its_comments_and_pragmas() =>
        Assert.Equal(
            2,
            Project
                .Css(Css)
                .With(
                    "Home.razor",
                    """
                    <p class='@Bem.Card.Mix("[|card__a|]")'>
                    @* bem-ignore *@
                    <p class='@Bem.Card.Mix("card__b")'>
                    @code {
                    #pragma warning disable BEM101 // A hook.
                        string C => Bem.Card.Mix("card__c");
                    #pragma warning restore BEM101
                        [SuppressMessage("BemGen.Usage", "BEM101:A class is in no stylesheet")]
                        string D() { return Bem.Card.Mix("card__d"); }
                        string E => Bem.Card.Mix("[|card__e|]");
                    }
                    """
                )
                .Build()
                .AssertMarks("BEM101")
                .Length
        );

    private static string[] InCode(string code) =>
        Project
            .Css(Css)
            .With(
                "Styles.cs",
                "static class Styles { public static readonly BemGen.BemOptions Kebab = new() { KebabCase = true, Naming = BemGen.BemNaming.TwoDashes }; }"
            )
            .With(
                "C.cs",
                $$"""
                using BemGen;
                class C
                {
                    static readonly BemBuilder Card = new("Card", Styles.Kebab);
                    string Mix(string classes) => classes;
                    void F(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder tree, bool on, string text) { {{code}} }
                }
                """
            )
            .Build()
            .AssertMarks("BEM101");
}
