using System.Text.Json.Nodes;

namespace BemGen.Tool.Tests.Commands;

public class CheckCommandTests
{
    private const string Typo = "Home.razor(2,11): warning BEM101: 'card__titel'";

    [Fact]
    public void A_project_without_the_package_gets_the_compilers_lines_and_a_count()
    {
        var lines = WithTypo(new Site("")).RunUnchanged("check").AssertExit(1).Lines;
        Assert.StartsWith(Typo, lines[0]);
        Assert.Equal("0 errors, 1 warning in 1 project.", lines[1]);
    }

    [Fact]
    public void Infos_are_shown_on_request_and_fail_nothing()
    {
        var site = new Site().With("app.css", ".card {}").With("Home.razor", "<p></p>");
        Assert.DoesNotContain("BEM006", site.Run("check").AssertExit(0).Output);
        Assert.StartsWith("app.css(1,1): info BEM006", site.Run("check", "--severity", "info").AssertExit(0).Output);
    }

    [Theory]
    [InlineData("<NoWarn>CS1591;BEM101</NoWarn>", "", null)]
    [InlineData("<TreatWarningsAsErrors>true</TreatWarningsAsErrors>", "", "error")]
    [InlineData(
        "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><WarningsNotAsErrors>BEM101</WarningsNotAsErrors>",
        "",
        "warning"
    )]
    [InlineData("<WarningsAsErrors>BEM101</WarningsAsErrors>", "", "error")]
    [InlineData("", "dotnet_diagnostic.BEM101.severity = error", "error")]
    [InlineData("", "dotnet_diagnostic.BEM101.severity = none", null)]
    [InlineData("<BemForeign>card</BemForeign>", "", "warning")]
    public void Levels_are_those_of_the_build(string properties, string globalConfig, string? level)
    {
        var site = WithTypo(new Site($"<PropertyGroup>{properties}</PropertyGroup>"))
            .With(".globalconfig", $"is_global = true\n{globalConfig}");
        var reports = site.Run("check").AssertExit(level is null ? 0 : 1).Lines.SkipLast(1);
        Assert.Equal(level is null ? [] : [level], reports.Select(line => line.Split(' ')[1]));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("<ScopedCssEnabled>false</ScopedCssEnabled>", 0)]
    public void Isolation_is_that_of_the_build(string properties, int exitCode) =>
        new Site($"<PropertyGroup>{properties}</PropertyGroup>")
            .With("Badge.razor", "<b class='badge'></b>")
            .With("Badge.razor.css", ".badge { top: 0 }")
            .With("Home.razor", "<b class='badge'></b>")
            .Run("check")
            .AssertExit(exitCode);

    [Fact]
    public void SARIF_has_the_rule_and_the_region()
    {
        var log = JsonNode.Parse(WithTypo(new Site()).Run("check", "--format", "sarif").AssertExit(1).Output)!;
        var result = Assert.Single(log["runs"]![0]!["results"]!.AsArray())!;
        var place = result["locations"]![0]!["physicalLocation"]!;
        Assert.Equal(
            "2.1.0 BEM101 warning Home.razor",
            $"{log["version"]} {result["ruleId"]} {result["level"]} {place["artifactLocation"]!["uri"]}"
        );
        Assert.Equal(
            "2 11 22",
            $"{place["region"]!["startLine"]} {place["region"]!["startColumn"]} {place["region"]!["endColumn"]}"
        );
    }

    [Fact]
    public void Unrestored_packages_are_named_as_unseen()
    {
        var site = WithTypo(new Site("""<ItemGroup><PackageReference Include="Kit" Version="1.0.0" /></ItemGroup>"""));
        Assert.Contains("1 unrestored package (Kit). Run 'dotnet restore'", site.Run("check").Error);
        Assert.Empty(WithTypo(new Site()).Run("check").Error);
    }

    [Fact]
    public void A_solution_is_checked_with_the_blocks_of_each_reference()
    {
        var site = new Site()
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/kit.css", ".chip, .chip__icon {}")
            .Project("Shop.csproj", """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("Home.razor", "<p class=\"chip__icon chip__label\"></p>")
            .With(
                "../All.slnx",
                """<Solution><Project Path="Kit/Kit.csproj" /><Project Path="Café shop/Shop.csproj" /></Solution>"""
            );
        var lines = site.Run("check", "..").AssertExit(1).Lines;
        Assert.Contains("'chip__label'", lines[0]);
        Assert.Equal("0 errors, 1 warning in 2 projects.", lines[1]);
    }

    [Fact]
    public void A_wrong_setting_is_an_error_at_the_project() =>
        Assert.StartsWith(
            "Shop.csproj: error BEM009",
            new Site("<PropertyGroup><BemNaming>orign</BemNaming></PropertyGroup>")
                .With("a.css", "")
                .Run("check")
                .AssertExit(1)
                .Output
        );

    [Theory]
    [InlineData("global.json", """{ "sdk": { "version": "8.0.100", "rollForward": "disable" } }""", 1)]
    [InlineData("Host/Host.csproj", """<Project Sdk="Absent.Sdk/1.0.0" />""", 1)]
    [InlineData("Old/Old.csproj", """<Project><Import Project="$(VSToolsPath)/Absent.targets" /></Project>""", 1)]
    [InlineData("Bad/Bad.csproj", "<Project>", 2)]
    public void A_neighbour_that_would_not_build_stops_nothing(string file, string text, int exitCode) =>
        Assert.Contains(
            Typo,
            WithTypo(new Site()).With("../" + file, text).Run("check", "..").AssertExit(exitCode).Output
        );

    [Fact]
    public void A_solution_filter_chooses_the_projects()
    {
        var site = WithTypo(new Site())
            .Project("../Kit/Kit.csproj")
            .With("../Kit.slnf", """{ "solution": { "path": "All.sln", "projects": ["Kit\\Kit.csproj"] } }""");

        Assert.Equal(["0 errors, 0 warnings in 1 project."], site.Run("check", "../Kit.slnf").Lines);
    }

    [Fact]
    public void What_cannot_be_seen_is_named_with_the_command_that_brings_it()
    {
        var site = new Site()
            .With("package.json", """{ "dependencies": { "some-kit": "1" } }""")
            .With("libman.json", """{ "libraries": [{ "library": "grid@1", "destination": "wwwroot/lib/grid" }] }""")
            .With("site.scss", "@use 'some-kit/all'; .own { top: 0 }")
            .With("Home.razor", """<link rel="stylesheet" href="lib/grid/grid.css"><p class="own kit-button"></p>""");
        site.Folder.Write("Wide.razor", System.Text.Encoding.Unicode.GetBytes("<p></p>"));

        var notes = site.Run("check").AssertExit(0).Error;
        Assert.All(
            [
                "(some-kit/all). Run 'npm install'",
                "(lib/grid/grid.css). Run 'libman restore'",
                "Wide.razor: it is UTF-16",
                "50% of the 2 classes",
            ],
            words => Assert.Contains(words, notes)
        );
        Assert.Contains("Read site.scss: typed, the project's own", site.Run("check", "--verbose").Error);
    }

    [Fact]
    public void A_restore_that_failed_counts_as_none() =>
        Assert.Contains(
            "1 unrestored package (Kit). Run 'dotnet restore'",
            WithTypo(new Site("""<ItemGroup><PackageReference Include="Kit" Version="1.0.0" /></ItemGroup>"""))
                .With("obj/project.assets.json", """{ "logs": [{ "level": "Error" }] }""")
                .Run("check")
                .Error
        );

    [Fact]
    public void A_librarys_markup_is_checked_against_the_CSS_of_its_app()
    {
        var site = new Site("""<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("app.css", ".shelf-label {}")
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/A.razor", "<p class=\"shelf-lable\"></p>")
            .With("../.git/HEAD", "");

        Assert.Contains("Did you mean 'shelf-label'?", site.Run("check", "../Kit").AssertExit(1).Output);
    }

    [Theory]
    [InlineData("wwwroot/app.css", ".field__label {}", 0)]
    [InlineData("wwwroot/lib/theme.css", ".field__label {}", 0)]
    [InlineData("Home.razor.css", "::deep .field__label {}", 0)]
    [InlineData("App.razor", "<head><link rel=\"stylesheet\" href=\"_content/Kit/kit.css\"></head>", 0)]
    [InlineData("App.razor", "<link rel=\"stylesheet\" href=\"_content/Kit/Kit.bundle.scp.css\">", 1)]
    [InlineData("Home.razor.css", ".field__label {}", 1)]
    public void A_scoped_class_of_a_library_may_have_a_global_rule_in_its_app(string file, string text, int reports)
    {
        var site = new Site("""<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("Home.razor", "<hr>")
            .With(file, text)
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/Area.razor", "<p class=\"field__label\"></p>")
            .With("../Kit/Area.razor.css", ".field__label {}")
            .With("../Kit/Line.razor", "<p class=\"field__label\"></p>")
            .With("../.git/HEAD", "");

        Assert.Equal(reports, site.Run("check", "../Kit").Lines.Count(line => line.Contains("BEM104")));
    }

    [Fact]
    public void An_apps_unseen_framework_may_have_a_librarys_plain_class_but_not_its_prefixed_one()
    {
        const string Markup = "<p class=\"nav-item nav-link kit-muted\"></p>";
        const string Family = "kit-bar kit-box kit-row kit-tab kit-tag";
        var site = new Site("""<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("App.razor", "<link rel=\"stylesheet\" href=\"https://cdn.invalid/theme.css\">")
            .Project("../Kit/Kit.csproj", sdk: "Razor")
            .With("../Kit/Menu.razor", Markup)
            .With("../Kit/Menu.razor.css", ".nav-item, .kit-muted {}")
            .With("../Kit/Tabs.razor", Markup)
            .With("../Kit/wwwroot/kit.css", $".{Family.Replace(" ", ", .")} {{ top: 0 }}")
            .With("../Kit/Bar.razor", $"<p class=\"{Family}\"></p>")
            .With("../.git/HEAD", "");

        var report = Assert.Single(site.Run("check", "../Kit").Lines, line => line.Contains("BEM104"));

        Assert.Contains("'kit-muted'", report);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("<PropertyGroup><IsPackable>true</IsPackable><PackageId>Kit.V4</PackageId></PropertyGroup>", false)]
    public void The_version_that_an_app_loads_is_a_librarys_too_unless_that_is_a_package(string lines, bool isReported)
    {
        var site = new Site("""<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("App.razor", "<head><link rel=\"stylesheet\" href=\"lib/b.css\"></head>")
            .With(
                "wwwroot/lib/b.css",
                ".justify-content-xxl-around, .justify-content-xxl-between, .justify-content-xxl-center, .text-decoration-line-through, .ms-2 {}"
            )
            .Project("../Kit/Kit.csproj", lines, sdk: "Razor")
            .With("../Kit/Menu.razor", "<p class=\"ml-2\"></p>")
            .With("../.git/HEAD", "");

        Assert.Equal(isReported, site.Run("check", "../Kit").Lines.Any(line => line.Contains("left from an upgrade")));
    }

    [Theory]
    [InlineData("Kit", "If a build writes them, run it first.")]
    [InlineData("Other", "Run 'dotnet restore'.")]
    public void A_missing_asset_comes_with_a_projects_build_or_a_packages_restore(string name, string advice) =>
        Assert.Contains(
            $"(_content/{name}/kit.css). {advice}",
            new Site(
                """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /><PackageReference Include="Other" Version="1.0.0" /></ItemGroup>"""
            )
                .Project("../Kit/Kit.csproj", sdk: "Razor")
                .With("App.razor", $"<link rel=\"stylesheet\" href=\"_content/{name}/kit.css\">")
                .Run("check")
                .Error
        );

    [Fact]
    public void A_class_that_a_test_looks_up_is_a_hook() =>
        new Site()
            .With("app.css", ".card {}")
            .With("A.razor", "<p class=\"card__count\"></p>")
            .With("../.git/HEAD", "")
            .With("../e2e/a.spec.ts", "page.locator('.card__count')")
            .Run("check")
            .AssertExit(0);

    [Fact]
    public void A_pattern_that_matches_no_file_is_reported() =>
        Assert.Contains(
            "matches no file. Run 'npm install'",
            new Site("""<ItemGroup><BemStyles Include="node_modules/kit/**/*.scss" /></ItemGroup>""")
                .Run("check")
                .AssertExit(1)
                .Output
        );

    [Fact]
    public void A_packages_JSON_manifest_leads_to_its_stylesheets()
    {
        var site = new Site(
            """<ItemGroup><StaticWebAssetPackageManifest Include="../kit/build/assets.json" PackageRoot="../kit" /></ItemGroup>"""
        )
            .With(
                "../kit/build/assets.json",
                """{ "Assets": { "staticwebassets/kit.css": { "BasePath": "_content/Kit", "RelativePath": "kit.css" } } }"""
            )
            .With("../kit/staticwebassets/kit.css", ".kit-button {}")
            .With("A.razor", "<p class=\"kit-buttno\"></p>");

        Assert.Contains("Did you mean 'kit-button'?", site.Run("check").Output);
    }

    [Theory]
    [InlineData("wwwroot/lib/other.css", 0)]
    [InlineData("wwwroot/kit.min.css", 1)]
    public void A_librarys_Sass_stands_for_its_CSS_until_that_is_built(string css, int exitCode) =>
        new Site("""<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .Project("../Kit/Kit.csproj", lines: "", sdk: "Razor")
            .With("../Kit/Styles/icons.scss", "@use 'glyphs';")
            .With("../Kit/Styles/_glyphs.scss", ".icon { &--sun { top: 0 } }")
            .With($"../Kit/{css}", ".other { top: 0 }")
            .With("app.css", ".icon { top: 0 }")
            .With("A.razor", "<i class=\"icon icon--sun\"></i>")
            .Run("check")
            .AssertExit(exitCode);

    private static Site WithTypo(Site site) =>
        site.With("app.css", ".card, .card__title {}").With("Home.razor", "<hr>\r\n<p class=\"card__titel\"></p>");
}
