namespace BemGen.Core.Tests;

/// <summary>Runs the readers, the resolver and the checks on each text that an editor makes while one types.</summary>
public partial class HalfTypedTests
{
    public static TheoryData<string, string> Files =>
        new()
        {
            {
                "app.css",
                """@import "b.css"; @import url(b.css) layer(a); /* bem-enum tone: .a--* */ /** @deprecated Use .b. */ .a--x:not([b="c"]), .a > & { --g: var(--h, 0); animation: k 1s } @media print { .b\:c { top: 0 } }"""
            },
            {
                "app.scss",
                """@use "~kit/b" as k with ($a: 1); @import "./b", "pkg:@a/b", "*/b"; @mixin m($x...) { @content(1) } @each $k, $v in (a: 1) { .a { &--#{$k} { @extend %p; @include m { top: 0 } } } }"""
            },
            {
                "app.less",
                """@import (reference) "b"; @v: a; .m(@x) when (@x > 0) { .@{v}-@{x} { top: 0 } .m(@x - 1); } .m(2); .a { &:extend(.b all); }"""
            },
            {
                "A.razor.css",
                """@import "/b.css"; .a ::deep .b, :root { & .c { animation-name: k } } @keyframes k { to { top: 0 } }"""
            },
            {
                "A.razor",
                """<head><link rel="stylesheet" href="~/b.css?v=@V"><script src="//a.invalid/%41.js"></script></head><p class="a @(On ? "a--x" : "") @Bem.A.X()" style="--g: 1">@* c *@<style>@@import "";</style></p>@code { string Class => $"a__{B}"; }"""
            },
            {
                "wwwroot/a.js",
                """import "./b.css"; import k from "https://a.invalid/k.js"; e.classList.add(`a--${x}`, 'a__' + y); /[/"]/.test($(".a"))"""
            },
        };

    [Theory]
    [MemberData(nameof(Files))]
    public void No_prefix_and_no_text_that_lacks_a_token_throws(string file, string text)
    {
        var project = new Project().With("b.css", ".b { top: 0 }").With("A.razor", "<p class='a b'>").With(file, text);
        var open = Hosting.OpenProject.Read(
            project.Items() with
            {
                CodeFiles = [project.Folder["A.razor"]],
                HasPackage = true,
            },
            keepsOccurrences: true,
            default
        );
        var prefixes = Enumerable.Range(0, text.Length).Select(length => text[..length]);
        var holed = Token().Matches(text).Select(token => text.Remove(token.Index, token.Length));

        Assert.All(prefixes.Concat(holed), typed =>
            Assert.Null(
                Record.Exception(() =>
                    open.With(project.Folder[file], typed, default)
                        .Checks.AsStrict()
                        .CheckAll(withUnused: true, default)
                        .ToList()
                )
            )
        );
    }

    [Fact]
    public void Nor_does_any_of_the_samples_stylesheets_and_views()
    {
        var samples = Directory
            .GetFiles(Path.Combine(Repository.Root, "samples/RazorPages"), "*.cs*", SearchOption.AllDirectories)
            .Where(path =>
                Path.GetExtension(path) is ".css" or ".cshtml"
                && !path.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")
            )
            .ToList();

        Assert.NotEmpty(samples);
        samples.ForEach(path =>
            No_prefix_and_no_text_that_lacks_a_token_throws(
                Path.GetFileName(path),
                string.Concat(File.ReadAllText(path).Take(600))
            )
        );
    }

    [System.Text.RegularExpressions.GeneratedRegex("""[\w-]+|(?<=")[^"]+(?=")|\S""")]
    private static partial System.Text.RegularExpressions.Regex Token();
}
