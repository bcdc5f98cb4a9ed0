using BemGen.Checks;
using BemGen.Facts;
using BemGen.Markup;
using CsCheck;

namespace BemGen.Core.Tests.Markup;

public class HalfTypedTests
{
    private const string Markup = """
        @page "/" @* bem-ignore *@ <!-- c --><style>.a {}</style><script>if (a < b) "</p>" + @X</script><link rel="stylesheet" href="@Assets["a.css"]">
        <p class="a @(x ? "a__b" : $"a--{y switch { 1 => "c", _ => 'd' }}") @@x a@b @Bem.A.B(c)?.D[0]" @onclick="() => F("x")">it's</p>
        @if (a < b) { <Tag Class='a__c' Of="Bem.A" /> @: text <b class=a>
        } else { var s = @"a""b" + "\"" + $@"{x}"; <text>x</text> } @code { RenderFragment F => @<i class="@if (a) { <text>b @c</text> } else { @:d
        @("e") }"></i>; }
        """;

    private const string Code = """"
        #pragma warning disable BEM101
        class C { [SuppressMessage("", "BEM101")] static readonly BemBuilder B = new("a", new() { Naming = BemNaming.Origin, Prefix = P });
        string AClass { get { return x ? $$"""a {{b}} {""" : string.Join(" ", new[] { "a", @"b""", 'c' }.Where(f)); } } = "a" + "b";
        void F() { var b = B.Element("e").Modifier("k", on ? "v" : null); t.AddAttribute(1, "class", (string)"a" ?? G(cssClass: "x")); d["class"] = Bem.A.B(Bem.AB.C).Mix($"a--{n:x}"); } }
        """";

    private const string Script = """
        // bem-ignore
        const r = /['"`\/[/]/g, half = a / 2 / b; e.classList.add(`a--${on ? `x${1}` : 'y'}`, "b\"c"); /* ' */
        $('.a__b > [x=".no"]').on('click', '.c', () => e.className += ' d' || x && 'e'); function getClass(): string { return ['a', b].join(' ') }
        """;

    [Theory]
    [InlineData("a.razor", Markup)]
    [InlineData("a.cshtml", Markup)]
    [InlineData("a.html", Markup)]
    [InlineData("a.cs", Code)]
    [InlineData("a.js", Script)]
    public void A_mutated_file_is_checked_with_its_spans_in_range(string file, string valid)
    {
        var project = Project.Css(".a, .a__b, .a--b_c {}").With("a.razor.css", ".c {}").Build().Checks;
        Seeded.Each(Mutations.Of(valid), 6000, text =>
        {
            var document = Document.Read(file, text, isOwn: true, default);
            var words = document
                .Values.Concat(document.LooseValues(mustJoin: false))
                .SelectMany(value => value.Words.Select(word => word.Span).Append(value.Span));
            var uses = TypedChains
                .In(document, project.Styles, default)
                .SelectMany(chain => chain.Uses, (_, use) => use.Span);
            var spans = words
                .Concat(uses)
                .Concat(document.Styles)
                .Concat(document.Mentions)
                .Concat(project.Check(document, default).Select(finding => finding.Span));
            Assert.All(spans, span => Assert.InRange(span.End, span.Start, text.Length));
        });
    }

    [Fact]
    public void Half_typed_files_break_no_check() =>
        Seeded.Each(
            Gen.Select(Mutations.Of(Sass.LimitTests.Styles), Mutations.Of(Markup), Mutations.Of(Script)).Array[10],
            10,
            texts =>
            {
                var project = Project.Css(".kept { &__x {} }").With("Other.razor.css", ".a {}");
                foreach (var (index, (styles, markup, script)) in texts.Index())
                {
                    project.With($"a{index}.scss", styles).With($"a{index}.razor", markup).With($"a{index}.js", script);
                }

                Assert.Contains(project.Build().Reports, report => report.Place == "app.css@8:&__x");
            }
        );

    [Theory]
    [InlineData("(")]
    [InlineData("{")]
    [InlineData("@(")]
    [InlineData("<a ")]
    [InlineData("<a>")]
    [InlineData("<a class=\"@(a?\"b\":\"c\")")]
    [InlineData("@if(a){<p>")]
    [InlineData("`${")]
    [InlineData("$\"{")]
    [InlineData("/[")]
    [InlineData("a ? ")]
    [InlineData("aClass = ")]
    [InlineData("string AClass { ")]
    [InlineData(".Modifier(\"a\")")]
    [InlineData("e.classList.add(")]
    [InlineData("\"a\" + ")]
    public void Endless_text_overflows_no_small_stack(string part)
    {
        var project = Project.Css(".a {}").Build().Checks;
        var text = string.Concat(Enumerable.Repeat(part, 20_000));
        Mutations.OnSmallStack(() =>
        {
            foreach (
                var (file, wrapped) in new[]
                {
                    ("a.razor", text),
                    ("a.razor", $"<p class=\"@({text}\"a\")\">"),
                    ("a.cs", text),
                    ("a.js", text),
                }
            )
            {
                _ = project.Check(Document.Read(file, wrapped, isOwn: true, default), default).ToList();
            }
        });
    }
}
