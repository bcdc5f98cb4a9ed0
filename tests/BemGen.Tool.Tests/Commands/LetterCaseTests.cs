namespace BemGen.Tool.Tests.Commands;

public class LetterCaseTests
{
    [Fact]
    public void An_import_and_a_reference_in_another_case_are_the_same_files()
    {
        var site = new Site("""<ItemGroup><ProjectReference Include="..\kit\KIT.csproj" /></ItemGroup>""")
            .With("app.scss", "@use 'components/card';")
            .With("Components/_Card.scss", ".card { top: 0 }")
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/A.razor", "<p class=\"@Kind card\"></p>")
            .With("../.git/HEAD", "");

        Assert.DoesNotContain("BEM004", site.Run("check", "--severity", "info").Output);
        Assert.Contains(
            "Renamed 2 places in 2 files",
            site.Run("rename", "card", "tile", "shop.CSPROJ").AssertExit(0).Output
        );
    }

    [Fact]
    public void Redirected_output_is_UTF8()
    {
        var site = new Site().With("app.css", ".card { content: 'żółć 日本' }");
        var start = Dotnet.Command(
            site.Folder.Path,
            typeof(BemGen.Tool.Commands.Terminal).Assembly.Location,
            "rename",
            "card",
            "tile",
            "--dry-run"
        );
        start.StandardOutputEncoding = System.Text.Encoding.UTF8;

        Assert.Contains("+.tile { content: 'żółć 日本' }", Dotnet.Run(start).Output);
    }
}
