using BemGen.Css;
using BemGen.Inputs;
using BemGen.Naming;
using BemGen.Sass;
using BemGen.Styles;
using CsCheck;

namespace BemGen.Core.Tests.Sass;

public class LimitTests
{
    public const string Styles = """
        @use "sass:map"; @import url(a.css); /* bem-enum v: .a--* */ $m: (s: 1px, "l": -2.5em); @n: ui; // c
        @function f($x) { @if $x > 1 { @return "a" + $x; } @else { @return nth($m, 1); } }
        @mixin e($n: b, $rest...) { &__#{$n} { @content(1); } } .m(@a; @b: 2) when (@a > 0) { .@{n}-@{a} { top: 0 } .m(@a - 1); }
        /** Doc. @deprecated x */ .a\:b:not(.c, [d="e"]).is-on > .f { top: url(x); @include e(t) using ($y) { &--#{f(2)} { b: { c: d } } } .m(2); }
        @each $k, $v in $m { @for $i from 1 through 2 { @media (a: b) { .g-#{$k}-#{$i} { @at-root #{&}__h { top: 0 } } } } }
        @scope (.i) to (.j) { @keyframes k { 1% { top: 0 } } }
        """;

    private const string Indented = """
        @use "sass:selector"
        /** @define a */
        // A comment
           that goes on
        $m: (s: 1px,
          l: if(sass(true): 2px; else: 3px))
        =e($n...)
          #{selector.append(&, "__", nth($n, 1))}
            @content
        .a,
        [class^="b"] %c
          top: 0
          +e(t)
            @each $k, $v in $m
              &--#{str-insert(inspect($k), "x", -1)}
                @extend %c
          @if map-get($m, s) == 1px
            @include meta.load-css("x", $with: (a: b))
          @else
            font:
              size: 1px
        @import d, e
        """;

    private const string Less = """
        @import (reference, optional) url("a"); @list: a, b; @name: list; @map: { k: v; @in: { x: y } }; /** @define a; weak */
        #ns { .m(@a; @rest...) when (default()) and not (iscolor(@a)) { .n-@{a} { top: 0 } @out: 1; } .m(dark; @b: 2) { top: @b } }
        .a { #ns > .m(1, 2; 3) !important; each(@@name, .(@v, @k) { &--@{v} when (@k = 1) { top: 0 } }) each(@map, { &__@{key} { top: 0 } }); }
        @set: { .b { top: @map[@in][x] } }; @set(); @t: replace(%("%s-x", e("a")), "x", "y"); .@{t}, .c:extend(.a all) { .a; each(range(2), @set); }
        """;

    public static TheoryData<string, string, string> PastALimit =>
        new()
        {
            { "deep.css", "nested", "256" },
            { "deep.scss", "nested", "256" },
            { "deep.less", "nested", "256" },
            { "long.css", "long", "500" },
            { "large.css", "large", "16 MB" },
            { "a.scss", "@mixin m { @include m; } .a { @include m; }", "includes itself" },
            { "a.less", ".m() { .m(); } .a { .m(); }", "includes itself" },
            { "a.scss", "@for $i from 1 through 1000000000 { .a { top: 0 } }", "250,000" },
            {
                "a.scss",
                "@mixin m($n) { @if $n > 0 { @include m($n - 1); @include m($n - 1); } } @include m(60);",
                "250,000"
            },
            { "a.scss", "@import './a';", "import cycle" },
            { "a.scss", "@import 'a';", "import cycle" },
            { "a.scss", "multiplied", "4096" },
        };

    [Theory]
    [MemberData(nameof(PastALimit))]
    public void A_limit_is_named_and_other_files_are_still_read(string file, string text, string words)
    {
        var built = new Project()
            .With("kept.css", ".kept {}")
            .With(
                file,
                text switch
                {
                    "nested" => Repeat(".a{", 100_000),
                    "long" => $".{new string('a', 501)} {{}}",
                    "large" => new string(' ', (16 * 1024 * 1024) + 1),
                    "multiplied" => Repeat("&-a, &-b { top: 0; ", 40).Insert(0, ".x {") + Repeat("}", 41),
                    _ => text,
                }
            )
            .Build();
        Assert.Contains(built.Reports, report => report.Id == "BEM003" && report.Message.Contains(words));
        Assert.Contains("kept", built.Classes());
    }

    [Fact]
    public void Nothing_that_a_runaway_loop_made_has_a_member()
    {
        var built = Project
            .Scss(".a { top: 0 } $i: 0; [|@while true|] { .b-#{$i}__c { top: 0 } $i: $i + 1; } .d { top: 0 }")
            .Build();
        Assert.Contains("40,000 classes", Assert.Single(built.AssertMarks("BEM003")));
        Assert.Equal(["a", "d"], built.Classes());
    }

    [Fact]
    public void A_spent_budget_is_reported_once()
    {
        var hog = $"@for $i from 1 through 200000 {{ {Repeat("$x: 1 2 3 4 5 6 7 8 9;", 20)} }}";
        var report = Assert.Single(Project.Scss(Repeat(hog, 300)).Build().Reports);
        Assert.Contains("20,000,000 steps", report.Message);
    }

    [Fact]
    public void A_generator_of_20000_utilities_fits()
    {
        var built = Project
            .Scss(
                """
                @mixin one($name, $value) { .#{$name}-#{$value} { @include style($value); } }
                @mixin style($value) { top: $value; }
                @mixin all { @for $a from 1 through 100 { @for $b from 1 through 200 { @include one(u#{$a}, $b); } } }
                @include all;
                """
            )
            .Build();
        Assert.Equal(20_000, built.Classes().Length);
        Assert.DoesNotContain(built.Reports, report => report.Id == "BEM003");
    }

    [Fact]
    public void A_catalog_stops_at_50000_classes()
    {
        static string Blocks(char letter) =>
            string.Concat(Enumerable.Range(0, 25_001).Select(i => $".{letter}{i}{{}}"));
        var built = new Project().With("a.css", Blocks('a')).With("b.css", Blocks('b')).Set("Lint=false").Build();
        Assert.Contains("'b24999' and those after it", Assert.Single(built.Reports).Message);
    }

    [Theory]
    [InlineData("", 10_000, true)]
    [InlineData("", 10_001, false)]
    [InlineData("11000", 10_001, true)]
    public void Builder_types_have_a_limit_that_can_be_raised(string limit, int blocks, bool fits)
    {
        var css = string.Concat(Enumerable.Range(0, blocks - 1).Select(i => $".b{i}__e{{}}"));
        var built = Project.Css(css).With("own.css", ".own--x {}").Set("Lint=false", "MaxBuilders=" + limit).Build();
        Assert.Equal(fits ? 2 * blocks : 2, built.Classes().Length);
        Assert.Equal(
            fits ? 0 : 1,
            built.Reports.Count(report => report.Id == "BEM003" && report.Message.Contains("BemMaxBuilders"))
        );
    }

    [Theory]
    [InlineData("a.css", Styles)]
    [InlineData("a.scss", Styles)]
    [InlineData("a.less", Styles)]
    [InlineData("a.sass", Indented)]
    [InlineData("a.less", Less)]
    public void A_mutated_stylesheet_is_read_with_its_spans_in_range(string file, string valid) =>
        Seeded.Each(Mutations.Of(valid), 3000, text =>
        {
            foreach (var sheet in Read(file, text))
            {
                var spans = sheet
                    .Classes.Select(found => found.LintSpan ?? found.Span)
                    .Concat(sheet.Problems.Select(problem => problem.Span))
                    .Concat(sheet.Occurrences.Select(place => place.Span));
                Assert.All(spans, span => Assert.InRange(span.End, span.Start, text.Length));
            }
        });

    [Theory]
    [InlineData("(")]
    [InlineData("[")]
    [InlineData("{")]
    [InlineData("#{")]
    [InlineData("@{")]
    [InlineData("-")]
    [InlineData("not ")]
    [InlineData("f(")]
    [InlineData(":is(")]
    [InlineData("\"#{")]
    [InlineData("@if a {} @else ")]
    [InlineData("each(a, {")]
    [InlineData("if(sass(")]
    [InlineData("@a[")]
    public void Endless_nesting_overflows_no_small_stack(string part) =>
        Mutations.OnSmallStack(() =>
        {
            var text = Repeat(part, 50_000);
            Read("a.css", $".a{text} {{}}");
            Read("a.scss", text);
            Read("a.sass", text);
            Read("a.less", text + Repeat("})", 1000));
            Read("a.scss", $"$a: {text}; .a-#{{$a}} {{ b: c }}");
            Read("a.less", $"@a: {text}; .@{{a}} {{ b: c }}");
        });

    private static string Repeat(string part, int count) => string.Concat(Enumerable.Repeat(part, count));

    private static List<Sheet> Read(string name, string text)
    {
        var settings = new InputSettings("Bem", new Convention(NameGrammar.TwoDashes, "", "is-"));
        var file = new InputFile(InputKind.Stylesheet, "/" + name, name, settings, Lint: true)
        {
            KeepsOccurrences = true,
        };
        var read = SheetReader.ReadAfresh(text, isUnicode: true, file, default);
        return
        [
            read.Sheet,
            .. SourceGraph
                .Batches(read.Source is null ? [] : [read.Source], [], default)
                .SelectMany(batch => SourceInterpreter.Sheets(batch, default)),
        ];
    }
}
