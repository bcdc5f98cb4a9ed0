using System.Globalization;
using System.Text.RegularExpressions;
using BemGen.Benchmarks.Reading;
using BemGen.Tests;

namespace BemGen.Benchmarks.Builds;

/// <summary>Whole runs of <c>dotnet build</c> with the packed package.</summary>
internal static partial class BuildBenchmarks
{
    public static void Run(string[] chosen)
    {
        (string Name, Action Run)[] all =
        [
            ("loaded", EditBenchmarks.LoadedSystems),
            ("typed", EditBenchmarks.TypedSystems),
            ("library", EditBenchmarks.TypedInLibrary),
            ("stable", EditBenchmarks.StableApi),
            ("analyzers", Analyzers),
            ("bundles", Bundles),
            ("limits", LimitBenchmarks.Run),
        ];
        foreach (var benchmark in all.Where(benchmark => chosen is [] || chosen.Contains(benchmark.Name)))
        {
            benchmark.Run();
        }
    }

    private static void Analyzers()
    {
        var user = new Consumer().WithShop("Shop", components: 500, blocks: 400);
        for (var i = 0; i < 100; i++)
        {
            user.With($"Shop/Scripts/part{i}.js", MadeUp.Script(i, length: 10_500));
        }

        double[] Rebuild(params string[] options)
        {
            string[] build = ["build", "Shop", "--no-incremental", "-p:ReportAnalyzer=true", "-v:d", .. options];
            var seconds = Timing.Seconds(() => user.Run(build).Clean, out var log);
            return [Number(AnalyzerTime().Match(log)), seconds];
        }

        // The compiler server remembers the files that it has read, and a compiler of its own does not.
        var times = Timing.Medians(_ => [.. Rebuild(), .. Rebuild("-p:UseSharedCompilation=false")]);
        Timing.Print("Analyzers on 500 components, 2,000 classes and 1 MB of scripts", times[0], times[1]);
        Timing.Print("The same with no compiler server", times[2], times[3]);
    }

    private static void Bundles()
    {
        const string Bundle = """<ItemGroup><BemBundle Include="site.css" /></ItemGroup>""";
        var user = new Consumer().WithApp("Shop", Consumer.Package + Bundle, 20, i => $"block{i}");
        for (var i = 0; i < 1000; i++)
        {
            var folder = $"Shop/common.blocks/block{i}";
            user.With($"{folder}/block{i}.css", $".block{i} {{ display: flex; gap: .5rem }}")
                .With($"{folder}/__title/block{i}__title.css", $".block{i}__title {{ margin: 0 }}")
                .With($"{folder}/block{i}.deps.json", $$"""{ "common.blocks": ["__title", "block{{i / 2}}"] }""");
        }

        var times = Timing.Medians(_ =>
        {
            var seconds = Timing.Seconds(() => user.Run("build", "Shop", "-clp:PerformanceSummary").Clean, out var log);
            Directory.Delete(user.Folder["Shop/obj"], recursive: true);
            Directory.Delete(user.Folder["Shop/bin"], recursive: true);
            var targets = log.Split("Task Performance Summary")[0];
            return [BundleTargetTime().Matches(targets).Sum(Number) / 1000, seconds];
        });
        Timing.Print("Bundling 2,000 stylesheets in a clean build", times[0], times[1]);
    }

    private static double Number(Match match) => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);

    // The first such line is that of the analyzers; that of the generator follows.
    [GeneratedRegex(@"([\d.]+)\s+<?\d+\s+BemGen\.Generator, Version")]
    private static partial Regex AnalyzerTime();

    [GeneratedRegex(@"(\d+) ms\s+\w*BemBundle\w*")]
    private static partial Regex BundleTargetTime();
}
