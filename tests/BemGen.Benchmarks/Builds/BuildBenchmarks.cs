using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using BemGen.Benchmarks.Reading;
using BemGen.Tests;

namespace BemGen.Benchmarks.Builds;

/// <summary>Whole runs of <c>dotnet build</c> with the packed package and a warm compiler server. Each figure is a median.</summary>
internal static partial class BuildBenchmarks
{
    private const int WarmUps = 4;
    private const int Rounds = 11;

    public static void Run(string[] chosen)
    {
        (string Name, Action Run)[] all = [("edit", AfterAnEdit), ("analyzers", Analyzers), ("bundles", Bundles)];
        all.Where(benchmark => chosen is [] || chosen.Contains(benchmark.Name)).ToList().ForEach(benchmark => benchmark.Run());
    }

    private static void AfterAnEdit()
    {
        var stylesheets = new Dictionary<string, string>
        {
            ["Govuk"] = "dist/govuk/govuk-frontend.min.css",
            ["Uswds"] = "dist/css/uswds.css",
        };
        var user = new Consumer();
        foreach (var (name, css) in stylesheets)
        {
            var prefix = name == "Govuk" ? "govuk" : "usa";
            var item = $"""<ItemGroup><BemStyles Include="wwwroot/lib/kit.css" Prefix="{prefix}-" /></ItemGroup>""";
            WebApp(user, name, Consumer.Package + item, 20, _ => "@Bem.Button.Secondary(Count > 0)").With($"{name}/wwwroot/lib/kit.css", css);
            WebApp(user, $"Plain{name}", "", 20, _ => $"{prefix}-button @(Count > 0 ? \"{prefix}-button--secondary\" : \"\")").With($"Plain{name}/wwwroot/lib/kit.css", css);
        }

        // In turns, so that a busy moment falls on both sides.
        var times = Measure(round => stylesheets.Keys.SelectMany(name => new[] { name, $"Plain{name}" }).Select(name =>
            Time(() => user.With($"{name}/Edited.cs", $"static class Edited {{ public static int Round => {round}; }}").Run("build", name).Clean).Seconds).ToArray());
        Console.WriteLine($"Build after a C# edit, GOV.UK Frontend: {times[0]:F2} s beside {times[1]:F2} s, ratio {times[0] / times[1]:F2}");
        Console.WriteLine($"Build after a C# edit, USWDS: {times[2]:F2} s beside {times[3]:F2} s, ratio {times[2] / times[3]:F2}");
    }

    private static void Analyzers()
    {
        var user = WebApp(new Consumer(), "Shop", Consumer.Package, 500, i => $"block{i % 400} btn @(Count > 0 ? \"block{i % 400}--wide\" : \"\") @Bem.Block{i % 400}.Title.Mix(\"mt-2\")");
        Enumerable.Range(0, 400).ToList().ForEach(i => user.With($"Shop/Styles/block{i}.css", MadeUp.Block(i)));
        var times = Measure(_ =>
        {
            var (seconds, log) = Time(() => user.Run("build", "Shop", "--no-incremental", "-p:ReportAnalyzer=true", "-v:d").Clean);
            return [Number(AnalyzerTime().Match(log)), seconds];
        });
        Console.WriteLine($"Analyzers on 500 components and 2,000 classes: {times[0]:F2} s of a rebuild's {times[1]:F2} s, {times[0] / times[1]:P1}");
    }

    private static void Bundles()
    {
        var user = WebApp(new Consumer(), "Shop", Consumer.Package + """<ItemGroup><BemBundle Include="site.css" /></ItemGroup>""", 20, i => $"block{i}");
        for (var i = 0; i < 1000; i++)
        {
            user.With($"Shop/common.blocks/block{i}/block{i}.css", $".block{i} {{ display: flex; gap: .5rem }}")
                .With($"Shop/common.blocks/block{i}/__title/block{i}__title.css", $".block{i}__title {{ margin: 0 }}")
                .With($"Shop/common.blocks/block{i}/block{i}.deps.json", $$"""{ "common.blocks": ["__title", "block{{i / 2}}"] }""");
        }

        var times = Measure(_ =>
        {
            var (seconds, log) = Time(() => user.Run("build", "Shop", "-clp:PerformanceSummary").Clean);
            Directory.Delete(user.Folder["Shop/obj"], recursive: true);
            Directory.Delete(user.Folder["Shop/bin"], recursive: true);
            return [BundleTargetTime().Matches(log.Split("Task Performance Summary")[0]).Sum(Number) / 1000, seconds];
        });
        Console.WriteLine($"Bundling 2,000 stylesheets: {times[0]:F2} s of a clean build's {times[1]:F2} s, {times[0] / times[1]:P1}");
    }

    private static Consumer WebApp(Consumer user, string name, string lines, int components, Func<int, string> classes) =>
        Enumerable.Range(0, components).Aggregate(
            user.Project(name, ".Web", lines).With($"{name}/Program.cs", "WebApplication.Create(args).Run();"),
            (_, i) => user.With($"{name}/Components/Part{i}.razor", $$"""
                <section class="container row">
                    <h2 class="h4 mb-3">Part {{i}}</h2>
                    @for (var n = 0; n < Count; n++)
                    {
                        <p class="{{classes(i)}}" title="Item @n">Item @n of @Count</p>
                    }
                    <button class="{{classes(i + 1)}}" type="button">@Label</button>
                </section>

                @code {
                    [Parameter] public int Count { get; set; }
                    [Parameter] public string? Label { get; set; }
                }
                """));

    private static double[] Measure(Func<int, double[]> round)
    {
        var rounds = Enumerable.Range(0, WarmUps + Rounds).Select(round).ToList()[WarmUps..];
        return [.. rounds[0].Select((_, figure) => rounds.Select(figures => figures[figure]).Order().ElementAt(Rounds / 2))];
    }

    private static (double Seconds, string Log) Time(Func<string> build)
    {
        var start = Stopwatch.GetTimestamp();
        var log = build();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, log);
    }

    private static double Number(Match match) => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);

    // The first such line is that of the analyzers; that of the generator follows.
    [GeneratedRegex(@"([\d.]+)\s+<?\d+\s+BemGen\.Generator, Version")]
    private static partial Regex AnalyzerTime();

    [GeneratedRegex(@"(\d+) ms\s+\w*BemBundle\w*")]
    private static partial Regex BundleTargetTime();
}
