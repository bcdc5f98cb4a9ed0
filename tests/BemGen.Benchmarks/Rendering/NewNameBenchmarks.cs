using System.Diagnostics;
using System.Runtime.CompilerServices;
using BemGen.Benchmarks.Builds;

namespace BemGen.Benchmarks.Rendering;

/// <summary>
/// The builders with names that never repeat. BenchmarkDotNet runs one after the other, and a busy machine drifts by
/// more than they differ. Here they take turns, in short batches.
/// </summary>
internal static class NewNameBenchmarks
{
    private const int Rounds = 2_000;
    private const int Batch = 8_192;

    public static void CompareInTurns()
    {
        // Each has an instance of its own, so that each goes through all of the names in order.
        Func<string>[] builders =
        [
            new BuilderBenchmarks().NewWordAlone,
            new BuilderBenchmarks().MudBlazorNewMix,
            new BuilderBenchmarks().TypedNewMix,
            new BuilderBenchmarks().RunTimeBuilderNewBlock,
            new BuilderBenchmarks().MudBlazorNewBlock,
        ];

        // The first half warms up.
        var rounds = Enumerable.Range(0, 2 * Rounds).Select(_ => Array.ConvertAll(builders, Nanoseconds)).ToList();
        double Cost(int builder) => Timing.Median(rounds[Rounds..].Select(times => times[builder] - times[0]));
        void Print(string work, int builder, int beside) =>
            Console.WriteLine(
                $"{work}: {Cost(builder):F1} ns beside {Cost(beside):F1} ns, ratio {Cost(builder) / Cost(beside):F2}"
            );

        Print("A new mix, beside MudBlazor with a new mix", 2, 1);
        Print("BemBuilder with a new block, beside MudBlazor with a new mix", 3, 1);
        Print("The same beside MudBlazor with a new block", 3, 4);
    }

    // Compiled once and without a profile, so that no builder is inlined here while the others are called.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Nanoseconds(Func<string> build)
    {
        var start = Stopwatch.GetTimestamp();
        for (var call = 0; call < Batch; call++)
        {
            build();
        }

        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / Batch;
    }
}
