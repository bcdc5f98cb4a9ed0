namespace BemGen.Tool.Tests.Commands;

public class LibraryTests
{
    private const string Kit = """
        /* bem-enum look: .chip--look-* */
        .chip, .chip--flat, .chip--look-warm, .chip--look-cold, .chip.is-on, .panel, .panel--wide, .panel__title, .box--wide, .box__title, .box--odd { top: 0 }
        /** @deprecated Use .chip--flat. */
        .chip--plain { top: 0 }
        /** @deprecated Use .panel. */
        .box { top: 0 }
        /** @deprecated Use .chip or .panel. */
        .tag { top: 0 }
        """;

    [Theory]
    [InlineData("chip chip--plain", "chip chip--flat")]
    [InlineData("box other box--wide", "panel other panel--wide")]
    [InlineData("box box--odd", "box box--odd")]
    [InlineData("tag", "tag")]
    [InlineData("@K.Chip.Plain(on)", "@K.Chip.Flat(on)")]
    [InlineData("@K.Box.Wide()", "@K.Panel.Wide()")]
    [InlineData("@Kit.BemClasses.Bem.Box.Title", "@Kit.BemClasses.Bem.Panel.Title")]
    [InlineData("@K.Box.Odd()", "@K.Box.Odd()")]
    public void Fix_takes_the_successor_where_all_of_a_use_has_one(string before, string after)
    {
        var site = App($"<p class=\"{before}\"></p>");

        site.Run("check", "Shop", "--fix");

        Assert.Contains($"class=\"{after}\"", site["Shop/Home.razor"]);
    }

    [Theory]
    [InlineData("<p class=\"@K.Chip.IsOn\"></p>", "BEM108")]
    [InlineData("<p class=\"@K.Chip.Look\"></p>", "BEM108")]
    [InlineData("<p class=\"K.Chip\"></p>", "BEM108")]
    [InlineData("<p class=\"chip chip--look-warm chip--look-cold\"></p>", "BEM103")]
    [InlineData("@using Kit.BemClasses", "BemCatalog")]
    public void A_librarys_catalog_is_checked_like_ones_own(string markup, string words) =>
        Assert.Contains(words, App(markup).Run("check", "Shop").AssertExit(1).Output);

    [Fact]
    public void The_editor_follows_a_librarys_member_and_offers_no_class_after_a_dot()
    {
        using var editor = new Editor(App(""));

        editor.Type("Shop/Home.razor", "<p class=\"@Kit.BemClasses.Bem.Pan|el\"></p>");
        Assert.Equal(["Kit/wwwroot/kit.css: .panel"], editor.List("definition").Select(editor.Describe));
        Assert.Contains(".panel {", editor.Ask("hover").ToJsonString());
        Assert.Null(editor.Type("Shop/Home.razor", "<p class=\"@Bem.|\"></p>").Ask("completion")["result"]);
    }

    [Theory]
    [InlineData("Shop/b.css", ".a { color: var(--in|k) }")]
    [InlineData("Shop/Home.razor", "<p style=\"--in|k: red\"></p>")]
    [InlineData("Shop/wwwroot/a.js", "a.style.setProperty('--in|k', 1)")]
    public void The_editor_completes_and_finds_a_custom_property(string file, string text)
    {
        using var editor = new Editor(App("").With(file, "")).Type(file, text);

        Assert.Equal("--ink", (string?)editor.Ask("completion")["result"]!["items"]![0]!["label"]);
        Assert.Contains("Shop/app.css: --ink", editor.List("definition").Select(editor.Describe));
    }

    [Fact]
    public void Prune_takes_the_keyframes_that_only_its_rules_named()
    {
        var site = new Site("")
            .With(
                "app.css",
                ".a { animation: kept 1s }\n.a__b { animation: gone 1s, kept 1s, scripted 1s }\n@keyframes gone { to { top: 0 } }\n@keyframes kept {}\n@keyframes scripted {}\n@keyframes idle {}\n"
            )
            .With("Home.razor", "<p class=\"a\" data-animation=\"scripted\"></p>");

        Assert.Contains("@keyframes gone", site.Run("prune").AssertExit(0).Output);
        Assert.Equal(
            ".a { animation: kept 1s }\n@keyframes kept {}\n@keyframes scripted {}\n@keyframes idle {}\n",
            site["app.css"]
        );
    }

    private static Site App(string markup)
    {
        var site = new Site()
            .Project("Kit/Kit.csproj", sdk: "Razor")
            .With("Kit/wwwroot/kit.css", Kit)
            .Project(
                "Shop/Shop.csproj",
                Site.Package + """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>"""
            )
            .With("Shop/app.css", ".other { --ink: black }")
            .With("Shop/Home.razor", $"@using K = Kit.BemClasses.Bem\n{markup}\n");
        File.Delete(site.Folder["Shop.csproj"]);
        return site;
    }
}
