namespace BemGen.Core.Tests.Checks;

public class IsolationTests
{
    [Theory]
    [InlineData("<Grid Class='[|rows|]' />")]
    [InlineData("<Card><Grid Class='[|rows|]' /></Card>")]
    [InlineData("<p class='[|rows|]'></p>")]
    [InlineData("<div>@if (a) { <Grid Class='rows' /> }</div>")]
    [InlineData("<div>@Part</div> @code { RenderFragment Part => @<Grid Class='rows' />; }")]
    public void Deep_needs_an_element_around(string markup) =>
        new Project().With("A.razor", markup).With("A.razor.css", "::deep .rows {}").Build().AssertMarks("BEM106");

    [Theory]
    [InlineData("<a asp-page='/A' class='[|link|]'></a>")]
    [InlineData("<form class='[|link|]'></form>")]
    [InlineData("<!a asp-page='/A' class='link'></!a>")]
    [InlineData("<a my-thing='1' class='link'></a>")]
    [InlineData("<a asp-page='/A' class='link' b-0123456789></a>")]
    public void A_tag_helper_gets_no_scope(string markup) =>
        new Project()
            .With("_ViewImports.cshtml", "@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers")
            .With("A.cshtml", markup)
            .With("A.cshtml.css", ".link {}")
            .Build()
            .AssertMarks("BEM106");

    [Theory]
    [InlineData("all.scss", "", "BEM010 BEM104 BEM106")]
    [InlineData("all.scss", "@use 'Ui/Menu.razor.scss';", "")]
    [InlineData("all.scss", "@import 'Ui/Menu.razor';", "")]
    [InlineData("Home.razor.scss", "@use 'Ui/Menu.razor';", "")]
    [InlineData("main.js", "import './Ui/Menu.razor.scss';", "")]
    public void A_stylesheet_that_is_imported_is_not_scoped(string file, string text, string ids) =>
        Assert.Equal(ids, IdsOf(WithMenu("scss").With(file, text)));

    [Theory]
    [InlineData("true", "BEM010 BEM104 BEM106")]
    [InlineData("False", "")]
    public void A_project_can_turn_isolation_off(string isEnabled, string ids) =>
        Assert.Equal(ids, IdsOf(WithMenu("css").Set($"ScopedCssEnabled={isEnabled}")));

    private static Project WithMenu(string extension) =>
        new Project()
            .With($"Ui/Menu.razor.{extension}", ".menu, .menu__link { top: 0 }")
            .With("Ui/Menu.razor", "<nav class='menu'><NavLink class='menu__link' /></nav>")
            .With("Home.razor", "<nav class='menu'></nav>");

    private static string IdsOf(Project project) =>
        string.Join(" ", project.Build().Reports.Select(report => report.Id).Order());
}
