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
        string[] pages = [await Render<LiteralTable>(Html), await Render<TypedTable>(Html), await Render<CssBuilderTable>(Html)];
        _ = pages.Distinct().Single();
    }

    [Benchmark(Baseline = true)]
    public Task<string> Literals() => Render<LiteralTable>(Discard);

    [Benchmark]
    public Task<string> Typed() => Render<TypedTable>(Discard);

    [Benchmark]
    public Task<string> MudBlazor() => Render<CssBuilderTable>(Discard);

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
