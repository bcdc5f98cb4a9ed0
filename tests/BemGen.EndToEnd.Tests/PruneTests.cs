using System.Text;
using BemGen.EndToEnd.Tests.Support;
using BemGen.Tests;
using CsCheck;
using Microsoft.Playwright;

namespace BemGen.EndToEnd.Tests;

public class PruneTests
{
    private const string EveryStyle =
        "() => [...document.querySelectorAll('body *')].flatMap(e => [null, '::before'].map(p => { const s = getComputedStyle(e, p); "
        + "let h = 0; for (const c of [...s].map(n => s.getPropertyValue(n)).join()) h = (h * 31 + c.charCodeAt(0)) | 0; return `${e.className} ${h}` }))";

    [BrowserFact]
    public async Task Prune_changes_no_computed_style_of_a_design_systems_examples()
    {
        var user = new Consumer().Project("Shop", ".Web", "").With("package.json", "{}");
        _ = Dotnet
            .RunProgram(
                OperatingSystem.IsWindows() ? "npm.cmd" : "npm",
                user.Folder.Path,
                "install",
                "--ignore-scripts",
                "govuk-frontend@6.6.0"
            )
            .Clean;
        var kit = user.Folder["node_modules/govuk-frontend/dist/govuk"];

        // Every other component's examples stay. The CSS is laid out as a person would write it, so that it counts as the project's own.
        var examples = Directory
            .GetDirectories($"{kit}/components")
            .Order(StringComparer.Ordinal)
            .Where((_, index) => index % 2 == 0)
            .SelectMany(folder => Directory.GetFiles(folder, "template-*.html"));
        var css = File.ReadAllText($"{kit}/govuk-frontend.min.css")
            .Split("/*# source")[0]
            .Replace("{", " {\n")
            .Replace("}", "\n}\n");
        user.With("Shop/kit.css", css)
            .With(
                "Shop/page.html",
                $"<!doctype html><link rel=\"stylesheet\" href=\"kit.css\"><body>{string.Concat(examples.Select(File.ReadAllText))}"
            );
        Directory.Delete(user.Folder["node_modules"], recursive: true);
        File.Delete(user.Folder["package.json"]);

        await using var browser = await Browser.Open(new Uri(user.Folder["Shop/page.html"]).AbsoluteUri);
        var before = await browser.Page.EvaluateAsync<string[]>(EveryStyle);
        _ = InstalledTool.Run(user.Folder["Shop"], "prune").Clean;
        await browser.Page.ReloadAsync();

        Assert.InRange(new FileInfo(user.Folder["Shop/kit.css"]).Length, 1, css.Length * 3 / 4);
        Assert.Equal(before, await browser.Page.EvaluateAsync<string[]>(EveryStyle));
    }

    [Fact]
    public void A_project_compiles_after_prune_whatever_members_it_uses()
    {
        const string Css =
            ".b¤, .b¤__e, .b¤__e--on, .b¤--on, .b¤--size_s, .b¤--size_l, .b¤__x-1, .b¤__x1, .b¤-tone, .b¤--tone_a { top: 0 } .b¤__e .b¤.is-up, .is-up { top: 0 }\n";
        string[] uses =
        [
            "Bem.B¤",
            "Look.B¤.E",
            "B¤.E.On()",
            "Bem.B¤.Size(null)",
            "Bem.B¤.Size(Bem.B¤Size.L)",
            "typeof(Look.B¤Size)",
            "Bem.B¤.IsUp()",
            "(true ? Bem.B¤ : default).On()",
            "Bem.B¤.X1__x1",
            "Bem.B¤ToneValue.A",
            "\"b¤--size_s\"",
        ];
        var (css, code) = (
            new StringBuilder(),
            new StringBuilder("using Look = Shop.BemClasses.Bem;\nusing static Shop.BemClasses.Bem;\n")
        );
        var number = 0;
        Seeded.Each(Seeded.OneOf(uses).Array[0, 3], 60, chosen =>
        {
            var name = $"{(char)('a' + (number / 26))}{(char)('a' + (number++ % 26))}q";
            css.Append(Css.Replace("¤", name));
            code.Append(
                $"class C{name} {{ public object[] All = [{string.Join(", ", chosen)}]; }}\n".Replace("¤", name)
            );
        });
        var user = new Consumer()
            .Project("Shop", "", Consumer.Package + "<PropertyGroup><NoWarn>BEM002</NoWarn></PropertyGroup>")
            .With("Shop/app.css", css.ToString())
            .With("Shop/Uses.cs", code.ToString());

        _ = InstalledTool.Run(user.Folder["Shop"], "prune", "--unsure").Clean;

        Assert.InRange(new FileInfo(user.Folder["Shop/app.css"]).Length, 1, css.Length * 3 / 4);
        _ = user.Run("build", "Shop").Clean;
    }
}
