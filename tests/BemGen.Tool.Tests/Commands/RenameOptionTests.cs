namespace BemGen.Tool.Tests.Commands;

public class RenameOptionTests
{
    [Theory]
    [InlineData("A.razor", "<p class=\"stage-@Stage\"></p>", "code builds 'stage-*'")]
    [InlineData("A.cs", "class A { string B => $\"stage-{C}\"; }", "code builds 'stage-*'")]
    [InlineData("a.liquid", "<p class=\"stage-{{ a }}\">", "code builds 'stage-*'")]
    [InlineData("wwwroot/lib/kit.js", "a.className = 'stage-lost'", "a script that others wrote")]
    [InlineData(
        "Directory.Build.props",
        "<Project><PropertyGroup><BemKeep>stage-*</BemKeep></PropertyGroup></Project>",
        "BemKeep has 'stage-*'"
    )]
    public void A_use_that_would_keep_the_old_name_stops_it_unless_forced(string file, string text, string cause)
    {
        var site = Shop().With(file, text);

        Assert.Contains(cause, site.RunUnchanged("rename", "stage-lost", "stage--lost").AssertExit(1).Output);
        Assert.Contains(cause, site.Run("rename", "stage-lost", "stage--lost", "--force").AssertExit(0).Output);
        Assert.Contains(".stage--lost", site["app.css"]);
    }

    [Theory]
    [InlineData("A.razor", "<p class=\"@Css.Combine(Extra, On ? \"¤\" : null)\"></p>")]
    [InlineData("A.cs", "class A { object B => By.ClassName(\"¤\"); }")]
    [InlineData("a.pcss", ".other { @apply flex ¤; }")]
    public void An_exact_literal_is_changed(string file, string text)
    {
        var site = Shop().With(file, text.Replace("¤", "stage-lost"));

        site.Run("rename", "stage-lost", "stage-gone").AssertExit(0);
        Assert.Equal(text.Replace("¤", "stage-gone"), site[file]);
    }

    [Fact]
    public void Likely_uses_come_first_and_identifiers_not_at_all()
    {
        var lines = Shop()
            .With("A.cs", "class A { int tile; /* a.tile */ }")
            .With("Z.cs", "class Z { string B = \"tile\"; }")
            .Run("rename", "tile", "plate")
            .AssertExit(0)
            .Lines;

        Assert.Equal(["Z.cs(1,23): 'tile' was left.", "A.cs(1,26): 'tile' was left."], lines[..^1]);
    }

    [Fact]
    public void Uses_only_moves_literals_and_members_to_a_class_that_exists()
    {
        var site = Shop()
            .With(
                "A.razor",
                "<p class=\"stage-lost\"><b class=\"@Bem.StageLost\"></b><i class=\"tile gone-away\"></i></p>"
            );
        var css = site["app.css"];

        site.Run("rename", "stage-lost", "tile", "--uses-only").AssertExit(0);
        site.Run("rename", "gone-away", "stage-lost", "--uses-only").AssertExit(0);
        Assert.Equal(
            "<p class=\"tile\"><b class=\"@Bem.Tile\"></b><i class=\"tile stage-lost\"></i></p>",
            site["A.razor"]
        );
        Assert.Equal(css, site["app.css"]);
    }

    [Theory]
    [InlineData("stage-lost", "<script src=\"https://cdn.invalid/chart.js\"></script>", "no use of it was found", true)]
    [InlineData("tile", "<link rel=\"stylesheet\" href=\"https://cdn.invalid/a.css\">", "cannot be seen", true)]
    [InlineData(
        "stage-lost",
        "<link rel=\"stylesheet\" href=\"https://cdn.invalid/govuk-frontend.min.css\">",
        "cannot be seen",
        false
    )]
    public void It_warns_only_where_something_unseen_may_have_the_class(
        string old,
        string markup,
        string warning,
        bool isGiven
    ) =>
        Assert.Equal(
            isGiven,
            Shop().With("A.razor", markup).Run("rename", old, "other").AssertExit(0).Output.Contains(warning)
        );

    [Fact]
    public void Css_whose_source_map_is_lost_is_renamed() =>
        Assert.Contains(
            "Renamed 1 place",
            new Site()
                .With("a.css", ".node { top: 0 }\n/*# sourceMappingURL=a.css.map */")
                .Run("rename", "node", "box")
                .AssertExit(0)
                .Output
        );

    private static Site Shop() => new Site().With("app.css", ".stage-lost, .tile { top: 0 }");
}
