namespace BemGen.Core.Tests.Checks;

public class DroppedRuleTests
{
    [Theory]
    [InlineData(".a {} [|}|]\n.b {} }\n.c {}", "'.b'")]
    [InlineData(".a {}[|;|]\n.b {};\n.c {}", "'.b'")]
    [InlineData("[|//|] Cards\n// and more\n.b {}", "'.b'")]
    [InlineData("[|//|] One; two\n.b {}", "no // comments")]
    [InlineData("@media print { [|//|] Cards\n.b {} }", "'.b'")]
    [InlineData("[|@@|]media print { .b {} }", "'@@media print'")]
    [InlineData("[|@@|]import 'a.css';\n.b {}", "'.b'")]
    [InlineData("[|top: 0|];\n.b {}", "outside any rule")]
    [InlineData("@media print { .a {}[|;|] .b {} }", "'.b'")]
    [InlineData("[|@*|] Cards *@\n.b {}", "no @* *@ comments")]
    [InlineData("[|<|]style>\n.b {}", "no HTML tag")]
    [InlineData("/* a */ [|*/|]\n.b {}", "ends no comment")]
    [InlineData(".a[|,|] {}", "lacks a selector")]
    [InlineData("[|@import|] url(a.css)\n.b {}", "lacks its ;")]
    [InlineData("[|.2col|] {}", "'.2col' cannot stand")]
    [InlineData("a[|[href=#]|] {}", "'[href=#]' cannot stand")]
    [InlineData("[|.a|] { top: 0;\n.b { top: 0 }", "never closed")]
    [InlineData("[|::deep .b|] {}", "only in a scoped stylesheet")]
    public void Plain_css_names_the_lost_rule_once_for_each_kind(string css, string words) =>
        Assert.Contains(words, Assert.Single(new Project().With("wwwroot/app.css", css).Build().AssertMarks("BEM012")));

    [Theory]
    [InlineData("app.css", "// .old { top: 0 }\n.b {}")]
    [InlineData("app.css", "//.old {\n//  top: 0;\n//}\n.b {}")]
    [InlineData("app.css", ".a { top: 0;; }\n@layer a, b;\n.b { background: url(//a.b/c) }")]
    [InlineData("app.css", ".a {} }")]
    [InlineData("app.css", ".a {};\n/* bem-ignore */\n.b {}")]
    [InlineData("app.scss", "// Cards\n.a { top: 0 };\n.b { top: 0 }")]
    [InlineData("app.pcss", "$gap: 1px;\n.b {}")]
    [InlineData("A.razor.css", ".a[title='>>>'] ::deep .deeper {}")]
    [InlineData("A.razor.css", ".a ::deep {}")]
    [InlineData("A.razor.scss", ".a { ::deep .b { top: 0 } }")]
    public void What_costs_no_rule_is_left_alone(string file, string css) =>
        Assert.Empty(new Project().With(file, css).Build().AssertMarks("BEM012"));

    [Theory]
    [InlineData("A.razor.css", ".a {} [|}|]", "next component")]
    [InlineData("A.razor.css", ".a, [|div::deep .b|] {}", "space before it")]
    [InlineData("A.razor.css", ".a { [|::deep .b|] { .c {} } }", "first nested rule")]
    [InlineData("A.razor.scss", "::deep .a { [|::deep .b|] { top: 0 } }", "only one")]
    [InlineData("A.razor.scss", ".a { [|&::deep .b|] { top: 0 } }", "space before it")]
    [InlineData("A.razor.css", "[|.a :deep(.b)|] {}", "':deep()'")]
    public void A_scoped_stylesheet_says_why(string file, string css, string words) =>
        Assert.Contains(words, Assert.Single(new Project().With(file, css).Build().AssertMarks("BEM012")));
}
