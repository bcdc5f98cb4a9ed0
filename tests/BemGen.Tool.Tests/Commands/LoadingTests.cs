namespace BemGen.Tool.Tests.Commands;

public class LoadingTests
{
    [Theory]
    [InlineData("Old.styles.css", "Shop.styles.css")]
    [InlineData("~/Old.styles.css?v=1", "~/Shop.styles.css?v=1")]
    [InlineData("@Assets[\"Old.styles.css\"]", "@Assets[\"Shop.styles.css\"]")]
    [InlineData("Client.Ui.styles.css", "Client.Ui.styles.css")]
    [InlineData("_content/Old/Old.styles.css", "_content/Old/Old.styles.css")]
    [InlineData("@(Name).styles.css", "@(Name).styles.css")]
    public void Fix_corrects_a_link_to_a_bundle_that_does_not_exist(string before, string after)
    {
        var site = new Site("""<ItemGroup><ProjectReference Include="Client/Client.csproj" /></ItemGroup>""")
            .Project(
                "Client/Client.csproj",
                "<PropertyGroup><AssemblyName>Client.Ui</AssemblyName></PropertyGroup>",
                "Razor"
            )
            .With("App.razor.css", "p { top: 0 }")
            .With("App.razor", $"<link rel=\"stylesheet\" href=\"{before}\" /><p></p>");

        site.Run("check", "--fix").AssertExit(0);

        Assert.Contains($"\"{after}\"", site["App.razor"]);
    }

    [Theory]
    [InlineData("@use 'part';", ".card, .card--old { top: 0 }", "it lacks 'card--new', and still has 'card--old'.")]
    [InlineData("@use 'part';", ".card, .card--new { top: 0 }", "0 warnings")]
    [InlineData("@use 'part'; @use 'gone';", ".card, .card--old { top: 0 }", "0 warnings")]
    public void Compiled_css_is_compared_with_a_source_that_was_read_exactly(string entry, string css, string expected)
    {
        var site = new Site()
            .With("app.scss", entry)
            .With("_part.scss", ".card { top: 0; &--new { top: 1px } }")
            .With("app.css", css);

        var output = site.Run("check", "--only", "BEM013").Output;

        Assert.Contains(expected, output);
        Assert.Equal(expected != "0 warnings", output.Contains("BEM013"));
    }
}
