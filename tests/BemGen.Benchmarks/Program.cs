using BemGen.Benchmarks.Builds;
using BemGen.Benchmarks.Commands;
using BemGen.Benchmarks.Compilers;
using BemGen.Benchmarks.Rendering;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

// With no argument all of them run. A part's name runs that alone, and anything else goes to BenchmarkDotNet.
var parts = new Dictionary<string, Action<string[]>>
{
    ["table"] = _ => new TableBenchmarks().CompareInTurns().GetAwaiter().GetResult(),
    ["names"] = _ => NewNameBenchmarks.CompareInTurns(),
    ["builds"] = BuildBenchmarks.Run,
    ["check"] = CheckBenchmarks.Run,
    ["server"] = _ => ServerBenchmarks.Run(),
    ["compilers"] = CompilerComparison.Run,
    ["specs"] = SpecComparison.Run,
};

if (args is [var name, .. var rest] && parts.TryGetValue(name, out var part))
{
    part(rest);
    return;
}

var job = Job
    .Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: false))
    .WithWarmupCount(8)
    .WithIterationCount(20)
    .WithIterationTime(TimeInterval.FromMilliseconds(250));
var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(BenchmarkDotNet.Diagnosers.MemoryDiagnoser.Default);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args is [] ? ["--filter", "*"] : args, config);
if (args is [])
{
    parts.Where(each => each.Key != "specs").ToList().ForEach(each => each.Value([]));
}
