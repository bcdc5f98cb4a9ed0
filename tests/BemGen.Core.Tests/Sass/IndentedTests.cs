namespace BemGen.Core.Tests.Sass;

public class IndentedTests
{
    [Theory]
    [InlineData(".a\n  &__b\n    top: 0\n  &--c\n    top: 0\n.d\n  top: 0", "a a--c a__b d")]
    [InlineData(".a,\r\n.b\r\n\t&__c\r\n\t\ttop: 0", "a a__c b b__c")]
    [InlineData("=e($n)\n  &__#{$n}\n    @content\n.a\n  +e(b)\n    top: 0", "a a__b")]
    [InlineData("// no\n   .no\n/* no\n   .no\n.a\n  top: 0 // .no", "a")]
    [InlineData("$m: (s: 1,\n  l: 2)\n@each $k, $v in $m\n  .a-#{$k}\n    top: $v", "a-l a-s")]
    [InlineData("@if 1 > 2\n  .a\n    top: 0\n@else\n  .b\n    top: 0", "b")]
    [InlineData(".a\n  + .b\n    top: 0\n  a:hover\n    .c\n      top: 0", "a b c")]
    public void The_indented_syntax_gives_the_classes_that_Sass_would(string sass, string classes) =>
        Assert.Equal(classes, string.Join(' ', new Project().With("a.sass", sass).Build().Classes()));

    [Fact]
    public void A_report_points_into_the_file_as_it_was_written() =>
        Assert.Single(
            new Project().With("a.sass", ".a\n  top: 0\n\n[|.a__b__c|]\n  top: 0").Build().AssertMarks("BEM001")
        );
}
