using System.Text.RegularExpressions;
using CsCheck;

namespace BemGen.Tool.Tests.Commands;

public class RepositoryRenameTests
{
    private const string Css = ".note, .note__head { top: 0 }";

    /// <summary>Places that surely hold a class, with <c>¤</c> for its name.</summary>
    private static readonly (string File, string Text)[] Certain =
    [
        ("Content/page.md", "Hi <b id='a' class=\"x ¤\">there</b>"),
        ("Texts.resx", "<value>&lt;b class=&quot;¤&quot;&gt;</value>"),
        ("data.json", "{ \"html\": \"\\u003Cb class=\\\"¤ x\\\">\" }"),
        ("logo.svg", "<svg><style>.¤ { fill: red }</style><g class=\"¤\"/></svg>"),
        ("mail.liquid", "<td class=\"{{ kind }} ¤\">"),
        ("Scripts/Note.tsx", "export const A = () => <b className={clsx('¤', { on })} id=\"a\" />;"),
        ("Note.vue", "<template><b class=\"¤\" :class=\"{ '¤': on }\"/></template>"),
        ("wwwroot/long.js", $"var pad = '{new string('x', 2000)}'; document.body.classList.add('¤');"),
        ("../e2e/note.spec.ts", "await page.locator('main > div.¤').click();"),
        ("../e2e/test_note.py", "page.locator(\".¤\")"),
        ("../Tests/NoteTests.cs", "class T { void A() => Page.Locator(\".¤ >> text=Hi\"); }"),
        ("../shared/print.scss", ".¤ { top: 1px }"),
    ];

    private static readonly (string File, string Text)[] Doubtful =
    [
        ("../README.md", "Use `¤` for notes."),
        ("banners.json", "[{ \"look\": \"¤\" }]"),
        ("log.config", "<logger class=\"¤\" />"),
        ("Keys.cs", "class K { string A = \"a\" + b.¤; string B = \"settings.¤\"; }"),
        ("seed.sql", "INSERT INTO looks VALUES ('¤');"),
    ];

    [Theory]
    [InlineData("note", "memo")]
    [InlineData("note__head", "note__title")]
    public void What_is_surely_a_class_changes_and_the_rest_is_listed(string old, string @new)
    {
        var site = Certain
            .Concat(Doubtful)
            .Aggregate(InSolution(), (all, file) => all.With(file.File, file.Text.Replace("¤", old)));
        var output = site.Run("rename", old, @new).AssertExit(0).Output;

        Assert.All(Certain, file => Assert.Equal(file.Text.Replace("¤", @new), site[file.File]));
        Assert.All(Doubtful, file => Assert.Equal(file.Text.Replace("¤", old), site[file.File]));
        Assert.All(Doubtful, file => Assert.Contains(file.File + "(1,", output));
    }

    [Fact]
    public void A_block_that_code_joins_from_two_strings_is_listed()
    {
        var site = InSolution()
            .With("spinner.css", ".spinner-large { top: 0 }")
            .With("C.cs", """class C { string Kind = "spinner", Size = "large"; string A => $"{Kind}-{Size}"; }""");

        Assert.Contains(
            "C.cs(1,26): 'spinner-large' may keep its old name: a helper may build it from 'spinner'.",
            site.Run("rename", "spinner-large", "spinner-big").Output
        );
    }

    [Fact]
    public void What_the_projects_cannot_see_is_one_warning()
    {
        var site = InSolution()
            .With("B.razor", "<link rel=\"stylesheet\" href=\"https://cdn.invalid/a.css\">")
            .Project(
                "../App/App.csproj",
                """<ItemGroup><ProjectReference Include="../Café shop/Shop.csproj" /></ItemGroup>"""
            )
            .With("../App/App.razor", "<link rel=\"stylesheet\" href=\"https://cdn.invalid/b.css\">");

        var warning = Assert.Single(site.Run("rename", "note", "memo").Lines, line => line.Contains("cannot be seen"));

        Assert.Contains("/a.css", warning);
        Assert.Contains("/b.css", warning);
    }

    [Fact]
    public void Each_occurrence_that_remains_is_in_the_output()
    {
        var pieces = Certain.Concat(Doubtful).ToArray();
        var piece = Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]);

        // Each kind of text is put into each kind of file, where it may mean nothing.
        Seeded.Each(Gen.Select(piece, piece.Array[1, 4]).Array[1, 6], 25, files =>
        {
            var site = files.Aggregate(InSolution(), (all, file) =>
                all.With(
                    file.Item1.File,
                    string.Join('\n', file.Item2.Select(each => each.Text)).Replace("¤", "note__head")
                )
            );
            var ran = site.Run("rename", "note__head", "note__title");
            foreach (var file in files.Select(file => file.Item1.File).Where(_ => ran.ExitCode == 0))
            {
                var lines = site[file].Split('\n').Index().Where(line => Regex.IsMatch(line.Item, @"note__head\b"));
                // In C#, a name outside a string is an identifier.
                var inStrings = lines.Where(line =>
                    !file.EndsWith(".cs", StringComparison.Ordinal)
                    || line.Item.Split("note__head")[0].Count(c => c == '"') % 2 == 1
                );
                Assert.All(inStrings, line => Assert.Contains($"{file}({line.Index + 1},", ran.Output));
            }
        });
    }

    [Fact]
    public void Projects_that_references_tie_together_follow_and_one_with_its_own_class_does_not()
    {
        const string UsesKit = """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""";
        const string Markup = "<p class=\"note\"></p>";
        var site = InSolution()
            .Project("Shop.csproj", UsesKit)
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/A.razor", Markup)
            .Project("../Admin/Admin.csproj", UsesKit)
            .With("../Admin/a.css", Css)
            .Project("../Blog/Blog.csproj")
            .With("../Blog/a.css", Css)
            .With("../Blog/A.razor", Markup);

        Assert.Contains("../Blog/A.razor(1,", site.Run("rename", "note", "memo").AssertExit(0).Output);
        Assert.Contains("memo", site["../Kit/A.razor"]);
        Assert.Contains("memo", site["../Admin/a.css"]);
        Assert.Equal([Css, Markup], [site["../Blog/a.css"], site["../Blog/A.razor"]]);
    }

    [Theory]
    [InlineData("tile-name", "tile__name", "Bem.TileName.Long(on)", "Bem.Tile.Name.Long(on)")]
    [InlineData("tile__foot", "panel__foot", "Bem.Tile.Foot", "Bem.Panel.Foot")]
    [InlineData("tile__foot", "foot", "Bem.Tile.Foot", "Bem.Foot")]
    [InlineData("tile--wide", "tile__wide", "Bem.Tile.Wide(on).Flat()", "Bem.Tile.Flat().Mix(Bem.Tile.Wide, on)")]
    [InlineData("tile--wide", "panel--wide", "Bem.Tile.Wide()", "Bem.Tile.Mix(\"panel--wide\")")]
    [InlineData("tile__foot", "tile__end", "Css.Tile.Foot + Tile.Foot", "Css.Tile.End + Tile.End")]
    [InlineData("col--1/2", "col--half", "Bem.Col._1_2()", "Bem.Col.Half()")]
    [InlineData("col", "cell", "Bem.Col._1_2()", "Bem.Cell._1_2()")]
    public void Any_name_becomes_any_name_and_members_follow(string old, string @new, string before, string after)
    {
        var site = new Site()
            .With(
                "a.scss",
                @".tile { top: 0; &-name { top: 0; &--long { top: 0 } } &--flat { top: 0 } } .tile--wide, .tile__foot, .panel, .col--1\/2 { top: 0 }"
            )
            .With("Usings.cs", "global using static Shop.BemClasses.Bem;\nglobal using Css = Shop.BemClasses.Bem;")
            .With("A.razor", $"<p class=\"@({before})\"></p>");

        site.Run("rename", old, @new).AssertExit(0);
        Assert.Equal($"<p class=\"@({after})\"></p>", site["A.razor"]);
    }

    [Theory]
    [InlineData(".tab.active { top: 0 }", "active", "NavLink")]
    [InlineData(".validation-message { top: 0 }", "validation-message", "Blazor's validation")]
    [InlineData(".tile { &__foot { top: 0 } }", "tile__foot", "a.scss(1,9): No suffix")]
    public void A_refusal_gives_its_reason(string scss, string old, string words) =>
        Assert.Contains(
            words,
            new Site()
                .With("a.scss", scss)
                .With("A.razor", "<NavLink />")
                .RunUnchanged("rename", old, "other")
                .AssertExit(1)
                .Output
        );

    [Theory]
    [InlineData("wwwroot/all.min.css", ".note,.note__head{top:0}", "note", "all.min.css: This file is built")]
    [InlineData("B.razor", "<link rel=\"stylesheet\" href=\"https://cdn.invalid/kit.css\">", "note", "cannot be seen")]
    [InlineData("B.razor", "<p class=\"js-open js-a js-b js-c\"></p>", "js-open", "Renamed 1 place")]
    [InlineData("N.cs", "class N { Block B = new(\"note\"); }", "note__head", "N.cs(1,26): 'note__head' may keep")]
    [InlineData("N.cs", "class N { Block B = new(\"note\"); }", "note", "N.cs(1,26): 'note' was left")]
    [InlineData("notes.txt", "Each note has a head.", "note", "1 time as a word in prose")]
    public void These_are_no_reason_to_refuse(string file, string text, string old, string words) =>
        Assert.Contains(words, InSolution().With(file, text).Run("rename", old, "other").AssertExit(0).Output);

    [Fact]
    public void A_vendors_minified_file_is_not_taken_for_the_projects_bundle() =>
        Assert.Contains(
            "not the project's own",
            InSolution()
                .With("wwwroot/kit.min.css", ".note,.a,.b,.c{top:0}")
                .RunUnchanged("rename", "note", "memo")
                .AssertExit(1)
                .Output
        );

    [Theory]
    [InlineData("""{"sources":["../node_modules/kit/kit.scss","../Styles/all.scss"]}""", "tile", 0)]
    [InlineData("""{"sourceRoot":"../Styles/","sources":["all.scss"]}""", "tile", 0)]
    [InlineData("""{"sources":["../Styles/all.scss"]}""", "btn", 1)]
    [InlineData("""{"sources":["Styles/all.scss"]}""", "tile", 1)]
    [InlineData("""{"sources":[""", "tile", 1)]
    public void A_source_map_shows_that_a_bundle_of_another_name_is_the_projects(string map, string old, int exitCode)
    {
        var site = InSolution()
            .With("Styles/all.scss", "@use 'kit'; .tile { top: 0 } .btn { top: 0 }")
            .With(
                "wwwroot/site.css",
                ".btn, .btn-sm, .btn-lg, .row, .tile { top: 0 }\n/*# sourceMappingURL=site.css.map */"
            )
            .With("wwwroot/site.css.map", map);

        site.Run("rename", old, "other").AssertExit(exitCode);

        Assert.Equal(exitCode == 0, site["wwwroot/site.css"].Contains(".other"));
    }

    [Fact]
    public void A_class_of_a_front_end_beside_the_project_is_renamed()
    {
        var site = InSolution()
            .With("../front/hero.scss", ".hero { &__title { top: 0 } }")
            .With("Hero.razor", "<h1 class=\"hero__title\"></h1>");

        site.Run("rename", "hero__title", "hero__heading").AssertExit(0);

        Assert.Equal(".hero { &__heading { top: 0 } }", site["../front/hero.scss"]);
        Assert.Equal("<h1 class=\"hero__heading\"></h1>", site["Hero.razor"]);
    }

    [Theory]
    [InlineData("../front/vendor/kit.css")]
    [InlineData("../front/kit.min.css")]
    [InlineData("../Other/site.css")]
    public void A_class_that_only_others_define_beside_the_project_is_unknown(string stylesheet) =>
        InSolution()
            .Project("../Other/Other.csproj")
            .With(stylesheet, ".hero { top: 0 }")
            .With("Hero.razor", "<h1 class=\"hero\"></h1>")
            .RunUnchanged("rename", "hero", "banner")
            .AssertExit(2);

    private static Site InSolution() =>
        new Site()
            .With("app.css", Css)
            .With("../All.slnx", """<Solution><Project Path="Café shop/Shop.csproj" /></Solution>""");
}
