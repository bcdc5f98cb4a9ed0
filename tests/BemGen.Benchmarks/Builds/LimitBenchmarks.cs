using BemGen.Tests;

namespace BemGen.Benchmarks.Builds;

/// <summary>Inputs past the limits, each in a compiler of its own that has 2 GB.</summary>
internal static class LimitBenchmarks
{
    public static void Run()
    {
        var blocks = Enumerable.Range(0, 49_000).Select(i => $".b{i}--on {{ top: 0 }}\n");
        Compare("49,000 small blocks", "app.css", string.Concat(blocks));
        Compare("An endless loop", "app.scss", "$i: 0; @while true { .b#{$i} { top: 0 } $i: $i + 1; }");
    }

    private static void Compare(string work, string file, string text)
    {
        var user = new Consumer()
            .WithApp("App", Consumer.Package, 20, _ => "card")
            .With($"App/{file}", text)
            .WithApp("Plain", "", 20, _ => "card");
        Outcome Build(string name)
        {
            var start = Dotnet.Command(
                user.Folder.Path,
                "build",
                name,
                "--no-incremental",
                "-p:UseSharedCompilation=false"
            );
            start.Environment["DOTNET_GCHeapHardLimit"] = "0x80000000";
            return Dotnet.Run(start);
        }

        var times = Timing.Medians(_ =>
        {
            var seconds = Timing.Seconds(() => Build("App"), out var outcome);
            var isRefused = outcome is { ExitCode: 0, Reports: [var report] } && report.Contains("BEM003");
            return isRefused
                ? [seconds, Timing.Seconds(() => Build("Plain").Clean)]
                : throw new InvalidOperationException(outcome.Output);
        });
        Timing.Print($"{work}, refused with BEM003", times[0], times[1]);
    }
}
