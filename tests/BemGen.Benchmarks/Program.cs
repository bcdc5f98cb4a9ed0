using BemGen.Benchmarks.Builds;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

// With no argument all of them run. "builds" runs the whole builds alone, and anything else goes to BenchmarkDotNet.
if (args is not ["builds", ..])
{
    var config = DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: false)).WithMaxIterationCount(30))
        .AddDiagnoser(BenchmarkDotNet.Diagnosers.MemoryDiagnoser.Default);
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args is [] ? ["--filter", "*"] : args, config);
}

if (args is [] or ["builds", ..])
{
    BuildBenchmarks.Run(args.Skip(1).ToArray());
}
