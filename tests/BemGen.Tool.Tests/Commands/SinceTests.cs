namespace BemGen.Tool.Tests.Commands;

public class SinceTests
{
    private const string Css = ".card { top: 0 }\n.card__title { color: red }\n.wide { width: 100% }\n";
    private const string Markup = "<p class=\"card wide old-hook\">\n<b class=\"card__title card__gone\"></b>\n</p>\n";

    [Theory]
    [InlineData("B.razor", "<hr>\n<p class=\"shiny\"></p>", "B.razor(2,11): warning BEM110: 'shiny'")]
    [InlineData("B.razor", "<p class=\"card__titel\"></p>", "B.razor(1,11): warning BEM101")]
    [InlineData("A.razor", Markup + "<i class=\"card__gone\"></i>", "A.razor(4,11): warning BEM101")]
    [InlineData("b.css", ".card { gap: var(--space) }", "warning BEM116: Nothing sets '--space'")]
    [InlineData("b.css", ".card { animation:\n\tspin 1s }", "warning BEM116: No @keyframes is named 'spin'")]
    [InlineData("app.css", ".card { top: 0 }\n.card__title { color: red }\n", "warning BEM115")]
    public void It_reports_what_the_change_added_and_nothing_older(string file, string text, string report) =>
        Assert.Contains(
            report,
            Assert.Single(Warnings(Shop().With(file, text).RunUnchanged("check", "--since", "HEAD").AssertExit(1)))
        );

    [Theory]
    [InlineData("A.razor", "<div>\n  " + Markup + "</div>")]
    [InlineData("B.razor", "<p class=\"old-hook js-open\"></p>")]
    [InlineData("b.css", ".card { gap: var(--space, 0) }")]
    public void A_change_that_breaks_nothing_passes(string file, string text) =>
        Assert.Empty(Warnings(Shop().With(file, text).Run("check", "--since", "HEAD").AssertExit(0)));

    [Theory]
    [InlineData("A.razor", "Home.razor")]
    [InlineData("Shop.csproj", "Store.csproj")]
    [InlineData("app.css", "site.css")]
    public void Renaming_a_file_adds_nothing(string old, string name)
    {
        var site = Shop();
        site.Git("mv", old, name);

        Assert.Empty(Warnings(site.Run("check", "--since", "HEAD").AssertExit(0)));
    }

    [Fact]
    public void A_lost_rule_names_its_use_and_the_rule_that_took_its_declarations()
    {
        var report = Assert.Single(
            Warnings(Shop().With("app.css", Css.Replace(".wide", ".full")).Run("check", "--since", "HEAD"))
        );

        Assert.All(["BEM115", "'wide'", "A.razor", "'full'"], words => Assert.Contains(words, report));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("/** @deprecated Use .card. */ ", 0)]
    public void A_package_must_deprecate_a_class_before_it_goes(string comment, int reports)
    {
        var site = new Site()
            .Project(
                "Shop.csproj",
                "<PropertyGroup><IsPackable>true</IsPackable><PackageId>Kit.Ui</PackageId></PropertyGroup>",
                "Razor"
            )
            .With("wwwroot/kit.css", $".card {{ top: 0 }}\n{comment}.tile {{ left: 0 }}")
            .Commit()
            .With("wwwroot/kit.css", ".card { top: 0 }");

        Assert.Equal(reports, Warnings(site.Run("check", "--since", "HEAD")).Count(line => line.Contains("BEM115")));
    }

    [Fact]
    public void It_compares_with_the_commit_where_the_branch_left()
    {
        var site = Shop();
        site.Git("branch", "topic");
        site.With("app.css", Css + ".later { top: 0 }").Commit().Git("checkout", "--quiet", "topic");

        var report = Assert.Single(
            Warnings(site.With("B.razor", "<p class=\"shiny\"></p>").Commit().Run("check", "--since", "main"))
        );

        Assert.Contains("'shiny'", report);
    }

    [Fact]
    public void A_gap_covers_a_new_class()
    {
        var site = Shop()
            .With("App.razor", "<head><link rel=\"stylesheet\" href=\"https://cdn.invalid/kit.css\"></head>")
            .Commit();

        site.With("B.razor", "<p class=\"shiny\"></p>").Run("check", "--since", "HEAD").AssertExit(0);
    }

    [Fact]
    public void Fix_changes_only_what_is_new()
    {
        const string Slip = "<p class=\"card-title\"></p>";
        var site = Shop()
            .With("Old.razor", Slip)
            .Commit()
            .With("New.razor", "<b class=\"card--title card_title\"></b>");

        site.Run("check", "--since", "HEAD", "--fix");

        Assert.Equal(Slip, site["Old.razor"]);
        Assert.Contains("card__title", site["New.razor"]);
    }

    [Fact]
    public void A_base_that_cannot_be_had_gives_the_cause_and_the_cure()
    {
        Assert.Contains("git init", new Site().Run("check", "--since", "main").AssertExit(2).Error);
        var site = Shop().With("B.razor", "<hr>").Commit();
        Assert.Contains("'mian' is no commit", site.Run("check", "--since", "mian").AssertExit(2).Error);

        site.Git("clone", "--quiet", "--depth=1", "--no-local", ".", "../shallow");

        Assert.Contains("--unshallow", site.Run("check", "../shallow", "--since", "HEAD~1").AssertExit(2).Error);
    }

    private static Site Shop() => new Site("").With("app.css", Css).With("A.razor", Markup).Commit();

    private static List<string> Warnings(Ran ran) => [.. ran.Lines.Where(line => line.Contains(": warning "))];
}
