namespace BemGen.Core.Tests.Code;

public class CSharpPlaceTests
{
    [Theory]
    [InlineData("""void F() => tag.AddCssClass("[|card__x|]");""")]
    [InlineData("""void F() => output.AddClass("[|card__x|]", encoder);""")]
    [InlineData("""string F() => new CssBuilder("[|card__x|]").AddClass("[|card--y|]", on).Build();""")]
    [InlineData("""string F() => CssBuilder.Default("[|card__x|]").Build();""")]
    [InlineData("""string StateClass => n switch { 1 => "[|card--x|]", _ => "card--wide" };""")]
    [InlineData("""string RowClass() { if (on) { return "[|card--x|]"; } return ""; }""")]
    [InlineData("""void F() { var cssClass = "card"; cssClass += " [|card--x|]"; }""")]
    [InlineData("""void F() => attributes["class"] = "[|card__x|]";""")]
    [InlineData("""void F() => Show(cssClass: "[|card__x|]");""")]
    [InlineData("""void F() => Highlight("[|card__titel|]");""")]
    public void A_class_is_checked_here(string member) => Assert.NotEmpty(Check(member));

    [Theory]
    [InlineData("""void F() => tag.AddCssClass("card__" + part);""")]
    [InlineData("""void F() => output.AddClassroom("card__x");""")]
    [InlineData("""string F() => new CssBuilder("card").AddClass("card--wide", kind == "card--y").Build();""")]
    [InlineData("""string F() => Settings.Default("card__x").Build();""")]
    [InlineData("""string StateClass => state switch { "card--x" => "card--wide", _ => "" };""")]
    [InlineData("""string RowClass() { Log("card--x"); return ""; }""")]
    [InlineData("""void F() { var cssClass = "card--"; cssClass += "x"; }""")]
    [InlineData("""void F() => settings["seat__count"] = "--dry-run";""")]
    [InlineData("""void F() => Show("A card--or two--is enough.");""")]
    [InlineData("""void F() => Highlight("card__other", "crad"); // "card__titel" """)]
    public void This_is_left_alone(string member) => Assert.Empty(Check(member));

    private static string[] Check(string member) =>
        Project
            .Css(".card, .card__title, .card--wide, .seat, .seat__row {}")
            .With("C.cs", $"using Microsoft.AspNetCore.Components;\nclass C {{\n{member}\n}}")
            .Build()
            .AssertMarks("BEM101");
}
