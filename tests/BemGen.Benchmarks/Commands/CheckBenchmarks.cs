using BemGen.Benchmarks.Builds;
using BemGen.Tests;

namespace BemGen.Benchmarks.Commands;

/// <summary>Whole runs of the installed <c>bemgen check</c>.</summary>
internal static class CheckBenchmarks
{
    public static void Run()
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
}
