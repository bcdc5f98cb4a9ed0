using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Components.Web.HtmlRendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace BemGen.Benchmarks.Rendering;

/// <summary>A table of 1,000 rows, rendered to HTML.</summary>
public class TableBenchmarks
{
    private readonly IServiceProvider _services = new ServiceCollection().BuildServiceProvider();

    [GlobalSetup]
    public async Task CheckThatAllGiveOnePage()
    {
        string[] pages =
        [
            await Render<LiteralTable>(Html),
            await Render<TypedTable>(Html),
            await Render<CssBuilderTable>(Html),
        ];
        _ = pages.Distinct().Single();
    }

    [Benchmark(Baseline = true)]
    public Task<string> Literals() => Render<LiteralTable>(Discard);

    [Benchmark]
    public Task<string> Typed() => Render<TypedTable>(Discard);

    [Benchmark]
    public Task<string> MudBlazor() => Render<CssBuilderTable>(Discard);

    /// <summary>
    /// BenchmarkDotNet runs one after the other, and a busy machine drifts by more than they differ. Here they take
    /// turns.
    /// </summary>
    public async Task CompareInTurns()
    {
        const int Rounds = 10_000;
        Func<Task<string>>[] tables = [Literals, Typed, MudBlazor];
        var ticks = Array.ConvertAll(tables, _ => new long[2 * Rounds]);
        for (var turn = 0; turn < 2 * Rounds * tables.Length; turn++)
        {
            var start = Stopwatch.GetTimestamp();
            await tables[turn % tables.Length]();
            ticks[turn % tables.Length][turn / tables.Length] = Stopwatch.GetTimestamp() - start;
        }

        // The first half warms up.
        var medians = Array.ConvertAll(ticks, all => (double)all[Rounds..].Order().ElementAt(Rounds / 2));
        Console.WriteLine(
            $"Table of 1,000 rows beside literals: typed {medians[1] / medians[0]:F3}, MudBlazor {medians[2] / medians[0]:F3}"
        );
    }

    private static string Html(HtmlRootComponent page) => page.ToHtmlString();

    // Building the page's string would add the same cost to each, and hide the difference.
    private static string Discard(HtmlRootComponent page)
    {
        page.WriteHtmlTo(TextWriter.Null);
        return "";
    }

    private async Task<string> Render<T>(Func<HtmlRootComponent, string> write)
        where T : IComponent
    {
        await using var renderer = new HtmlRenderer(_services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () => write(await renderer.RenderComponentAsync<T>()));
    }
}
