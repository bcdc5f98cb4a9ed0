namespace BemGen.Tool.Tests.Commands;

public class OddInputTests
{
    [Theory]
    [InlineData(
        "Shop.slnx",
        """<Solution><Project Path="Shop.csproj" /><Project Path="Gone/Gone.csproj" /></Solution>""",
        "does not exist",
        1
    )]
    [InlineData("Shop.slnx", "<Solution", "cannot be read", 2)]
    public void A_faulty_solution_is_named_and_its_projects_are_still_checked(
        string file,
        string text,
        string note,
        int code
    )
    {
        var ran = WithTypo(new Site(), "").With(file, text).Run("check").AssertExit(code);

        Assert.Contains(note, ran.Error);
        Assert.Contains("BEM101", ran.Output);
    }

    [Theory]
    [InlineData("../My%20Shop/")]
    [InlineData("../100%/")]
    public void A_folder_with_a_percent_sign_works_like_any_other(string folder)
    {
        var site = WithTypo(new Site().Project(folder + "App.csproj"), folder + "Parts%20One/");

        Assert.Contains("Parts%20One/A.razor(1,11): warning BEM101", site.Run("check", folder).AssertExit(1).Output);
        site.Run("rename", "card", "tile", folder).AssertExit(0);
        Assert.Contains(".tile__title", site[folder + "Parts%20One/app.css"]);
    }

    [Fact]
    public void A_submodules_own_gitignore_counts()
    {
        var part = new Site().With(".gitignore", "out/").Commit();
        var site = new Site("").With("app.css", ".banner { top: 0 }\n").Commit();
        site.Git("-c", "protocol.file.allow=always", "submodule", "add", "--quiet", part.Folder.Path, "part");

        site.With("part/out/old.txt", "<p class=\"banner\">").Run("prune", "Shop.csproj").AssertExit(0);

        Assert.Empty(site["app.css"]);
    }

    private static Site WithTypo(Site site, string folder) =>
        site.With(folder + "app.css", ".card, .card__title { top: 0 }")
            .With(folder + "A.razor", "<p class=\"card__titel\"></p>");
}
