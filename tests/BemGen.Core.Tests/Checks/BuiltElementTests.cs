namespace BemGen.Core.Tests.Checks;

public class BuiltElementTests
{
    [Theory]
    [InlineData(".cell__text { top: 0 }", "OpenElement(0, \"p\")", "[|cell__text|]")]
    [InlineData("::deep .cell__text { top: 0 }", "OpenElement(0, \"p\")", "cell__text")]
    [InlineData(".cell__text { top: 0 }", "OpenComponent<Text>(0)", "cell__text")]
    public void An_element_that_code_opens_has_no_scope(string css, string opening, string name) =>
        new Project()
            .With("A.razor.css", css)
            .With(
                "A.razor",
                $$"""<div></div> @code { RenderFragment F => b => { b.{{opening}}; b.AddAttribute(1, "id", Id); b.AddAttribute(2, "class", "{{name}}"); }; }"""
            )
            .Build()
            .AssertMarks("BEM106");

    [Fact]
    public void The_root_is_no_element_of_a_component() =>
        Assert.Contains(
            "global stylesheet",
            Assert.Single(
                new Project()
                    .With("A.razor.css", "[|:root|] { --gap: 0 }")
                    .With("A.razor", "<p></p><Child />")
                    .Build()
                    .AssertMarks("BEM010")
            )
        );

    [Theory]
    [InlineData("<p></p>", "[|--ink|]")]
    [InlineData("<html><p></p></html>", "--ink")]
    public void A_property_on_a_scoped_root_is_not_set(string markup, string name) =>
        new Project()
            .With("A.razor", markup)
            .With("A.razor.css", $":root {{ --ink: teal }} p {{ color: var({name}) }}")
            .Build()
            .AssertMarks("BEM116");

    [Theory]
    [InlineData("B.razor.css", ".b { -webkit-animation:\t[|spin|] 1s }")]
    [InlineData("B.razor", "<style>.b { animation: [|spin|] 1s }</style>")]
    public void Another_file_cannot_name_scoped_keyframes(string file, string text) =>
        Assert.Contains(
            "renames",
            Assert.Single(
                new Project()
                    .With("A.razor", "<p></p>")
                    .With("A.razor.css", "@keyframes spin { to { top: 0 } }")
                    .With("B.razor", "<p class='b'></p>")
                    .With(file, text)
                    .Build()
                    .AssertMarks("BEM116")
            )
        );
}
