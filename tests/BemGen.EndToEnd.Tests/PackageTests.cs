using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;

namespace BemGen.EndToEnd.Tests;

public class PackageTests
{
    private const string Program =
        "<PropertyGroup><OutputType>Exe</OutputType><RollForward>Major</RollForward></PropertyGroup>"
        + Consumer.Package;

    private readonly Consumer _user = new();

    [Fact]
    public void The_package_has_all_its_parts_and_no_dependency()
    {
        using var package = ZipFile.OpenRead($"{Consumer.Feed}/BemGen.{Consumer.Version}.nupkg");
        Assert.Superset(
            new HashSet<string>([
                "README.md",
                "lib/net8.0/BemGen.xml",
                "analyzers/dotnet/cs/BemGen.CodeFixes.dll",
                "build/BemGen.props",
                "build/tasks/BemGen.Bundler.dll",
                "build/tasks/BemGen.Core.dll",
            ]),
            package.Entries.Select(entry => entry.FullName).ToHashSet()
        );
        Assert.Equal(
            ["BemGen.CodeFixes.dll", "BemGen.Generator.dll"],
            package
                .Entries.Where(entry => entry.FullName.StartsWith("analyzers/", StringComparison.Ordinal))
                .Select(entry => entry.Name)
                .Order()
        );
        Assert.DoesNotContain("<dependency ", new StreamReader(package.GetEntry("BemGen.nuspec")!.Open()).ReadToEnd());
        Assert.True(File.Exists($"{Consumer.Feed}/BemGen.{Consumer.Version}.snupkg"));
    }

    [Theory]
    [InlineData("blazor --interactivity Auto")]
    [InlineData("webapp")]
    [InlineData("mvc")]
    [InlineData("razorclasslib")]
    [InlineData("classlib")]
    public void A_template_builds_with_no_warning(string template)
    {
        _ = _user.Run(["new", .. template.Split(' '), "-o", "Site", "--no-restore", "--no-update-check"]).Clean;
        foreach (var project in Directory.GetFiles(_user.Folder.Path, "*.csproj", SearchOption.AllDirectories))
        {
            File.WriteAllText(
                project,
                File.ReadAllText(project)
                    .Replace("</Project>", Consumer.Package.Replace("*", Consumer.Version) + "</Project>")
            );
            var (folder, name) = (
                Path.GetDirectoryName(project),
                Path.GetFileNameWithoutExtension(project).Replace(".", "")
            );
            File.WriteAllText($"{folder}/own.css", $".{name}__part {{}}");
            File.WriteAllText(
                $"{folder}/Use.cs",
                $"static class {name}Use {{ public static string Part => Bem.{name}.Part; }}"
            );
        }

        Assert.Contains("0 Warning(s)", _user.Run("build", "Site").Clean);
    }

    [Fact]
    public void On_net8_a_class_is_typed_and_renaming_it_fails_the_build()
    {
        _user
            .Project("App", "", Program, "net8.0")
            .With("App/a.css", ".card--wide {}")
            .With("App/Program.cs", "Console.Write(Bem.Card.Wide());");
        Assert.Equal("card card--wide", _user.Run("run", "--project", "App").Clean);
        Assert.Contains(
            "'Wide'",
            Assert.Single(_user.With("App/a.css", ".card--broad {}").Run("build", "App").Reports)
        );
    }

    [Fact]
    public void The_default_inputs_are_the_projects_own_stylesheets_and_levels()
    {
        string[] taken = ["wwwroot/a.css", "Ui/B.razor.css", "C.SCSS", "Bob's (100%), $(x);/d.less", "e.pcss"];
        string[] left =
        [
            "f.min.css",
            "wwwroot/lib/g.css",
            "web/node_modules/h/h.css",
            ".cache/i.css",
            "bin/j.css",
            "node_modules/k.blocks/k/k.css",
            "print.css",
        ];
        taken
            .Concat(left)
            .Index()
            .ToList()
            .ForEach(file => _user.With($"App/{file.Item}", $".c{file.Index} {{ top: 0 }}"));
        _user
            .Project("App", "", Program + """<ItemGroup><BemStyles Remove="print.css" /></ItemGroup>""")
            .With("App/Bob's; Design/common.blocks/logo/logo.png", "\0\0")
            .With(
                "App/Program.cs",
                "Console.Write(string.Join(' ', typeof(Bem).GetProperties().Select(p => p.Name).Order()));"
            );
        Assert.Equal("C0 C1 C2 C3 C4 Logo", _user.Run("run", "--project", "App").Clean);
    }

    [Fact]
    public void A_build_with_nothing_changed_does_not_compile()
    {
        _ = _user
            .Project("App", ".Razor")
            .With("App/a.css", ".a {}")
            .With("App/common.blocks/b/b.css", "")
            .Run("build", "App")
            .Clean;
        Assert.Contains(
            "Skipping target \"CoreCompile\" because all output files are up-to-date",
            _user.Run("build", "App", "-v:n").Clean
        );
    }

    [Fact]
    public void Reports_point_into_Razor_files_once_and_obey_their_controls()
    {
        _user
            .Project("Kit", ".Razor")
            .With("Kit/kit.css", ".card__from-kit {}")
            .Project(
                "App",
                ".Web",
                Consumer.Package
                    + """<PropertyGroup><NoWarn>BEM001</NoWarn></PropertyGroup><ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>"""
            )
            .With("App/.globalconfig", "is_global = true\ndotnet_diagnostic.BEM006.severity = warning")
            .With("App/Program.cs", "Console.Write(Bem.A.BC);")
            .With("App/wwwroot/app.css", ".card, .card__title, .a__b__c {}\n.card__unused {}")
            .With(
                "App/Pages/Index.cshtml",
                "@page\r\n<p class=\"card__from-kit card__a\">@Bem.Card.Mix(\"card__b\")</p>"
            )
            .With(
                "App/Home.razor",
                """
                <p class="@Bem.Card.Title.Mix("card__c")"></p>
                @* bem-ignore *@
                <p class="@Bem.Card.Mix("card__hook")"></p>
                @code { string X => new BemGen.BemBuilder("card").Element("d"); }
                """
            );
        Assert.Equal(
            [
                "Home.razor(1,32): warning BEM101",
                "Home.razor(4,60): warning BEM101",
                "Index.cshtml(2,26): warning BEM101",
                "Index.cshtml(2,50): warning BEM101",
                "app.css(2,1): warning BEM006",
            ],
            _user
                .Run("build", "App")
                .Reports.Select(report =>
                    Path.GetFileName(report[..(report.IndexOf("BEM", StringComparison.Ordinal) + 6)])
                )
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_project_that_only_references_a_library_gets_no_code_and_no_reports()
    {
        _user
            .Project("Kit", "")
            .With("Kit/kit.css", ".chip {}")
            .Project("App", ".Web", """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""")
            .With("App/wwwroot/app.css", ".a__b__c {}")
            .With("App/Home.razor", "<p class=\"chip__x\"></p>")
            .With(
                "App/Program.cs",
                "Console.Write($\"{Kit.BemClasses.Bem.Chip} {Type.GetType(\"App.BemClasses.Bem\") is null}\");"
            );
        Assert.Equal("chip True", _user.Run("run", "--project", "App").Clean);
    }

    [UnixFact]
    public void A_file_name_cannot_pass_options_to_the_compiler()
    {
        string[] names = ["a\n-define:BROKEN\n.css", "b\" -define:BROKEN \".css", "c\\d.css"];
        _user
            .Project("App", "")
            .With("App/kept.css", ".kept {}")
            .With(
                "App/C.cs",
                "#if BROKEN\n#error An option got through.\n#endif\nclass C { string Text => Bem.Kept; }"
            );
        names.ToList().ForEach(name => _user.With($"App/{name}", ".x {}"));

        var build = _user.Run("build", "App");

        Assert.Equal(0, build.ExitCode);
        Assert.Equal(names.Length, build.Reports.Count(report => report.Contains("warning BEM003")));
    }

    [SassFact]
    public void CSS_that_Sass_writes_is_read_in_the_same_build()
    {
        _user
            .Project(
                "App",
                "",
                Program
                    + """
                    <ItemGroup><PackageReference Include="DartSassBuilder" Version="1.0.0" GeneratePathProperty="true" /></ItemGroup>
                    <PropertyGroup><SassExe>--roll-forward" "Major" "$(PkgDartSassBuilder)/tool/DartSassBuilder.dll</SassExe></PropertyGroup>
                    """
            )
            .With("App/app.scss", "@use 'sass:color'; .gap { &--#{color.red(#200000)} { top: 0 } }")
            .With("App/Program.cs", "Console.Write(Bem.Gap._32());");
        Assert.Equal("gap gap--32", _user.Run("run", "--project", "App").Clean);
    }

    [Fact]
    public void A_trimmed_publish_warns_of_nothing_and_drops_unused_blocks()
    {
        _user
            .Project(
                "App",
                "",
                Program
                    + """
                    <PropertyGroup><PublishTrimmed>true</PublishTrimmed><TrimmerSingleWarn>false</TrimmerSingleWarn></PropertyGroup>
                    <ItemGroup><TrimmerRootAssembly Include="BemGen" /></ItemGroup>
                    """
            )
            .With("App/a.css", ".kept--on, .dropped--on, .dropped__part, .dropped--size_l {}")
            .With(
                "App/Program.cs",
                "Console.Write(Bem.Kept.On().Mix(new BemGen.BemBuilder(\"b\").Modifier(\"day\", DayOfWeek.Monday)));"
            );
        _ = _user.Run("publish", "App", "-o", "out", "--use-current-runtime").Clean;
        Assert.Equal("kept kept--on b b--day_monday", _user.Run("out/App.dll").Clean);
        var text = Encoding.Latin1.GetString(File.ReadAllBytes(_user.Folder["out/App.dll"])).Replace("\0", "");
        Assert.Contains("kept--on", text);
        Assert.DoesNotContain("dropped", text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_Blazor_package_alone_brings_the_generator()
    {
        _user
            .Project("App", ".Razor", Consumer.Package.Replace("BemGen", "BemGen.Blazor"), "net8.0")
            .With("App/a.css", ".card {}")
            .With("App/Home.razor", "@using BemGen.Blazor\n<BemTag Of=\"Bem.Card\" class=\"card__x\" />");
        Assert.Contains("warning BEM101", Assert.Single(_user.Run("build", "App").Reports));
    }

    private sealed class SassFactAttribute : FactAttribute
    {
        public SassFactAttribute() =>
            Skip =
                RuntimeInformation.OSArchitecture == Architecture.Arm64 && !OperatingSystem.IsMacOS()
                    ? "DartSassBuilder has no engine for this machine."
                    : null;
    }
}
