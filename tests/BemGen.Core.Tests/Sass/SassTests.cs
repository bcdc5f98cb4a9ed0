namespace BemGen.Core.Tests.Sass;

public class SassTests
{
    [Theory]
    [InlineData(".a { &__b { &--c { top: 0 } } &-x { top: 0 } }", "a a-x a__b a__b--c")]
    [InlineData(".a, .b { &__c { top: 0 } }", "a a__c b b__c")]
    [InlineData(".a { &:not(&--b) { top: 0 } :is(&__c) { top: 0 } }", "a a--b a__c")]
    [InlineData(".a { &-- { &big { top: 0 } } }", "a a--big")]
    [InlineData(".a { @at-root #{&}__b { top: 0 } @at-root { .c { top: 0 } } }", "a a__b c")]
    [InlineData(".a { $self: &; &:hover { #{$self}__b { top: 0 } } }", "a a__b")]
    [InlineData("// .no { it's\n.a { font: { size: 1px } background: url(//cdn/x.png); } %no { top: 0 }", "a")]
    [InlineData("$p: 'ui'; $b: $p + '-card'; .#{$b} { top: 0 }", "ui-card")]
    [InlineData("$p: a; $p: b !default; .#{$p} { top: 0 }", "a")]
    [InlineData("@each $n in s, l { .a--#{$n} { top: 0 } }", "a a--l a--s")]
    [InlineData("$m: (s: 1px, l: 2px); @each $n, $v in $m { .a--#{$n} { top: $v } }", "a a--l a--s")]
    [InlineData("@for $i from 1 to 3 { .a-#{$i * 2} { top: 0 } }", "a-2 a-4")]
    [InlineData("$i: 2; @while $i > 0 { .a-#{$i} { top: 0 } $i: $i - 1; }", "a-1 a-2")]
    [InlineData("$on: true; @if $on { .a { top: 0 } } @else { .b { top: 0 } }", "a")]
    [InlineData("$on: true !default; @if $on { .a { top: 0 } } @else { .b { top: 0 } }", "a b")]
    [InlineData("@mixin e($n) { &__#{$n} { @content; } } .a { @include e(b) { &--c { top: 0 } } }", "a a__b a__b--c")]
    [InlineData("@mixin m($n, $v: null) { @if $v { &--#{$n}_#{$v} { @content; } } @else { &--#{$n} { @content; } } } .a { @include m(x) { top: 0 } @include m($v: z, $n: y) { top: 0 } }", "a a--x a--y_z")]
    [InlineData("@mixin all($n) { .a { top: 0 } .b-#{$n} { top: 0 } &__c { top: 0 } }", "a")]
    [InlineData("@function name($n) { @return 'ui-' + $n; } .#{name(a)} { top: 0 }", "ui-a")]
    [InlineData("@use 'sass:map'; $m: (k: a); .#{map.get($m, k)} { top: 0 }", "a")]
    [InlineData(".a { @media print { &__b { top: 0 } } @include breakpoint(md) { &__c { top: 0 } } }", "a a__b a__c")]
    [InlineData(".a { @extend .no; top: 0 }", "a")]
    [InlineData(".a { &--#{unknown(1)} { top: 0 } &__b { top: 0 } }", "a a__b")]
    public void Scss_gives_the_classes_that_Sass_would(string scss, string classes) => Assert.Equal(classes, string.Join(' ', Project.Scss(scss).Build().Classes()));

    [Theory]
    [InlineData("@use 'lib/names';", "names.$p", "ui")]
    [InlineData("@use 'lib/names' as n;", "n.$p", "ui")]
    [InlineData("@use 'lib/names' as *;", "$p", "ui")]
    [InlineData("@use 'lib/names' with ($p: 'my');", "names.$p", "my")]
    [InlineData("@use 'lib';", "lib.$x-p", "ui")]
    [InlineData("@import 'lib/names';", "$p", "ui")]
    [InlineData("$p: 'my'; @import 'lib/names';", "$p", "my")]
    public void A_variable_comes_from_another_file(string load, string variable, string value) => Assert.Equal([$"{value}-a"], Project
        .Scss($"{load} .#{{{variable}}}-a {{ top: 0 }}")
        .With("lib/_names.scss", "$p: 'ui' !default;")
        .With("lib/_index.scss", "@forward 'names' as x-*;")
        .Build().Classes());

    [Theory]
    [InlineData("a.less", ".a { &__b { &--c { top: 0 } } }", "a a__b a__b--c")]
    [InlineData("a.less", ".@{p}-a { top: 0 } @p: ui;", "ui-a")]
    [InlineData("a.less", ".no(@r: 2px) { top: @r } .no2() { top: 0 } .a { .no(); .no2; }", "a")]
    [InlineData("a.less", ".e(@n) { &__@{n} { top: 0 } } .a { .e(b); }", "a a__b")]
    [InlineData("a.less", ".loop(@i) when (@i > 0) { .a-@{i} { top: 0 } .loop(@i - 1); } .loop(2);", "a-1 a-2")]
    [InlineData("a.less", "@name: ~'a'; .@{name} when (@mode = dark) { &:extend(.no); top: 0 }", "a")]
    [InlineData("a.pcss", ".a { &__b { top: 0 } }", "a a__b")]
    public void Less_and_PostCSS_are_read_too(string file, string text, string classes) =>
        Assert.Equal(classes, string.Join(' ', new Project().With(file, text).Build().Classes()));

    [Fact]
    public void A_source_and_its_compiled_CSS_merge() =>
        Assert.Equal(["a", "a--x", "a__b"], Project.Scss(".a { &__b { top: 0 } &--#{f()} { top: 0 } }").With("app.css", ".a__b, .a--x { top: 0 }").Build().Classes());
}
