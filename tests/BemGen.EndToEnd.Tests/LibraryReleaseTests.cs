using System.Xml.Linq;

namespace BemGen.EndToEnd.Tests;

/// <summary>Takes the Library sample through each step of docs/libraries.md, as packages.</summary>
public class LibraryReleaseTests
{
    private const string Plain = ".badge--plain { border: 0; }";
    private const string Flat = ".badge--flat { border: 0; }";

    private static readonly string Sample = Path.Combine(Repository.Root, "samples", "Library");

    private readonly Consumer _user = new Consumer()
        .WithFilesOf($"{Sample}/Kiln", "Kiln")
        .WithFilesOf($"{Sample}/Studio", "Studio");

    [Fact]
    public async Task An_app_follows_its_library_from_the_first_package_to_version_2()
    {
        _ = Pack("1.0.0", Plain).Clean;
        UseVersion("1.0.0");
        Edit(
            "Studio/Program.cs",
            "app.UseAntiforgery();",
            "app.UsePathBase(\"/studio\"); app.UseRouting(); app.UseAntiforgery();"
        );
        _ = _user.Run("publish", "Studio", "-o", "site").Clean;
        var page = await PublishedPage();

        // More CSS: the first modifiers of a block and of an element, a block named like an enum, and a deprecation.
        _ = Pack(
            "1.1.0",
            $".panel--wide, .panel__icon--large, .badge--tone_warm {{ top: 0 }} /* bem-name Swatch */ .badge-tone {{ top: 0 }} {Flat}\n/** @deprecated Use .badge--flat. */ {Plain}",
            baseline: "1.0.0"
        ).Clean;
        File.Copy(_user.Folder["Kiln/bin/Release/net10.0/Kiln.dll"], _user.Folder["site/Kiln.dll"], overwrite: true);
        Assert.Equal(page, await PublishedPage());

        UseVersion("1.1.0");
        Assert.Equal(2, _user.Run("build", "Studio").Reports.Count(report => report.Contains("badge--flat")));
        _ = InstalledTool.Run(_user.Folder["Studio"], "check", "--fix").Clean;
        Assert.DoesNotContain(
            "plain",
            File.ReadAllText(_user.Folder["Studio/App.razor"]),
            StringComparison.OrdinalIgnoreCase
        );

        // A class that goes fails the validation, until the break is accepted.
        Assert.Contains(Pack("2.0.0", ".badge--bare { border: 0; }", baseline: "1.1.0").Reports, report =>
            report.Contains("CP0002") && report.Contains("Plain")
        );
        Assert.Equal(
            0,
            _user.Run("pack", "Kiln", "-o", Consumer.Feed, "-p:ApiCompatGenerateSuppressionFile=true").ExitCode
        );
        UseVersion("2.0.0");
        _ = _user.Run("restore", "Studio").Clean;
        _ = InstalledTool.Run(_user.Folder["Studio"], "rename", "badge--flat", "badge--bare", "--uses-only").Clean;
        _ = _user.Run("build", "Studio").Clean;
        Assert.Contains("KilnUi.Badge.Bare()", File.ReadAllText(_user.Folder["Studio/App.razor"]));
    }

    private Outcome Pack(string version, string rules, string? baseline = null)
    {
        var validation = baseline is null
            ? ""
            : $"<EnablePackageValidation>true</EnablePackageValidation><PackageValidationBaselineVersion>{baseline}</PackageValidationBaselineVersion>";
        var own = string.Concat(XElement.Load($"{Sample}/Kiln/Kiln.csproj").Elements());
        return _user
            .Project(
                "Kiln",
                ".Razor",
                $"{Consumer.Package}{own}<PropertyGroup><Version>{version}</Version>{validation}</PropertyGroup>"
            )
            .With("Kiln/wwwroot/kiln.css", File.ReadAllText($"{Sample}/Kiln/wwwroot/kiln.css").Replace(Plain, rules))
            .Run("pack", "Kiln", "-o", Consumer.Feed);
    }

    private void UseVersion(string version) =>
        _user.Project(
            "Studio",
            ".Web",
            $"""{Consumer.Package}<ItemGroup><PackageReference Include="Kiln" Version="{version}" /></ItemGroup>"""
        );

    private void Edit(string file, string old, string text) =>
        _user.With(file, File.ReadAllText(_user.Folder[file]).Replace(old, text));

    private async Task<string> PublishedPage()
    {
        using var server = new Server(_user.Folder["site"], "Studio.dll");
        var page = await server.Get("/studio/");
        var icon = page.Split("src=\"")[1].Split('"')[0];
        Assert.Contains("badge badge--tone_hot", page);
        Assert.Matches(@"^_content/Kiln/icons/flame\.\w+\.svg$", icon);
        Assert.StartsWith("<svg", await server.Get($"/studio/{icon}"));
        return page;
    }
}
