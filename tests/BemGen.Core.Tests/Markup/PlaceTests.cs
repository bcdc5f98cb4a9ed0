namespace BemGen.Core.Tests.Markup;

public class PlaceTests
{
    [Theory]
    [InlineData("a.razor", "<Box HeaderClass='[|card__x|]' RowClasses='[|card__y|]' />")]
    [InlineData("a.cshtml", "<my-box header-class='[|card__x|]' row-classes='[|card__y|]' />")]
    [InlineData("a.razor", "<p class='card @if (on) { <text>[|card--x|]</text> }'>")]
    [InlineData("a.razor", "<p class='@string.Join(\" \", \"card\", \"[|card--x|]\")'>")]
    [InlineData("a.razor", "@{ var look = on ? \"[|card--x|]\" : \"\"; } <p class='card @look'>")]
    [InlineData("a.razor", "<p class='@Look()'></p> @code { string Look() { return \"[|card__x|]\"; } }")]
    [InlineData("a.cshtml", "@Html.TextBox(\"a\", null, new { @class = \"[|card__x|]\" })")]
    [InlineData("a.razor", "<p @attributes='@(new Dictionary<string, object> { [\"class\"] = \"[|card__x|]\" })'>")]
    [InlineData("wwwroot/index.html", "<p title='@' class='[|card__x|]'>")]
    [InlineData("a.cshtml", "<script>e.classList.add('[|card--x|]')</script>")]
    public void A_class_is_checked_here(string file, string text) => Assert.NotEmpty(Check(file, text));

    [Theory]
    [InlineData("a.razor", "<Box Classification='card__x' data-row-class='card__y' />")]
    [InlineData("a.cshtml", "<p ng-class='card__x' v-bind:class='card__y' [class]='card__z'>")]
    [InlineData("a.razor", "<p class='card @if (kind == \"card--x\") { <text>card--wide</text> }'>")]
    [InlineData("a.razor", "<p class='@string.Format(\"card--{0}\", \"x\")'>")]
    [InlineData("a.razor", "@{ var size = \"x\"; } <p class='card card--@size'>")]
    [InlineData("a.razor", "<p title='@Look()'></p> @code { string Look() { return \"card__x\"; } }")]
    [InlineData("a.cshtml", "@Html.TextBox(\"card__x\", null, new { id = \"card__y\" })")]
    [InlineData("a.razor", "<p @attributes='@(new Dictionary<string, object> { [\"id\"] = \"card__x\" })'>")]
    [InlineData("wwwroot/lib/kit/demo.html", "<p class='card__x'>")]
    [InlineData("a.cshtml", "<script type='application/json'>{ \"a\": \"card--x\" }</script>")]
    public void This_is_left_alone(string file, string text) => Assert.Empty(Check(file, text));

    private static string[] Check(string file, string text) =>
        Project.Css(".card, .card__title, .card--wide {}").With(file, text).Build().AssertMarks("BEM101");
}
