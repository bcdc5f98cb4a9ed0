using BemGen.CompilerServices;

namespace BemGen.Tests.Runtime;

public class BemNodeTests
{
    private static readonly string[] Flags = [.. Enumerable.Range(0, 24).Select(i => $"a--f{i}")];

    [Fact]
    public void Many_threads_get_the_right_text()
    {
        var first = new BemNode("a");
        Parallel.For(0, 200_000, new ParallelOptions { MaxDegreeOfParallelism = 8 }, i =>
            Assert.Equal(
                string.Join(' ', Flags.Where((_, bit) => IsSet(i % 5000, bit)).Prepend("a")),
                Walk(first, i % 5000)?.ToString() ?? "a"
            )
        );
    }

    [Fact]
    public void The_cache_stops_growing()
    {
        var first = new BemNode("a");
        var kept = Enumerable.Range(1, 50_000).Count(bits => ReferenceEquals(Walk(first, bits), Walk(first, bits)));
        Assert.InRange(kept, 1000, 4096);
    }

    private static bool IsSet(int bits, int bit) => (bits & (1 << bit)) != 0;

    private static BemNode? Walk(BemNode first, int bits) =>
        Enumerable
            .Range(0, Flags.Length)
            .Aggregate(default(BemNode), (node, index) => first.Add(node, Flags[index], IsSet(bits, index)));
}
