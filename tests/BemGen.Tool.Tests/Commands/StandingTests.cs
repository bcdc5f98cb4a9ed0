using System.Text;
using System.Text.Json;
using CsCheck;

namespace BemGen.Tool.Tests.Commands;

/// <summary>Used, unused or unsure: the one verdict that prune, rename and why share.</summary>
public class StandingTests
{
    private const string Script = "<script src=\"https://cdn.invalid/chart.js\"></script>";

    [Theory]
    [InlineData(
        "lost",
        "Stage.cs",
        "enum Stage { Sent, [Obsolete] Lost = 2 }",
        "used, because code writes values as classes"
    )]
    [InlineData(
        "in-transit",
        "../Domain/Stage.cs",
        "enum Stage\n{\n/// <summary>A, b.</summary>\nInTransit,\n}",
        "used, because code writes values"
    )]
    [InlineData("page__list--shut", "wwwroot/a.js", "combo({ ns: 'page' })", "used, because a helper may build it")]
    [InlineData(
        "page__list",
        "B.razor",
        "@code { void A() => Js.InvokeVoidAsync(\"combo\", \"page\"); }",
        "used, because a helper may build it"
    )]
    [InlineData("page__list", "wwwroot/a.js", "document.getElementById('page')", "unused")]
    [InlineData("col-title", "B.razor", "<QuickGrid Items=\"a\" />", "used, because QuickGrid sets it")]
    [InlineData("language-cs", "B.cs", "using Markdig;", "used, because Markdig sets it")]
    [InlineData("col-title", "B.razor", "<p></p>", "unused. No use was found, and all that could set it was read")]
    [InlineData("banner", "B.razor", Script, "unsure. No use was found, but the script 'https://cdn.invalid/chart.js'")]
    [InlineData(
        "banner",
        "B.razor",
        "<script src=\"_content/Kit/kit.js\"></script>",
        "unsure. No use was found, but the script"
    )]
    [InlineData("banner", "B.razor", "<script src=\"_framework/blazor.web.js\"></script>", "unused")]
    [InlineData(
        "banner",
        "wwwroot/a.js",
        "import kit from 'https://cdn.invalid/kit'",
        "unsure. No use was found, but the script"
    )]
    [InlineData(
        "banner",
        "wwwroot/a.js",
        "load('https://cdn.invalid/kit.js?v=2')",
        "unsure. No use was found, but the script"
    )]
    [InlineData("banner", "wwwroot/a.js", "fetch('https://api.invalid/orders')", "unused")]
    [InlineData("banner", "B.razor", "<link rel=\"stylesheet\" href=\"https://fonts.invalid/a.css\">", "unused")]
    [InlineData("banner", "wwwroot/lib/kit/kit.js", "var a", "unused")]
    [InlineData("banner", "wwwroot/lib/kit/kit.js", "e.className = 'banner'", "used")]
    [InlineData(
        "banner",
        "package.json",
        "{ \"dependencies\": { \"pad\": \"1\" } }",
        "unsure. No use was found, but the package 'pad'"
    )]
    [InlineData(
        "banner",
        "packages.config",
        "<packages><package id=\"Cms\" /></packages>",
        "unsure. No use was found, but the package 'Cms'"
    )]
    [InlineData(
        "page__spare",
        "B.razor",
        Script,
        "unused. No use was found, and only this project writes the block 'page'"
    )]
    [InlineData("menu__spare", "B.razor", Script, "unsure")]
    [InlineData(
        "page__content",
        "B.razor",
        "<p class=\"page__contnet\"></p>",
        "unsure. No use was found, but 'page__contnet' may be a slip"
    )]
    [InlineData(
        "toast",
        "B.razor",
        "<a href=\"/a>A</a>\n<p class=\"toast\"></p>",
        "unsure. No use was found, but a file that has its name could not"
    )]
    [InlineData(
        "toast",
        "B.razor",
        "@* <p class=\"toast\"></p>",
        "unsure. No use was found, but a file that has its name could not"
    )]
    [InlineData(
        "error",
        "B.razor",
        "<p class=\"@Level.ToString().ToLower()\"></p>",
        "unsure. No use was found, but code turns a value into a class"
    )]
    [InlineData(
        "page__spare",
        "Directory.Build.props",
        "<Project><PropertyGroup><IsPackable>true</IsPackable></PropertyGroup></Project>",
        "unsure. No use was found, but the project is a package"
    )]
    public void Why_gives_the_verdict_that_prune_takes(string name, string file, string text, string verdict)
    {
        var site = Shop().With("b.css", $".{name} {{ top: 0 }}").With(file, text);

        var line = site.RunUnchanged("why", name).AssertExit(0).Lines.Single(each => each.Contains(": verdict: "));
        Assert.StartsWith(verdict, line.Split(": verdict: ")[1]);
        site.Run("prune").AssertExit(0);
        Assert.Equal(verdict.StartsWith("unused", StringComparison.Ordinal), site["b.css"].Length == 0);
    }

    [Theory]
    [InlineData(".spare { top: 0 }", true)]
    [InlineData(".page.spare { top: 0 } .page { top: 0 }", false)]
    [InlineData("::deep .spare { top: 0 }", false)]
    public void A_scoped_class_goes_unless_a_script_could_set_it(string css, bool goes)
    {
        var site = Shop().With("Home.razor.css", css).With("B.razor", Script);

        site.Run("prune").AssertExit(0);
        Assert.Equal(goes, !site["Home.razor.css"].Contains("spare"));
    }

    [Theory]
    [InlineData("kit-btn kit-btn--mine", true)]
    [InlineData("kit-btn--mine", false)]
    public void While_a_package_is_out_of_sight_a_block_is_written_only_by_its_own_class(string written, bool goes)
    {
        var site = new Site("""<ItemGroup><PackageReference Include="Widgets" Version="1.0.0" /></ItemGroup>""")
            .With("a.css", ".kit-btn, .kit-btn--mine, .kit-btn--active { top: 0 }")
            .With("A.razor", $"<Button Class=\"{written}\" />");

        site.Run("prune").AssertExit(0);

        Assert.Equal(goes, !site["a.css"].Contains("kit-btn--active"));
    }

    [Theory]
    [InlineData(5 << 20, "wwwroot/big.js", false)]
    [InlineData(17 << 20, "seed.sql", false)]
    [InlineData(0, "B.razor", true)]
    public void A_file_that_no_reader_takes_is_searched_as_text(int padding, string file, bool isUtf16)
    {
        var site = Shop().With("b.css", ".toast { top: 0 }");
        site.Folder.Write(
            file,
            (isUtf16 ? Encoding.Unicode : Encoding.UTF8).GetBytes($"a{new string(' ', padding)}<p class='toast'></p>")
        );

        site.Run("prune", "--unsure").AssertExit(0);
        Assert.Contains("toast", site["b.css"]);
    }

    [Fact]
    public void A_using_item_may_give_the_catalog_an_alias()
    {
        var site = new Site(
            Site.Package + """<ItemGroup><Using Include="Shop.BemClasses.Bem" Alias="Look" /></ItemGroup>"""
        )
            .With("a.css", ".card, .card__title, .card__spare { top: 0 }")
            .With("A.razor", "<p class=\"card @Look.Card.Title\"></p>");

        site.Run("prune").AssertExit(0);
        Assert.Equal(".card, .card__title { top: 0 }", site["a.css"]);
    }

    [Fact]
    public void The_parts_of_a_copied_framework_are_not_pruned()
    {
        var parts = Enumerable.Range(0, 12).ToList();
        var site = parts
            .Aggregate(Shop(), (all, part) => all.With($"kit/p{part}.less", $".part{part} {{ top: 0 }}"))
            .With(
                "kit/kit.less",
                "/*! Kit v3.4.1, licensed under MIT */\n" + string.Concat(parts.Select(part => $"@import 'p{part}';\n"))
            );

        site.RunUnchanged("prune", "--unsure").AssertExit(0);
        Assert.Contains(
            "origin: a vendor's, because it is a part of the library that kit/kit.less gathers",
            site.Run("why", "kit/p3.less").Output
        );
    }

    [Theory]
    [InlineData(
        "a.less",
        ".glow() { top: 0 } .frame { top: 0; .glow(); &-edge { top: 0 } }",
        "calls the mixin '.glow'"
    )]
    [InlineData("b.css", ".page:not(.frame) { top: 0 }", "it stands in :not()")]
    [InlineData("b.css", ".frame { top: 0 } .frame .frame-edge { top: 0 }", "is the last that 'frame-edge' has")]
    [InlineData("b.scss", ".frame { top: 0 } @each $n in frame, page { .#{$n} { top: 0 } }", "a loop")]
    public void A_class_that_cannot_go_whole_stays_whole_with_its_cause(string file, string css, string cause) =>
        Assert.Contains(
            cause,
            Shop()
                .With(file, css)
                .With("B.razor", "<p class=\"frame-edge\"></p>")
                .RunUnchanged("prune")
                .AssertExit(0)
                .Output
        );

    [Theory]
    [InlineData("--unsure")]
    [InlineData("--block", "banner")]
    public void The_unsure_classes_are_listed_and_go_on_request(params string[] options)
    {
        var site = Shop().With("b.css", ".banner { top: 0 }").With("B.razor", Script);

        var unsure = JsonDocument
            .Parse(site.RunUnchanged("prune", "--format", "json").Output)
            .RootElement.GetProperty("unsure")[0];
        Assert.Equal(
            ["banner", "b.css"],
            [unsure.GetProperty("class").GetString()!, unsure.GetProperty("file").GetString()!]
        );
        site.Run(["prune", .. options]).AssertExit(0);
        Assert.Empty(site["b.css"]);
    }

    [Fact]
    public void Prune_keeps_each_class_of_which_rename_changes_or_lists_a_use()
    {
        (string File, string Text)[] places =
        [
            ("A.razor", "<p class=\"¤\"></p>"),
            ("B.razor", "<p class=\"@Css.Join(On ? \"¤\" : null)\"></p>"),
            ("C.cs", "class C { string A = \"¤\"; }"),
            ("D.cs", "class D { object A => By.ClassName(\"¤\"); }"),
            ("wwwroot/a.js", "document.querySelector('.¤')"),
            ("wwwroot/lib/k.js", "a.classList.add('¤')"),
            ("a.md", "<b class=\"¤\">"),
            ("a.json", "[\"¤\"]"),
            ("c.pcss", ".page { @apply ¤; }"),
            ("E.cs", "class E { string A => $\"§{B}\"; }"),
            ("a.liquid", "<b class=\"§{{ b }}\">"),
            ("none.txt", "Nothing."),
        ];
        var names = Seeded.OneOf("page__foot", "page--wide", "side-bar", "toast");
        var hasUse = new List<bool>();
        Seeded.Each(Gen.Select(names, Seeded.OneOf(places).Array[0, 2]), 30, sample =>
        {
            var (name, files) = sample;
            var start = name[..(name.LastIndexOfAny(['-', '_']) + 1)];
            var site = files.Aggregate(Shop().With("b.css", $".{name} {{ top: 0 }}"), (all, file) =>
                all.With(file.File, file.Text.Replace("¤", name).Replace("§", start))
            );
            var plan = JsonDocument
                .Parse(site.RunUnchanged("rename", name, name + "x", "--force", "--dry-run", "--format", "json").Output)
                .RootElement;
            string[] lists = ["keptUses", "likelyUses", "lookAlikes"];
            hasUse.Add(
                plan.GetProperty("files").GetArrayLength() > 1
                    || lists.Any(list => plan.GetProperty(list).GetArrayLength() > 0)
            );

            site.Run("prune", "--unsure").AssertExit(0);
            Assert.True(!hasUse[^1] || site["b.css"].Length > 0);
        });

        Assert.Equal([false, true], hasUse.Distinct().Order());
    }

    private static Site Shop() =>
        new Site()
            .Project("Shop.csproj", lines: "", sdk: "Razor")
            .With("app.css", ".page { top: 0 }")
            .With("Home.razor", "<p class=\"page @Extra\"></p>")
            .With("../.git/HEAD", "");
}
