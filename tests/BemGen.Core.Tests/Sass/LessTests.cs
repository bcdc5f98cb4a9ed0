namespace BemGen.Core.Tests.Sass;

public class LessTests
{
    [Theory]
    [InlineData(".a { &__b { &--c { top: 0 } } }", "a a__b a__b--c")]
    [InlineData(".@{p}-a { top: 0 } @p: ui;", "ui-a")]
    [InlineData(".no(@r: 2px) { top: @r } .no2() { top: 0 } .a { .no(); .no2; }", "a")]
    [InlineData(".e(@n) { &__@{n} { top: 0 } } .a { .e(b); }", "a a__b")]
    [InlineData(".loop(@i) when (@i > 0) { .a-@{i} { top: 0 } .loop(@i - 1); } .loop(2);", "a-1 a-2")]
    [InlineData("@name: ~'a'; .@{name} when (@mode = dark) { &:extend(.no); top: 0 }", "a")]
    [InlineData("@sizes: s, l; each(@sizes, { .a-@{value}-@{index} { top: 0 } });", "a-l-2 a-s-1")]
    [InlineData("@m: { s: 1px; l: 2px }; each(@m, .(@v, @k) { .a-@{k} { top: @v } });", "a-l a-s")]
    [InlineData("each(range(2), { .a-@{value} { top: 0 } });", "a-1 a-2")]
    [InlineData("#ns() { .e(@n) { &__@{n} { top: 0 } } } .a { #ns > .e(b); #ns.e(c); }", "a a__b a__c")]
    [InlineData(".m(dark) { .d { top: 0 } } .m(light) { .l { top: 0 } } .m(dark);", "d")]
    [InlineData(".m(@a) when (@a > 1) { .x { top: 0 } } .m(@a) when (default()) { .y { top: 0 } } .m(0);", "y")]
    [InlineData("@rules: { &__b { top: 0 } }; .a { @rules(); }", "a a__b")]
    [InlineData(".wrap(@body) { .a { @body(); } } .wrap({ &--c { top: 0 } });", "a a--c")]
    [InlineData("@b: card; @which: b; @name: @@which; .@{name} { top: 0 }", "card")]
    [InlineData("@l: a b; @n: extract(@l, length(@l)); .@{n} { top: 0 }", "b")]
    [InlineData("@m: { name: card }; @n: @m[name]; .@{n} { top: 0 }", "card")]
    [InlineData("@n: e(%('%s-%d', a, 2)); .@{n} { top: 0 }", "a-2")]
    [InlineData("@on: false; @n: if((@on), a, b); .@{n} { top: 0 } & when (@on) { .c { top: 0 } }", "b")]
    [InlineData(".a { &-b { top: 0 } @keyframes in { to { top: 0 } } }", "a-b")]
    [InlineData("#ns when (1 > 2) { .m() { .no { top: 0 } } } #ns { .m() { .a { top: 0 } } } #ns.m();", "a")]
    [InlineData("@s: ~'.a'; @{s}__b { top: 0 }", "a a__b")]
    public void Less_gives_the_classes_that_its_compiler_would(string less, string classes) =>
        Assert.Equal(classes, string.Join(' ', new Project().With("a.less", less).Build().Classes()));

    [Theory]
    [InlineData(".on(@rules) { .dark { @rules(); } } .on({ @import 'parts/dark'; });")]
    [InlineData(".on(@n, @rules) { @rules(); } .dark { .on(1, { .on(2, { @import 'parts/dark'; }); }); }")]
    [InlineData("@rules: { @import 'parts/dark'; }; .dark { @rules(); }")]
    public void A_ruleset_may_import_a_file(string less)
    {
        var built = new Project().With("a.less", less).With("parts/dark.less", "&__sky { top: 0 }").Build();

        Assert.Equal(["dark", "dark__sky"], built.Classes());
        Assert.DoesNotContain(built.Reports, report => report.Id != "BEM006");
    }
}
