namespace BemGen.EndToEnd.Tests;

public class ReferenceTests
{
    private const string Private =
        """<ItemGroup><PackageReference Include="BemGen" Version="*" PrivateAssets="all" /></ItemGroup>""";

    [Fact]
    public void Private_assets_are_a_warning_in_a_library_and_not_in_an_app()
    {
        var user = new Consumer()
            .Project("Kit", ".Razor", Private)
            .With("Kit/wwwroot/kit.css", ".chip { top: 0 }")
            .Project(
                "Shop",
                ".Web",
                Private + """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>"""
            )
            .With("Shop/Program.cs", "return;");

        Assert.Matches("Kit.csproj.*BEM009.*PrivateAssets", Assert.Single(user.Run("build", "Shop").Reports));
    }

    [Theory]
    [InlineData("GlobalPackageReference")]
    [InlineData("LangVersion")]
    public void Where_builders_cannot_compile_the_checks_still_run(string cause)
    {
        const string Old =
            "<PropertyGroup><LangVersion>9</LangVersion><ImplicitUsings>disable</ImplicitUsings></PropertyGroup>";
        var isOld = cause == "LangVersion";
        var user = new Consumer()
            .Project("Shop", "", isOld ? Consumer.Package + Old : "")
            .With("Shop/app.css", ".card__title { top: 0 }")
            .With("Shop/Card.cs", """class Card { public string CssClass => "card__titel"; }""");
        if (!isOld)
        {
            user.With(
                "Directory.Packages.props",
                $"""
                <Project>
                  <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally><NoWarn>NU1507</NoWarn></PropertyGroup>
                  <ItemGroup><GlobalPackageReference Include="BemGen" Version="{Consumer.Version}" /></ItemGroup>
                </Project>
                """
            );
        }

        var build = user.Run("build", "Shop");

        Assert.True(build.ExitCode == 0, build.Output);
        Assert.Collection(
            build.Reports,
            report => Assert.Matches($"BEM009.*no builders.*{cause}", report),
            report => Assert.Contains("BEM101", report)
        );
    }
}
