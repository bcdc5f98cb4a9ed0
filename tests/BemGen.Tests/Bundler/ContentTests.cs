using System.Text;

namespace BemGen.Tests.Bundler;

public class ContentTests
{
    [Theory]
    [InlineData("a { b: url(i.svg) }", "a { b: url(\"assets/i-*.svg\") }")]
    [InlineData("a { b: URL( './sub/../i.svg?v=1#top' ) }", "a { b: url(\"assets/i-*.svg?v=1#top\") }")]
    [InlineData(
        "a { b: image-set('i.svg' 1x type('image/svg'), url(my%20i.svg) 2x) }",
        "a { b: image-set(url(\"assets/i-*.svg\") 1x type('image/svg'), url(\"assets/my-i-*.svg\") 2x) }"
    )]
    [InlineData("a { b: url(../wwwroot/img/w.png) }", "a { b: url(\"../img/w.png\") }")]
    [InlineData(
        "a { b: url(/x.png), url(#x), url(//cdn.example/x), url(data:a;b{), url(); content: 'url(x)' } /* url(x) */",
        null
    )]
    [InlineData("@charset \"utf-8\";a {}/*# sourceMappingURL=a.map */", "a {}")]
    [InlineData("@import 'sub/part.css';a {}", "/* c/sub/part.css */\nb { c: url(\"assets/i-*.svg\") }\na {}")]
    [InlineData(
        "@import url(sub/part.css) layer(x) supports(top: 0) print;",
        "@media print {\n@supports (top: 0) {\n@layer x {\n/* c/sub/part.css */\nb { c: url(\"assets/i-*.svg\") }\n}}}"
    )]
    [InlineData("@import 'a.css';a {} @import 'ignored.css';", "a {} @import 'ignored.css';")]
    [InlineData("@media print { a { b: f(1 /* open", "@media print { a { b: f(1 /* open\n */)}}")]
    [InlineData("a {} }", "a {} }\n{}")]
    [InlineData("@layer x", "@layer x\n;")]
    public void A_stylesheet_means_in_the_bundle_what_it_meant_alone(string css, string? bundled)
    {
        var run = new Bundled()
            .With("c/a.css", css)
            .With("c/sub/part.css", "b { c: url(../i.svg) }")
            .With("c/i.svg", "<svg/>")
            .With("c/my i.svg", "")
            .With("wwwroot/img/w.png", "")
            .Run("bundles/b.css", "Entries=a");
        Assert.Equal(
            $"/* c/a.css */\n{bundled ?? css}\n",
            System.Text.RegularExpressions.Regex.Replace(run.Text("bundles/b.css"), "-[0-9a-f]{16}", "-*")
        );
    }

    [Fact]
    public void An_asset_is_served_where_the_bundle_points()
    {
        var run = new Bundled().With("c/a.css", "a { b: url(i.svg) }").With("c/i.svg", "<svg/>").Run("b.css");
        Assert.Equal("<svg/>", run.Text(run.Text("b.css").Split('"')[1]));
    }

    [Fact]
    public void Remote_imports_go_to_the_top_once() =>
        Assert.StartsWith(
            "@import url(\"https://example.org/f.css?a=1;2\") screen;\n/* c/a.css */",
            new Bundled()
                .Files("c/a.css")
                .With("c/b.css", "@import url(https://example.org/f.css?a=1;2) screen;")
                .With("c/d.css", "@import 'https://example.org/f.css?a=1;2' screen;")
                .Run("b.css")
                .Text("b.css")
        );

    [Fact]
    public void An_imported_file_of_the_bundle_is_there_once() =>
        Assert.Equal("a z", new Bundled().With("c/a.css", "@import 'z.css';").Files("c/z.css").Run("b.css").Order());

    [Fact]
    public void Any_encoding_becomes_one_UTF8_file()
    {
        var run = new Bundled().Files("c/a.css");
        run.Folder.Write("c/a.css", [.. Encoding.UTF8.GetPreamble(), .. "ä{}\r\n"u8])
            .Write("c/b.css", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("ö{}")])
            .Write("c/d.css", Encoding.Latin1.GetBytes("@charset \"iso-8859-1\";ü{}"));
        run.Run("b.css");
        Assert.Equal(
            "@charset \"UTF-8\";\n/* c/a.css */\nä{}\n/* c/b.css */\nö{}\n/* c/d.css */\nü{}\n"u8.ToArray(),
            File.ReadAllBytes($"{run.Output}/b.css")
        );
    }

    [Fact]
    public void Scripts_are_joined_in_the_same_order() =>
        Assert.Equal(
            "/* scripts/z.js */\nz() // end\n;\n/* c/a.js */\n(a)()\n;\n",
            new Bundled()
                .With("c/a.js", "(a)()\n//# sourceMappingURL=a.map\n")
                .With("c/a.deps.json", """{ "scripts": ["z"] }""")
                .Files("c/a.css")
                .With("scripts/z.js", "z() // end")
                .Run("b.js", "Entries=a")
                .Text("b.js")
        );

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Wide_text_is_read_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (var mark in new[] { encoding.GetPreamble(), [] })
        {
            var run = new Bundled()
                .With("c/a.css", [.. mark, .. encoding.GetBytes("a { content: '€' }")])
                .With("c/b.deps.json", [.. mark, .. encoding.GetBytes("""{ "mustDeps": "a" }""")])
                .Run("b.css", "Entries=b");
            Assert.EndsWith("a { content: '€' }\n", run.Text("b.css"));
        }
    }

    [Fact]
    public void A_legacy_encoding_is_read_as_Windows_1252_with_a_warning()
    {
        var run = new Bundled().With("c/a.css", [.. "\na { content: '"u8, 0x80, .. "' }"u8]).Run("b.css");

        Assert.StartsWith("BEM209 a.css:2", Assert.Single(run.Warnings));
        Assert.Contains("'€'", File.ReadAllText($"{run.Output}/b.css"));
    }

    [Fact]
    public void A_legacy_encoding_in_a_comment_needs_no_warning() =>
        Assert.Contains(
            "/* © */",
            new Bundled().With("c/a.css", Encoding.Latin1.GetBytes("/* © */")).Run("b.css").Text("b.css")
        );

    [Fact]
    public void A_live_bundle_imports_its_files() =>
        Assert.Equal(
            "@import url(\"../c/a.css\");\n@import url(\"../c/a%40en.css\");\n",
            new Bundled { IsLive = true }
                .Files("c/a.css c/a@en.css")
                .Run("css/b.css", "Layers=en")
                .Text("css/b.css")
        );

    [Fact]
    public void A_bundle_whose_URLs_would_break_is_joined_even_when_live()
    {
        var levels = new Bundled { IsLive = true }
            .With("c/a.css", "a { b: url(../wwwroot/w.png) }")
            .With("wwwroot/w.png", "");
        Assert.Contains("url(\"w.png\")", levels.Run("b.css").Text("b.css"));
    }
}
