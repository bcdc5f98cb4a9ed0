using BemGen.Benchmarks.Builds;
using BemGen.Benchmarks.Rendering;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

// With no argument all of them run. "table" and "builds" run those alone, and anything else goes to BenchmarkDotNet.
if (args is not ["table" or "builds", ..])
{
    var config = DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: false)).WithWarmupCount(8).WithIterationCount(20).WithIterationTime(TimeInterval.FromMilliseconds(250)))
        .AddDiagnoser(BenchmarkDotNet.Diagnosers.MemoryDiagnoser.Default);
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args is [] ? ["--filter", "*"] : args, config);
}

if (args is [] or ["table"])
{
    await new TableBenchmarks().CompareInTurns();
}

if (args is [] or ["builds", ..])
{
    BuildBenchmarks.Run(args.Skip(1).ToArray());
}
