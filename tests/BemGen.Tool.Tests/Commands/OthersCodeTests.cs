namespace BemGen.Tool.Tests.Commands;

/// <summary>What <c>prune</c> reads before it calls a class unused.</summary>
public class OthersCodeTests
{
    private const string Css = ".banner { top: 0 }\n";

    [Theory]
    [InlineData("var a", "var b", true)]
    [InlineData("e.className = 'banner'", "var b", false)]
    [InlineData("var a", "e.className = 'banner'", false)]
    [InlineData("var a", null, false)]
    public void An_npm_package_is_read_with_what_it_depends_on(string script, string? dependency, bool isPruned)
    {
        var site = new Site("")
            .With("app.css", Css)
            .With("package.json", """{ "dependencies": { "kit": "1" } }""")
            .With("node_modules/kit/package.json", """{ "dependencies": { "base": "1" } }""")
            .With("node_modules/kit/src/kit.js", script);
        if (dependency is not null)
        {
            site.With("node_modules/base/package.json", "{}").With("node_modules/base/index.js", dependency);
        }

        site.Run("prune").AssertExit(0);

        Assert.Equal(isPruned, site["app.css"].Length == 0);
    }

    [Fact]
    public void So_is_a_package_that_it_imports_and_does_not_declare() =>
        new Site("")
            .With("app.css", Css)
            .With("package.json", """{ "dependencies": { "kit": "1" } }""")
            .With("node_modules/kit/package.json", """{ "main": "kit.js" }""")
            .With("node_modules/kit/kit.js", "import base from 'base'")
            .With("node_modules/base/package.json", "{}")
            .With("node_modules/base/index.js", "e.className = 'banner'")
            .RunUnchanged("prune")
            .AssertExit(0);

    [Theory]
    [InlineData("wwwroot/a.js", "e.className = 'tab-' + name", false)]
    [InlineData("wwwroot/a.js", "document.getElementById('tab-' + name)", true)]
    [InlineData("wwwroot/a.js", "console.log('tab-' + name)", true)]
    [InlineData("main.tf", "name = \"tab-${var.name}\"", true)]
    public void Text_that_reaches_no_class_is_no_use(string file, string text, bool isPruned)
    {
        var site = new Site("").With("app.css", ".tab-old { top: 0 }\n").With(file, text);

        site.Run("prune").AssertExit(0);

        Assert.Equal(isPruned, site["app.css"].Length == 0);
    }

    [Theory]
    [InlineData("<p class=\"chip @Model.Tone\"></p>", ".chip--warm")]
    [InlineData(
        "<script src=\"https://cdn.invalid/a.js\"></script><p class=\"chip\"></p><script>new Slider('.chip')</script>",
        ".chip__arrow"
    )]
    public void A_part_that_may_be_set_out_of_sight_stays(string markup, string selector) =>
        new Site("")
            .With("app.css", $".chip {{ top: 0 }}\n{selector} {{ top: 0 }}\n")
            .With("A.razor", markup)
            .RunUnchanged("prune")
            .AssertExit(0);

    [Fact]
    public void A_dead_rule_goes_from_a_mixin_that_only_wraps_and_beside_an_is()
    {
        var site = new Site("")
            .With("A.razor", "<p class=\"card\"></p>")
            .With(
                "app.scss",
                "@mixin wide { @media (min-width: 1px) { @content; } }\n:is(.card, .old) { top: 0 }\n.old { left: 0 }\n@include wide {\n  .card { top: 1px }\n  .spare { top: 1px }\n}\n"
            );

        site.Run("prune").AssertExit(0);

        Assert.DoesNotContain("spare", site["app.scss"]);
        Assert.DoesNotContain("left", site["app.scss"]);
        Assert.Contains(":is(.card, .old)", site["app.scss"]);
    }

    [Fact]
    public void A_front_end_that_builds_into_the_project_is_its_own()
    {
        var site = new Site("")
            .With("../.git/HEAD", "")
            .With("A.razor", "<p class=\"card\"></p>")
            .With("../client/package.json", """{ "devDependencies": { "vite": "7" } }""")
            .With("../client/vite.config.js", "export default { build: { outDir: '../Café shop/wwwroot/dist' } }")
            .With("../client/src/site.scss", ".card { top: 0 }\n.card__spare { top: 0 }\n");

        site.Run("prune").AssertExit(0);
        site.Run("rename", "card", "tile").AssertExit(0);

        Assert.Equal(".tile { top: 0 }\n", site["../client/src/site.scss"]);
    }

    [Fact]
    public void A_file_outside_a_sparse_checkout_makes_a_class_unsure()
    {
        var site = new Site("").With("app.css", Css).With("mail/welcome.html", "<p class=\"banner\"></p>").Commit();
        site.Git("sparse-checkout", "set", "other");

        Assert.Contains("sparse checkout", site.Run("prune").AssertExit(0).Output);
        Assert.Equal(Css, site["app.css"]);
    }

    [Fact]
    public void A_librarys_copy_is_known_by_the_folder_that_its_banner_names() =>
        new Site("")
            .With("styles/iconset/solid.scss", "/*! Icon Set 6.5.2, MIT License */\n.icon-solid { top: 0 }")
            .With("styles/iconset/_shims.scss", ".icon-old { top: 0 }")
            .RunUnchanged("prune")
            .AssertExit(0);
}
