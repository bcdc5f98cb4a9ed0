using BemGen.Analyzers.Markup;
using BemGen.Css;
using BemGen.Inputs;
using BemGen.Naming;
using BemGen.Sass;
using BemGen.Styles;
using CsCheck;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Tests.Stylesheets;

public class LimitTests
{
    private const string Styles = """
        @use "sass:map"; @import url(a.css); /* bem-enum v: .a--* */ $m: (s: 1px, "l": -2.5em); @n: ui; // c
        @function f($x) { @if $x > 1 { @return "a" + $x; } @else { @return nth($m, 1); } }
        @mixin e($n: b, $rest...) { &__#{$n} { @content(1); } } .m(@a; @b: 2) when (@a > 0) { .@{n}-@{a} { top: 0 } .m(@a - 1); }
        /** Doc. @deprecated x */ .a\:b:not(.c, [d="e"]).is-on > .f { top: url(x); @include e(t) using ($y) { &--#{f(2)} { b: { c: d } } } .m(2); }
        @each $k, $v in $m { @for $i from 1 through 2 { @media (a: b) { .g-#{$k}-#{$i} { @at-root #{&}__h { top: 0 } } } } }
        @scope (.i) to (.j) { @keyframes k { 1% { top: 0 } } }
        """;

    private const string Markup = """
        @page "/" @* bem-ignore *@ <!-- c --><style>.a {}</style><script>if (a < b) "</p>"</script>
        <p class="a @(x ? "a__b" : $"a--{y switch { 1 => "c", _ => 'd' }}") @@x a@b @Bem.A.B(c)?.D[0]" @onclick="() => F("x")">it's</p>
        @if (a < b) { <Tag Class='a__c' /> @: text <b class=a>
        } else { var s = @"a""b" + "\"" + $@"{x}"; <text>x</text> } @code { RenderFragment F => @<i class="@if (a) { b }"></i>; }
        """;

    public static TheoryData<string, string, string> PastALimit => new()
    {
        { "deep.css", "nested", "256" },
        { "deep.scss", "nested", "256" },
        { "deep.less", "nested", "256" },
        { "long.css", "long", "500" },
        { "large.css", "large", "16 MB" },
        { "a.scss", "@mixin m { @include m; } .a { @include m; }", "includes itself" },
        { "a.scss", "@for $i from 1 through 1000000000 { .a { top: 0 } }", "25,000" },
        { "a.scss", "@mixin m($n) { @if $n > 0 { @include m($n - 1); @include m($n - 1); } } @include m(60);", "25,000" },
        { "a.scss", "@import 'a';", "import cycle" },
        { "a.scss", "multiplied", "4096" },
    };

    [Theory]
    [MemberData(nameof(PastALimit))]
    public void A_limit_is_named_and_other_files_are_still_read(string file, string text, string words)
    {
        static string Repeat(string part, int count) => string.Concat(Enumerable.Repeat(part, count));
        var built = new Project().With("kept.css", ".kept {}").With(file, text switch
        {
            "nested" => Repeat(".a{", 100_000),
            "long" => $".{new string('a', 501)} {{}}",
            "large" => new string(' ', (16 * 1024 * 1024) + 1),
            "multiplied" => Repeat("&-a, &-b { top: 0; ", 40).Insert(0, ".x {") + Repeat("}", 41),
            _ => text,
        }).Build();
        Assert.Contains(built.Reports, report => report.Id == "BEM003" && report.Message.Contains(words));
        Assert.Equal(["kept"], built.Say("Bem.Kept"));
    }

    [Fact]
    public void A_catalog_stops_at_50000_classes()
    {
        static string Blocks(char letter) => string.Concat(Enumerable.Range(0, 25_001).Select(i => $".{letter}{i}{{}}"));
        var built = new Project().With("a.css", Blocks('a')).With("b.css", Blocks('b')).Set("Lint=false").Build();
        Assert.Contains("'b24999' and those after it", Assert.Single(built.Reports).Message);
    }

    [Theory]
    [InlineData("a.css")]
    [InlineData("a.scss")]
    [InlineData("a.less")]
    public void A_mutated_stylesheet_is_read_with_its_spans_in_range(string file) => Seeded.Each(Mutations(Styles), 3000, text =>
        Assert.All(Read(file, text).SelectMany(sheet => sheet.Classes.Select(found => found.LintSpan ?? found.Span).Concat(sheet.Problems.Select(problem => problem.Span))),
            span => Assert.InRange(span.End, span.Start, text.Length)));

    [Fact]
    public void Mutated_markup_is_read_with_its_spans_in_range() => Seeded.Each(Mutations(Markup), 10_000, text =>
    {
        var markup = MarkupReader.Read(text, hasComponents: true, default);
        Assert.All(markup.Attributes.SelectMany(attribute => attribute.Words.Select(word => word.Span).Concat(attribute.Code).Append(attribute.Span)).Concat(markup.Styles).Concat(markup.Scripts),
            span => Assert.InRange(span.End, span.Start, text.Length));
    });

    [Fact]
    public void Half_typed_files_break_no_analyzer() => Seeded.Each(Gen.Select(Mutations(Styles), Mutations(Markup)).Array[10], 10, texts =>
    {
        var project = Project.Css(".kept {}").With("Other.razor.css", ".a {}");
        texts.Index().ToList().ForEach(text => project.With($"a{text.Index}.scss", text.Item.Item1).With($"a{text.Index}.razor", text.Item.Item2));
        Assert.Contains(project.Build().Reports, report => report.Place == "app.css@0:.kept");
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
    [InlineData("@(")]
    [InlineData("<a ")]
    [InlineData("<a class=\"@(a?\"b\":\"c\")")]
    [InlineData("@if(a){<p>")]
    public void Endless_nesting_overflows_no_small_stack(string part)
    {
        var text = string.Concat(Enumerable.Repeat(part, 50_000));
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(() =>
        {
            foreach (var (file, wrapped) in new[] { ("a.css", $".a{text} {{}}"), ("a.scss", text), ("a.scss", $"$a: {text}; .a-#{{$a}} {{ b: c }}"), ("a.less", $"@a: {text}; .@{{a}} {{ b: c }}") })
            {
                Read(file, wrapped);
            }

            MarkupReader.Read(text, hasComponents: true, default);
            MarkupReader.Read($"<p class=\"@({text}\"a\")\">", hasComponents: true, default);
        }), maxStackSize: 512 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }

    private static List<Sheet> Read(string name, string text)
    {
        var file = new InputFile(InputKind.Stylesheet, "/" + name, name, new InputSettings("Bem", new Convention(NameGrammar.TwoDashes, "", "is-")), Lint: true);
        var read = SheetReader.Read(text, isUnicode: true, file, default);
        return [read.Sheet, .. SourceGraph.Batches(read.Source is null ? [] : [read.Source], default).SelectMany(batch => SourceInterpreter.Sheets(batch, default))];
    }

    private static Gen<string> Mutations(string valid) =>
        from edits in Gen.Select(Gen.Int[0, valid.Length], Gen.Int[0, 6], Gen.String[Gen.Char["{}()[]<>\"'\\/*#@$&.,;:=!-+ \n\0a1"], 0, 3]).Array[0, 6]
        from length in Gen.Int[0, 2 * valid.Length]
        let edited = edits.Aggregate(valid, (text, edit) =>
            edit.Item1 + edit.Item2 > text.Length ? text : text.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, edit.Item3))
        select edited[..Math.Min(length, edited.Length)];
}
