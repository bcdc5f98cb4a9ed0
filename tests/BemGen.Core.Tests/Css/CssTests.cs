namespace BemGen.Core.Tests.Css;

public class CssTests
{
    [Theory]
    [InlineData(".a>.b+.c~.d,li.e.f{top:0}", "a b c d e f")]
    [InlineData(".a { background: url(img/x.png), url( 'y).png' ); margin: .5em; content: '.no {' }", "a")]
    [InlineData(".a { background: url(data:image/svg+xml;a{.no'/*) } .b {}", "a b")]
    [InlineData("/* .no {} */ .a/**/.b {}", "a b")]
    [InlineData("a[href$='.pdf'], a[x=y.no] .a {}", "a")]
    [InlineData(".a:is(:focus:not(.b), .c):has(> .d) li:nth-child(2n of .e) {}", "a b c d e")]
    [InlineData("@import url(theme.dark.css); @layer base.reset, x.y; @layer a.b { .a {} }", "a")]
    [InlineData(
        "@media (min-width: 40.5em) { @supports (top: 1.5px) { @container a (width > 1.5em) { .a {} } } }",
        "a"
    )]
    [InlineData("@scope (.a) to (.b) { .c {} }", "a b c")]
    [InlineData(
        "@keyframes k { 2.5% { top: 0 } } @-webkit-keyframes k { 1.5% {} } @font-face { src: url(a.woff) }",
        ""
    )]
    [InlineData(".a { color: red; &:hover .b {} a:hover .c { top: 0 } --x: { y.no: 1 }; .d & {} }", "a b c d")]
    [InlineData(".a { &__no { top: 0 } }", "a")]
    [InlineData(@".\31 0, .a\.b, .sm\:c, .\000041 {}", "10 A a.b sm:c")]
    [InlineData(
        ".a { *zoom: 1; _height: 1px; filter: progid:DXImageTransform.Microsoft.Alpha(Opacity=50); top: 0\\9 } .b {}",
        "a b"
    )]
    [InlineData("<!-- .a {} --> .b {}", "a b")]
    [InlineData("@MEDIA print { .a {} } @KEYFRAMES k { 1.5% {} }", "a")]
    [InlineData(".5a {} .b {}", "b")]
    [InlineData(".a { content: 'open\n; } .b {}", "a b")]
    [InlineData(".a { top: 0", "a")]
    [InlineData(".a {} /* .no {}", "a")]
    [InlineData("", "")]
    public void Every_class_of_a_selector_is_found_and_nothing_else(string css, string classes) =>
        Assert.Equal(classes, string.Join(' ', Project.Css(css).Build().Classes()));
}
