using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FluentBuilder = Microsoft.FluentUI.AspNetCore.Components.Utilities.CssBuilder;
using MudBuilder = MudBlazor.Utilities.CssBuilder;

namespace BemGen.Benchmarks.Rendering;

/// <summary>One class string. Each call takes the next of the eight ways to set three conditions.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
public class BuilderBenchmarks
{
    private const int Cells = 1000;

    private readonly string[] _cells = new string[Cells];

    // More than the library remembers, as with names that come from data.
    private readonly string[] _newWords = [.. Enumerable.Range(0, 1 << 16).Select(i => $"item-{i}")];
    private int _round;

    public string Mix { get; set; } = "toolbar__item";

    public string? EmptyMix { get; set; } = "";

    [Benchmark(Baseline = true), BenchmarkCategory("Modifiers")]
    public string Typed() => TypedButton();

    [Benchmark, BenchmarkCategory("Modifiers")]
    public string MudBlazor() => MudButton().Build();

    [Benchmark, BenchmarkCategory("Modifiers")]
    public string? FluentUI()
    {
        var (primary, disabled, wide) = Next();
        return new FluentBuilder(null)
            .AddClass("button")
            .AddClass("button--primary", primary)
            .AddClass("button--disabled", disabled)
            .AddClass("button--wide", wide)
            .Build();
    }

    [Benchmark, BenchmarkCategory("Modifiers")]
    public string Interpolated()
    {
        var (primary, disabled, wide) = Next();
        return $"button{(primary ? " button--primary" : "")}{(disabled ? " button--disabled" : "")}{(wide ? " button--wide" : "")}";
    }

    [Benchmark, BenchmarkCategory("Modifiers")]
    public string RunTimeBuilder()
    {
        var (primary, disabled, wide) = Next();
        return new BemBuilder("button")
            .Modifier("primary", primary)
            .Modifier("disabled", disabled)
            .Modifier("wide", wide);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Mix")]
    public string TypedMix() => TypedButton().Mix(Mix);

    [Benchmark, BenchmarkCategory("Mix")]
    public string TypedEmptyMix() => TypedButton().Mix(EmptyMix);

    [Benchmark, BenchmarkCategory("Mix")]
    public string MudBlazorMix() => MudButton().AddClass(Mix).Build();

    [Benchmark, BenchmarkCategory("New words")]
    public string TypedNewMix() => TypedButton().Mix(_newWords[(ushort)_round]);

    [Benchmark, BenchmarkCategory("New words")]
    public string RunTimeBuilderNewBlock()
    {
        var (primary, disabled, wide) = Next();
        return new BemBuilder(_newWords[(ushort)_round])
            .Modifier("primary", primary)
            .Modifier("disabled", disabled)
            .Modifier("wide", wide);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("New words")]
    public string MudBlazorNewMix() => MudButton().AddClass(_newWords[(ushort)_round]).Build();

    [Benchmark, BenchmarkCategory("New words")]
    public string MudBlazorNewBlock()
    {
        var (primary, disabled, wide) = Next();
        var block = _newWords[(ushort)_round];
        return new MudBuilder(block)
            .AddClass($"{block}--primary", primary)
            .AddClass($"{block}--disabled", disabled)
            .AddClass($"{block}--wide", wide)
            .Build();
    }

    /// <summary>The cost of a call that builds nothing.</summary>
    public string NewWordAlone() => _newWords[(ushort)++_round];

    // In a loop, because one of them takes less time than calling a benchmark does.
    [Benchmark(Baseline = true, OperationsPerInvoke = Cells), BenchmarkCategory("Plain")]
    public void Literal()
    {
        for (var i = 0; i < Cells; i += 2)
        {
            (_cells[i], _cells[i + 1]) = ("button", "button__icon");
        }
    }

    [Benchmark(OperationsPerInvoke = Cells), BenchmarkCategory("Plain")]
    public void BlockOrElement()
    {
        for (var i = 0; i < Cells; i += 2)
        {
            (_cells[i], _cells[i + 1]) = (Bem.Button, Bem.Button.Icon);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BemClass TypedButton()
    {
        var (primary, disabled, wide) = Next();
        return Bem.Button.Primary(primary).Disabled(disabled).Wide(wide);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MudBuilder MudButton()
    {
        var (primary, disabled, wide) = Next();
        return new MudBuilder("button")
            .AddClass("button--primary", primary)
            .AddClass("button--disabled", disabled)
            .AddClass("button--wide", wide);
    }

    private (bool, bool, bool) Next()
    {
        var round = _round++;
        return ((round & 1) != 0, (round & 2) != 0, (round & 4) != 0);
    }
}
