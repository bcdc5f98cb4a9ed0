namespace BemGen.Tool.Tests.Commands;

public class UnusedTests
{
    [Theory]
    [InlineData("../Kit/Note.razor", "<p class=\"note__spare\"></p>")]
    [InlineData("../Tests/A.cs", "var a = Shop.BemClasses.Bem.Note.Spare;")]
    [InlineData("Content/a.md", "<p class=\"note__spare\">")]
    [InlineData("Texts.json", "\"a\\nnote__spare\"")]
    [InlineData("mail.liquid", "<p class=\"note__{{ part }}\">")]
    [InlineData("../client/Note.svelte", "<p class={`${block}__spare`}>")]
    [InlineData("wwwroot/lib/plot.min.js", "a.classList.add('note__spare')")]
    [InlineData("b.scss", ".note { @extend .note__spare; }")]
    [InlineData("b.less", ".note { .note__spare(); }")]
    [InlineData(
        "Directory.Build.props",
        "<Project><PropertyGroup><BemKeep>note__s*</BemKeep></PropertyGroup></Project>"
    )]
    public void A_use_anywhere_counts(string file, string text) =>
        Assert.DoesNotContain("'note__spare'", Unused(Shop().With(file, text)));

    [Theory]
    [InlineData("B.razor", "@* <p class=\"note__spare\"></p> *@")]
    [InlineData("../ignored/a.md", "note__spare")]
    [InlineData("wwwroot/app.css.map", "note__spare")]
    [InlineData("logo.png", "\u0001\0\0\0note__spare")]
    public void These_are_no_use(string file, string text) =>
        Assert.Contains("'note__spare'", Unused(Shop().With(file, text)));

    [Fact]
    public void A_rule_that_may_restyle_an_unseen_library_is_kept()
    {
        var output = Unused(
            Shop()
                .With("b.css", ".modal-backdrop { top: 0 }")
                .With("B.razor", "<script src=\"https://cdn.invalid/kit.js\"></script>")
        );

        Assert.Contains("'note__spare'", output);
        Assert.DoesNotContain("modal-backdrop", output);
    }

    [Theory]
    [InlineData("<link rel=\"stylesheet\" href=\"https://cdn.invalid/kit.css\">", false)]
    [InlineData("<p></p>", true)]
    public void A_librarys_rule_may_restyle_what_its_app_loads(string page, bool isReported)
    {
        const string UsesShop = """
            <ItemGroup>
              <ProjectReference Include="../Café shop/Shop.csproj" />
              <PackageReference Include="Kit" Version="1.0.0" />
            </ItemGroup>
            """;
        var site = Shop()
            .With("b.css", ".modal-backdrop { top: 0 }")
            .Project("../App/App.csproj", UsesShop)
            .With("../App/App.razor", page);

        Assert.Equal(isReported, Unused(site).Contains("modal-backdrop"));
    }

    [Fact]
    public void A_helper_of_another_project_may_build_the_class()
    {
        var site = Shop()
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/Note.cs", "class Note { Block _block = new(\"note\"); }");

        Assert.Contains("Pruned nothing", site.RunUnchanged("prune", "..").AssertExit(0).Output);
    }

    [Fact]
    public void The_report_keeps_text_as_text_and_is_no_use()
    {
        var site = Shop().With("b.css", "/** </script><img src=x> */ .note__body { top: 0 }");
        site.Run("report").AssertExit(0);

        Assert.DoesNotContain("<img", site["bemgen-report.html"]);
        Assert.Contains("'note__spare'", Unused(site));
        Assert.Contains("is no report", site.RunUnchanged("report", "--output", "app.css").AssertExit(2).Error);
    }

    [Fact]
    public void Prune_names_the_classes_and_the_bytes()
    {
        var site = Shop();
        Assert.Contains(
            "Pruned nothing",
            site.With("b.css", ".other { top: 0 } .other:not(.x) {}")
                .With("B.razor", "<p class=\"other\">")
                .RunUnchanged("prune", "--block", "other")
                .Output
        );

        var lines = site.Run("prune").AssertExit(0).Lines;
        Assert.Equal(
            ["app.css(2,1): .note__spare, 24 bytes", "Pruned 1 class and 24 bytes from 1 file."],
            [lines[0], lines[^1]]
        );
        Assert.Equal(".note { top: 0 }\n", site["app.css"]);
    }

    private static string Unused(Site site) => site.Run("check", "--only", "BEM006").AssertExit(0).Output;

    private static Site Shop() =>
        new Site()
            .With("app.css", ".note { top: 0 }\n.note__spare { top: 0 }\n")
            .With("Home.razor", "<p class=\"note\"></p>")
            .With("../.git/HEAD", "")
            .With("../.gitignore", "ignored/\nlib/");
}
