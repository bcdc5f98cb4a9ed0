using BemGen.Tests;

namespace BemGen.EndToEnd.Tests;

public class BaselineBuildTests
{
    [Fact]
    public void A_build_with_warnings_as_errors_fails_only_on_a_new_one()
    {
        var user = new Consumer()
            .Project(
                "Shop",
                "",
                Consumer.Package
                    + """<PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>"""
            )
            .With("Shop/app.css", ".card {} .card__a__b {}")
            .With("Shop/a.html", "<p class=\"card card__old\"></p>")
            .With("Shop/A.cs", "static class A { public const string CssClass = \"card__gone\"; }");
        _ = InstalledTool.Run(user.Folder["Shop"], "baseline").Clean;
        _ = user.Run("build", "Shop").Clean;

        user.With("Shop/b.html", "<p class=\"card__old\"></p>");
        Assert.Contains("b.html(1,11): error BEM101", Assert.Single(user.Run("build", "Shop").Reports));
    }
}
