using System.Diagnostics;
using BemGen.Benchmarks.Builds;
using BemGen.Tests;
using Microsoft.Playwright;

namespace BemGen.Benchmarks.Commands;

/// <summary>Whole runs of the installed tool.</summary>
internal static class CheckBenchmarks
{
    public static void Run(string[] chosen)
    {
        (string Name, Action Run)[] all =
        [
            ("size", Sizes),
            ("peers", Peers),
            ("memory", Memory),
            ("since", Since),
            ("packages", Packages),
            ("report", Report),
            ("growth", GrowthBenchmarks.Run),
        ];
        all.Where(each => chosen is [] || chosen.Contains(each.Name)).ToList().ForEach(each => each.Run());
    }

    private static void Sizes()
    {
        var user = new Consumer()
            .WithShop("Shop", components: 500, blocks: 1000)
            .WithShop("Mall", components: 5000, blocks: 10_000);
        var times = Timing.Medians(_ =>
            [
                Timing.Seconds(() => user.Run("build", "Shop", "--no-incremental").Clean),
                Timing.Seconds(() => InstalledTool.Run(user.Folder["Shop"], "check").Clean),
                Timing.Seconds(() => InstalledTool.Run(user.Folder["Mall"], "check").Clean),
            ]
        );
        Timing.Print("check on 500 components and 5,000 classes, beside a rebuild", times[1], times[0]);
        Timing.Print("check on ten times that", times[2], times[1]);
    }

    private static void Since()
    {
        var user = new Consumer().WithShop("Shop", components: 500, blocks: 1000);
        string[][] commit =
        [
            ["init"],
            ["add", "--all"],
            ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "--message=Base"],
        ];
        Array.ForEach(commit, arguments => Dotnet.RunProgram("git", user.Folder.Path, arguments));
        user.With("Shop/Components/New.razor", "<p class=\"shiny\"></p>")
            .With("Shop/Styles/block1.css", ".block1 { top: 0 }");

        double[] Cost(params string[] arguments)
        {
            var start = Dotnet.Command(user.Folder["Shop"], arguments);
            start.FileName = InstalledTool.Executable;
            return [Timing.Seconds(() => PeakOf(start), out var peak), peak >> 20];
        }

        var costs = Timing.Medians(_ => [.. Cost("check", "--since", "HEAD"), .. Cost("check")]);
        Timing.Print("check --since, beside check", costs[0], costs[2]);
        Console.WriteLine($"Its peak memory: {costs[1]} MB beside {costs[3]} MB, ratio {costs[1] / costs[3]:G3}");
    }

    private static void Packages()
    {
        const string References =
            """<ItemGroup><PackageReference Include="MudBlazor" Version="9.14.0" /></ItemGroup>""";
        var user = new Consumer();
        string[] apps = ["Restored", "Bare"];
        foreach (var app in apps)
        {
            user.WithShop(app, components: 500, blocks: 1000).Project(app, ".Web", Consumer.Package + References);
        }

        _ = user.Run("restore", "Restored").Clean;
        double Seconds(string app, params string[] arguments) =>
            Timing.Seconds(() => InstalledTool.Run(user.Folder[app], arguments));
        var times = Timing.Medians(_ =>
            [.. apps.Select(app => Seconds(app, "check")), .. apps.Select(app => Seconds(app, "prune", "--dry-run"))]
        );
        Timing.Print("check with MudBlazor restored, beside the same app with no restore", times[0], times[1]);
        Timing.Print("prune, which reads its assemblies and scripts", times[2], times[3]);
    }

    // GOV.UK's Sass is the project's own here, so that both sides lint it and look for its unused classes.
    private static void Peers()
    {
        var npm = Npm.Install(
            "peers",
            ["govuk-frontend@6.6.0", "stylelint@16", "stylelint-selector-bem-pattern@4", "purgecss@7", "sass@1.109.0"]
        );
        var kit = $"{npm}/node_modules/govuk-frontend/dist/govuk";
        var user = new Consumer().Project("App", ".Web", "").With("App/app.scss", "@use 'Styles';");
        foreach (var file in Directory.GetFiles(kit, "*.scss", SearchOption.AllDirectories))
        {
            user.With(
                $"App/Styles/{Path.GetRelativePath(kit, file)}",
                File.ReadAllText(file).Split("/*# sourceMappingURL")[0]
            );
        }

        foreach (
            var (index, file) in Directory
                .GetFiles(kit, "template-*.html", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Take(300)
                .Index()
        )
        {
            user.With($"App/Views/V{index}.cshtml", File.ReadAllText(file).Replace("@", "@@"));
        }

        File.WriteAllText(
            $"{npm}/app.css",
            Npm.Run(npm, "node", "node_modules/sass/sass.js", "--quiet", user.Folder["App/app.scss"])
        );
        File.WriteAllText(
            $"{npm}/.stylelintrc.json",
            """{ "plugins": ["stylelint-selector-bem-pattern"], "rules": { "plugin/selector-bem-pattern": { "preset": "bem" }, "selector-class-pattern": "^[a-z0-9_!-]+$" } }"""
        );
        var times = Timing.Medians(_ =>
            [
                Timing.Seconds(() => InstalledTool.Run(user.Folder["App"], "check", "--severity", "info")),
                Timing.Seconds(() =>
                    Dotnet.RunProgram("node", npm, "node_modules/stylelint/bin/stylelint.mjs", "app.css")
                ),
                Timing.Seconds(() =>
                    Npm.Run(
                        npm,
                        "node",
                        "node_modules/purgecss/bin/purgecss.js",
                        "--css",
                        "app.css",
                        "--content",
                        user.Folder["App/Views/*.cshtml"],
                        "--rejected"
                    )
                ),
            ]
        );
        Timing.Print(
            "check --severity info on GOV.UK's Sass and 300 views, beside stylelint plus PurgeCSS",
            times[0],
            times[1] + times[2]
        );
        Timing.Print("The same beside PurgeCSS alone", times[0], times[2]);
    }

    private static void Memory()
    {
        var modules = Npm.Install("builds", EditBenchmarks.NpmPackages) + "/node_modules";
        long PeakMegabytes(int projects)
        {
            var user = new Consumer();
            for (var i = 0; i < projects; i++)
            {
                user.WithApp($"App{i}", $"""<ItemGroup><BemLoadPath Include="{modules}" /></ItemGroup>""", 20, _ =>
                        "govuk-button card__title"
                    )
                    .With(
                        $"App{i}/app.scss",
                        $"@use 'govuk-frontend/dist/govuk'; @import 'bootstrap/scss/bootstrap'; .card {{ &__title {{ top: {i}px }} }}"
                    );
            }

            var start = Dotnet.Command(user.Folder.Path, "check");
            start.FileName = InstalledTool.Executable;
            return PeakOf(start) >> 20;
        }

        var (few, many) = (PeakMegabytes(5), PeakMegabytes(50));
        Console.WriteLine(
            $"50 projects that share a design system, beside 5: {many} MB beside {few} MB, ratio {(double)many / few:G3}"
        );
    }

    private static long PeakOf(ProcessStartInfo start)
    {
        using var process = Process.Start(start) ?? throw new InvalidOperationException("bemgen did not start.");
        _ = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        try
        {
            for (; !process.WaitForExit(10); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            // It ended between the two calls.
        }

        return peak;
    }

    private static void Report()
    {
        var user = new Consumer().WithShop("Shop", components: 0, blocks: 2000);
        for (var page = 0; page < 1000; page++)
        {
            var tags = Enumerable
                .Range(page * 50, 50)
                .Select(i => $"<p class=\"block{i % 2000} block{i % 2000}--wide\"></p>\n");
            user.With($"Shop/Pages/P{page}.razor", string.Concat(tags));
        }

        var times = Timing.Medians(_ =>
            [
                Timing.Seconds(() => InstalledTool.Run(user.Folder["Shop"], "report").Clean),
                Timing.Seconds(() => InstalledTool.Run(user.Folder["Shop"], "check").Clean),
            ]
        );
        Timing.Print("report on 10,000 classes and 100,000 uses, beside check", times[0], times[1]);
        InBrowser(user.Folder["Shop/bemgen-report.html"], times[1]).GetAwaiter().GetResult();
    }

    private static async Task InBrowser(string report, double check)
    {
        const string Filter =
            "() => { const t = performance.now(), s = document.getElementById('search'); s.value = 'block1'; "
            + "s.dispatchEvent(new Event('input')); document.body.offsetHeight; return performance.now() - t }";
        await using var browser = await Browser.Open(new Uri(report).AbsoluteUri);
        var opening = await browser.Page.EvaluateAsync<double>(
            "() => performance.getEntriesByType('navigation')[0].domComplete"
        );
        Timing.Print("Chromium opens that report, beside check", opening / 1000, check);
        Timing.Print("Chromium filters it", await browser.Page.EvaluateAsync<double>(Filter) / 1000, check);
    }
}
