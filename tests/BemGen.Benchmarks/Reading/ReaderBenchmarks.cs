using System.Text.RegularExpressions;
using AngleSharp.Css.Dom;
using BemGen.Styles;
using BenchmarkDotNet.Attributes;

namespace BemGen.Benchmarks.Reading;

/// <summary>
/// Finding the classes in 2 MB of CSS. The libraries give selectors, from which one pattern takes the classes.
/// </summary>
public partial class ReaderBenchmarks
{
    private readonly string _css = string.Concat(Enumerable.Range(0, 2800).Select(MadeUp.Block));

    [GlobalSetup]
    public void CheckThatAllFindTheSame() => _ = new[] { BemGen(), ExCss(), AngleSharpCss() }.Distinct().Single();

    [Benchmark(Baseline = true)]
    public int BemGen() =>
        SheetReader.ReadAfresh(_css, isUnicode: true, MadeUp.File("a.css"), default).Sheet.Classes.Count;

    [Benchmark]
    public int ExCss()
    {
        var sheet = new ExCSS.StylesheetParser().Parse(_css);
        return Count(
            sheet
                .StyleRules.Concat(sheet.MediaRules.SelectMany(media => media.Rules.OfType<ExCSS.IStyleRule>()))
                .Select(rule => rule.SelectorText)
        );
    }

    [Benchmark]
    public int AngleSharpCss()
    {
        var rules = new AngleSharp.Css.Parser.CssParser().ParseStyleSheet(_css).Rules;
        return Count(
            rules
                .Concat(rules.OfType<ICssMediaRule>().SelectMany(media => media.Rules))
                .OfType<ICssStyleRule>()
                .Select(rule => rule.SelectorText)
        );
    }

    private static int Count(IEnumerable<string> selectors) =>
        selectors.SelectMany(selector => Class().Matches(selector), (_, match) => match.Value).Distinct().Count();

    [GeneratedRegex(@"\.[\w-]+")]
    private static partial Regex Class();
}
