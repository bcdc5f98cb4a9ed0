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
    [InlineData(
        "@mixin m($n, $v: null) { @if $v { &--#{$n}_#{$v} { @content; } } @else { &--#{$n} { @content; } } } .a { @include m(x) { top: 0 } @include m($v: z, $n: y) { top: 0 } }",
        "a a--x a--y_z"
    )]
    [InlineData("@mixin all($n) { .a { top: 0 } .b-#{$n} { top: 0 } &__c { top: 0 } }", "a")]
    [InlineData("@function name($n) { @return 'ui-' + $n; } .#{name(a)} { top: 0 }", "ui-a")]
    [InlineData("@use 'sass:map'; $m: (k: a); .#{map.get($m, k)} { top: 0 }", "a")]
    [InlineData(".a { @media print { &__b { top: 0 } } @include breakpoint(md) { &__c { top: 0 } } }", "a a__b a__c")]
    [InlineData(".a { @extend .no; top: 0 }", "a")]
    [InlineData("$i: 0; @mixin m { @while $i < 2 { .p-#{$i} { top: 0 } $i: $i + 1; } } @include m;", "p-0 p-1")]
    [InlineData("@if #FFF == white { .a { top: 0 } } @else { .b { top: 0 } }", "a")]
    [InlineData("$m: null !default; @each $k, $v in $m { .a-#{$k} { top: 0 } } .b { top: 0 }", "b")]
    [InlineData(
        "%empty {} %full { top: 0 } .a { @extend %empty; } .b { @extend %full; } .c { @extend .no !optional; }",
        "b"
    )]
    [InlineData("$m: (k: 1); .a { top: null } .b { top: map-get($m, no) } .c { top: map-get($m, k) }", "c")]
    [InlineData(".a { &--#{unknown(1)} { top: 0 } &__b { top: 0 } }", "a a__b")]
    [InlineData(
        "@mixin e($n) { $b: str-slice(inspect(&), 2); $i: str-index($b, '--'); @at-root .#{str-slice($b, 1, $i - 1)}__#{$n} { @content } } .a--m { @include e(b) { top: 0 } }",
        "a a__b"
    )]
    [InlineData(".a { $b: nth(nth(&, 1), 1); .x { #{$b}__c { top: 0 } } }", "a a__c x")]
    [InlineData(".a { @at-root #{selector-append(&, '__b')} { top: 0 } }", "a a__b")]
    [InlineData("$n: ''; @each $p in a, b { $n: $n + $p; .x-#{$n} { top: 0 } }", "x-a x-ab")]
    [InlineData("$n: a; @mixin set { $n: b !global; } @include set; .#{$n} { top: 0 }", "b")]
    [InlineData("@each $k, $v in (a: 0, b: 1) { @if $v != 0 { .n-#{$k} { top: 0 } } }", "n-b")]
    [InlineData("@each $k in null, s { .a#{if($k, '-#{$k}', '')} { top: 0 } }", "a a-s")]
    [InlineData(
        "@mixin all($names...) { @each $n in $names { .#{$n} { top: 0 } } } $l: a, b; @include all($l...);",
        "a b"
    )]
    [InlineData("@mixin each { @content(s); } @include each using ($n) { .a-#{$n} { top: 0 } }", "a-s")]
    [InlineData(
        "@use 'sass:meta'; @function f($n) { @return x-#{$n} } .#{meta.call(meta.get-function(f), a)} { top: 0 }",
        "x-a"
    )]
    [InlineData("@if 1in == 96px { .a { top: 0 } } @if 1px == 1em { .no { top: 0 } }", "a")]
    [InlineData("%never { .no { top: 0 } } .a { top: 0 }", "a")]
    public void Scss_gives_the_classes_that_Sass_would(string scss, string classes) =>
        Assert.Equal(classes, string.Join(' ', Project.Scss(scss).Build().Classes()));

    [Theory]
    [InlineData("@use 'lib/names';", "names.$p", "ui")]
    [InlineData("@use 'lib/names' as n;", "n.$p", "ui")]
    [InlineData("@use 'lib/names' as *;", "$p", "ui")]
    [InlineData("@use 'lib/names' with ($p: 'my');", "names.$p", "my")]
    [InlineData("@use 'lib';", "lib.$x-p", "ui")]
    [InlineData("@import 'lib/names';", "$p", "ui")]
    [InlineData("$p: 'my'; @import 'lib/names';", "$p", "my")]
    public void A_variable_comes_from_another_file(string load, string variable, string value) =>
        Assert.Equal(
            [$"{value}-a"],
            Project
                .Scss($"{load} .#{{{variable}}}-a {{ top: 0 }}")
                .With("lib/_names.scss", "$p: 'ui' !default;")
                .With("lib/_index.scss", "@forward 'names' as x-*;")
                .Build()
                .Classes()
        );

    [Fact]
    public void PostCSS_joins_a_suffix_to_its_parent() =>
        Assert.Equal(["a", "a__b"], new Project().With("a.pcss", ".a { &__b { top: 0 } }").Build().Classes());

    [Fact]
    public void A_source_and_its_compiled_CSS_merge() =>
        Assert.Equal(
            ["a", "a--x", "a__b"],
            Project
                .Scss(".a { &__b { top: 0 } &--#{f()} { top: 0 } }")
                .With("app.css", ".a__b, .a--x { top: 0 }")
                .Build()
                .Classes()
        );
}
