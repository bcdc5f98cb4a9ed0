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
}
