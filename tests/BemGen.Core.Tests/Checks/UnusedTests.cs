namespace BemGen.Core.Tests.Checks;

public class UnusedTests
{
    private const string Css =
        ".card, .card__title, .card--title, .card--wide, .card--size_s, .card--size_l, .card.is-open {}";

    [Theory]
    [InlineData("Bem.Card", "card")]
    [InlineData("Bem.Card.Title", "card__title")]
    [InlineData("Bem.Card.Title()", "card card--title")]
    [InlineData("Bem.Card.Wide(on).IsOpen()", "card card--wide is-open")]
    [InlineData("Bem.Card.Size(Bem.CardSize.L)", "card card--size_l")]
    [InlineData("typeof(Bem.CardSize)", "card--size_l card--size_s")]
    [InlineData("Bem.Card.Size(size)", "card card--size_l card--size_s")]
    [InlineData("(on ? Bem.Card : default).Wide()", "card card--wide")]
    [InlineData("\"card__title other\"", "card__title")]
    [InlineData("$\"card--size_{size}\"", "card--size_l card--size_s")]
    [InlineData("\"card--\" + (on ? \"wide\" : \"title\")", "card--title card--wide")]
    [InlineData(
        "new BemGen.BemBuilder(\"card\").Modifier(\"size\", size).Element(\"title\")",
        "card card--size_l card--size_s card__title"
    )]
    [InlineData("$\"{on}-{size}\" /* card */", "")]
    [InlineData("new { Card = 1, Wide = 2 }.Wide", "")]
    public void Code_uses_these_classes_and_no_other(string expression, string used) =>
        Assert.Equal(used, Used("C.cs", $"class C {{ object F(bool on, dynamic size) => {expression}; }}"));

    [Theory]
    [InlineData("<p class='card card--wide'>", "card card--wide")]
    [InlineData("<p class='card--size_@size'>", "card--size_l card--size_s")]
    [InlineData("<Box WrapperClass='card__title' />", "card__title")]
    [InlineData("@* bem-ignore *@ <p class='card'>", "card")]
    [InlineData("<script>e.classList.add('is-open', 'card--size_' + s)</script>", "card--size_l card--size_s is-open")]
    [InlineData("@* <p class='card'> *@ <p title='card'>card</p>", "")]
    [InlineData("<p class='@anything'>", "")]
    public void Markup_uses_these_classes_and_no_other(string markup, string used) =>
        Assert.Equal(used, Used("Home.razor", markup));

    [Fact]
    public void Only_linted_rules_are_reported() =>
        Assert.Single(
            Project
                .Css("[|.a|] {} .a:hover {} /* bem-ignore */ .b {} .c__d {}")
                .With("Home.razor", "<p class='c__d'>")
                .With("wwwroot/lib/x.css", ".x {}", "Catalog=Bem")
                .Build()
                .AssertMarks("BEM006")
        );

    [Theory]
    [InlineData(
        "<p>@Markdown.ToHtml(Text)</p><script>hljs.highlightAll()</script>",
        ".task-list-item, .markdown-alert-tip, .hljs-attr[|.gone|] {}"
    )]
    [InlineData("<p></p>", ".validation-message, [|.task-list-item|], [|.markdown-alert-tip|], [|.hljs-attr|] {}")]
    public void A_renderer_sets_its_own_classes(string markup, string css) =>
        Project.Css(css).With("Post.razor", markup).Build().AssertMarks("BEM006");

    private static string Used(string file, string text)
    {
        var built = Project.Css(Css).With(file, text).Build();
        var unused = built.Reports.Where(report => report.Id == "BEM006").Select(report => report.Place.Split('.')[^1]);
        return string.Join(' ', built.Classes().Except(unused));
    }
}
