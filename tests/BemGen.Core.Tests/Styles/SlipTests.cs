namespace BemGen.Core.Tests.Styles;

public class SlipTests
{
    private const string Loaded =
        ".btn-primary, .text-right, .col-12, .container, .nav-link, .mt-3, .border, .card-body {}";

    [Theory]
    [InlineData("btn-primray", "btn-primary")]
    [InlineData("btn-primry", "btn-primary")]
    [InlineData("btn-primarry", "btn-primary")]
    [InlineData("contaimer", "container")]
    [InlineData("nav-lnik", "nav-link")]
    [InlineData("crad-body", "card-body")]
    public void One_slip_from_a_loaded_class_is_a_warning(string written, string meant) =>
        Assert.EndsWith($"Did you mean '{meant}'?", Assert.Single(Check($"[|{written}|]")));

    [Theory]
    [InlineData("text-light")]
    [InlineData("containers")]
    [InlineData("col-21")]
    [InlineData("nav-line")]
    [InlineData("mb-3")]
    [InlineData("order")]
    [InlineData("btn-prmiray")]
    [InlineData("js-toggle")]
    public void Another_word_is_no_slip(string written) => Assert.Empty(Check(written));

    [Theory]
    [InlineData("form", ".slider.from {}")]
    [InlineData("lines", ".links, .icon-grip-lines {}")]
    [InlineData("black", ".block, .text-black {}")]
    public void A_lone_word_that_html_or_a_known_class_has_is_no_slip(string written, string loaded) =>
        Assert.Empty(Check(written, loaded));

    [Theory]
    [InlineData("linkks", ".links, .icon-grip-lines {}")]
    [InlineData("btn-black", ".btn-block, .text-black {}")]
    [InlineData("tabel", ".table {}")]
    public void Any_other_name_near_such_a_class_is_one(string written, string loaded) =>
        Assert.Single(Check($"[|{written}|]", loaded));

    private static string[] Check(string classes, string loaded = Loaded) =>
        new Project()
            .With("wwwroot/lib/kit.css", loaded)
            .With("Home.razor", $"<p class='{classes}'>")
            .Build()
            .AssertMarks("BEM101");
}
