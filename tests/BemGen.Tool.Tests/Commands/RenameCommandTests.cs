using CsCheck;

namespace BemGen.Tool.Tests.Commands;

public class RenameCommandTests
{
    private const string Scss = """
        /* bem-enum variant: .card--primary .card--danger */
        .card {
          &__title { &--big { top: 0 } }
          &--primary, &--danger, &--size_s, &--size_l { top: 0 }
        }
        .cardboard { @extend .card__title; }
        """;

    [Theory]
    [InlineData("card__title", "card__heading", "a.scss", "&__heading { &--big")]
    [InlineData("card__title", "card__heading", "a.scss", "@extend .card__heading;")]
    [InlineData("card", "tile", "a.scss", "variant: .tile--primary .tile--danger */\n.tile {")]
    [InlineData("card", "tile", "a.scss", ".cardboard {")]
    [InlineData("card", "tile", "Home.razor", "class=\"tile__title tile__title--big cardboard\" title=\"card\"")]
    [InlineData("card", "tile", "Use.cs", "Bem.Tile.Size(Bem.TileSize.L).Variant(Bem.TileVariant.Primary)")]
    [InlineData("card--size_l", "card--size_xl", "Use.cs", "Size(Bem.CardSize.Xl)")]
    [InlineData("card--size", "card--scale", "Use.cs", "Bem.Card.Scale(Bem.CardScale.L)")]
    [InlineData("card--primary", "card--main", "Use.cs", "Bem.CardVariant.Main")]
    [InlineData("card__title", "card__heading", "wwwroot/site.js", "querySelector('.card > .card__heading')")]
    [InlineData("card__title", "card__heading", "b.less", "&__heading:hover")]
    public void Every_place_follows(string old, string @new, string file, string text)
    {
        var site = Shop();
        site.Run("rename", old, @new).AssertExit(0);
        Assert.Contains(text, site[file]);
        site.Run("check").AssertExit(0);
    }

    [Fact]
    public void Level_files_and_deps_follow()
    {
        var site = WithLevel(new Site());
        site.Run("rename", "icon", "glyph").AssertExit(0);
        Assert.Equal(".glyph__dot {}", site["common.blocks/glyph/__dot/glyph__dot.css"]);
        Assert.Equal("({ shouldDeps: [{ block: 'glyph', elems: ['dot'] }] })", site["common.blocks/menu/menu.deps.js"]);
        Assert.Equal(".glyph { background: url(glyph.svg) }", site["common.blocks/glyph/glyph.css"]);
        Assert.False(Directory.Exists(site.Folder["common.blocks/icon"]));
    }

    [Theory]
    [InlineData("card__title", "card__body", "c.css", ".card__body {}", "c.css(1,1)")]
    [InlineData("tone--red", "tone--pink", "c.scss", "@each $c in red, blue { .tone--#{$c} { top: 0 } }", "c.scss(1,")]
    [InlineData("card", "tile", "wwwroot/lib/kit.css", ".card__footer {}", "kit.css")]
    [InlineData("card", "tile", "wwwroot/vendor/kit.css", ".card__footer {}", "kit.css")]
    [InlineData(
        "card--size_l",
        "card--size_xl",
        "Size.razor",
        "<p class=\"card card--size_@size\"></p>",
        "Size.razor(1,"
    )]
    public void What_cannot_be_done_whole_is_refused_with_its_places(
        string old,
        string @new,
        string file,
        string text,
        string place
    ) => Assert.Contains(place, Shop().With(file, text).RunUnchanged("rename", old, @new).AssertExit(1).Output);

    [Fact]
    public void Look_alikes_are_left_and_listed()
    {
        var site = Shop().With("Keys.cs", "class Keys { string Setting = \"card__title\"; }");
        Assert.Contains("Keys.cs(1,", site.Run("rename", "card__title", "card__heading").AssertExit(0).Output);
        Assert.Contains("card__title", site["Keys.cs"]);
    }

    [Fact]
    public void A_new_value_name_warns_of_its_number() =>
        Assert.Contains("number", Shop().Run("rename", "card--size_l", "card--size_xl").AssertExit(0).Output);

    [Fact]
    public void There_and_back_restores_every_byte()
    {
        var site = WithLevel(Shop());
        var before = site.Snapshot();
        string[] names =
        [
            "card",
            "card__title",
            "card__title--big",
            "card--primary",
            "card--size",
            "card--size_l",
            "icon",
            "icon__dot",
            "menu",
        ];
        var words = Gen.String[Gen.Char["abcxyz"], 1, 6].Array[1, 3].Select(parts => "q" + string.Join('-', parts));
        Seeded.Each(Gen.Select(Gen.Int[0, names.Length - 1].Select(index => names[index]), words), 30, drawn =>
        {
            var (old, word) = drawn;
            var @new = old[..(old.LastIndexOfAny(['-', '_']) + 1)] + word;
            site.Run("rename", old, @new).AssertExit(0);
            Assert.NotEqual(before, site.Snapshot());
            site.Run("rename", @new, old).AssertExit(0);
            Assert.Equal(before, site.Snapshot());
        });
    }

    private static Site Shop() =>
        new Site()
            .With("a.scss", Scss)
            .With("b.less", "\uFEFF.card {\r\n  &__title:hover { top: 0 }\r\n}")
            .With(
                "Home.razor",
                "<h2 class=\"card__title card__title--big cardboard\" title=\"card\">A card</h2>\r\n<p class=\"@Bem.Card.Title.Big()\"></p>"
            )
            .With(
                "Use.cs",
                "class Use { string A => Bem.Card.Size(Bem.CardSize.L).Variant(Bem.CardVariant.Primary); string B => Bem.Card.Primary().SizeL(); }"
            )
            .With(
                "wwwroot/site.js",
                "document.querySelector('.card > .card__title').classList.add('card__title--big')"
            );

    private static Site WithLevel(Site site) =>
        site.With("common.blocks/icon/icon.css", ".icon { background: url(icon.svg) }")
            .With("common.blocks/icon/icon.svg", "<svg/>")
            .With("common.blocks/icon/__dot/icon__dot.css", ".icon__dot {}")
            .With("common.blocks/menu/menu.css", ".menu {}")
            .With("common.blocks/menu/menu.deps.js", "({ shouldDeps: [{ block: 'icon', elems: ['dot'] }] })");
}
