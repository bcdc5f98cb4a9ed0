using System.Diagnostics;

namespace BemGen.Benchmarks.Builds;

internal static class Timing
{
    private const int WarmUps = 3;
    private const int Rounds = 9;

    /// <summary>
    /// The median of each figure that a round gives. Taking them in turns puts a busy moment on all alike.
    /// </summary>
    public static double[] Medians(Func<int, double[]> round)
    {
        var rounds = Enumerable.Range(0, WarmUps + Rounds).Select(round).ToList()[WarmUps..];
        return [.. rounds[0].Select((_, figure) => Median(rounds.Select(figures => figures[figure])))];
    }

    public static double Median(IEnumerable<double> figures)
    {
        var sorted = figures.Order().ToList();
        return sorted[sorted.Count / 2];
    }

    public static double Seconds<T>(Func<T> work) => Seconds(work, out _);

    public static double Seconds<T>(Func<T> work, out T result)
    {
        var start = Stopwatch.GetTimestamp();
        result = work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static void Print(string work, double seconds, double beside) =>
        Console.WriteLine($"{work}: {seconds:G3} s beside {beside:G3} s, ratio {seconds / beside:G3}");
}
