using System.Diagnostics;
using System.Globalization;
using BemGen.Benchmarks.Builds;
using BemGen.Tests;

namespace BemGen.Benchmarks.Commands;

/// <summary>Ten times the input may take at most ten times the CPU.</summary>
internal static class GrowthBenchmarks
{
    public static void Run()
    {
        Compare("migrate on markup nested 1,500 deep", 1500, Nested, "migrate", "--dry-run");
        Compare("rename with 50,000 places in one file", 50_000, Places, "rename", "card", "tile", "--dry-run");
        Compare("check --severity info on 15,000 scoped stylesheets", 15_000, Scoped, "check", "--severity", "info");
        Compare("check on 10,000 unknown names against 50,000 known", 10_000, Unknown, "check");
        Compare("prune with 10,000 built names", 10_000, BuiltNames, "prune", "--dry-run");
        Compare("check on one block with 20,000 parts", 20_000, LargeBlock, "check");
        Compare("check on 20,000 lone modifiers", 20_000, LoneModifiers, "check");
        Compare("check on a chain of 200 projects", 200, Chain, "check", "..");
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Each(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static void BuiltNames(Consumer user, int count) =>
        user.With("App/app.css", Each(count, i => $".b{i}, .b{i}--on, .b{i}__spare {{ top: 0 }}"))
            .With("App/A.razor", Each(count, i => $"<p class=\"b{i} b{i}--@State @(Kind)-x{i}\"></p>"));

    private static void LargeBlock(Consumer user, int count) =>
        user.With("App/app.css", Each(count, i => $".card__part{i}, .card--kind{i} {{ top: 0 }}"))
            .With("App/A.razor", Each(count, i => $"<p class=\"card__part{i} card__gone{i} card--lost{i}\"></p>"));

    private static void LoneModifiers(Consumer user, int count) =>
        user.With("App/app.css", Each(count, i => $".b{i % 10} {{ top: 0 }} .b{i % 10}--m{i} {{ top: 0 }}"))
            .With("App/A.razor", Each(count, i => $"<p class=\"b{i % 10}--m{i}\"></p>"));

    private static void Chain(Consumer user, int count)
    {
        for (var i = 1; i <= count; i++)
        {
            var before = i == 1 ? "App" : $"P{i - 1}";
            user.Project(
                    $"P{i}",
                    ".Razor",
                    Consumer.Package
                        + $"""<ItemGroup><ProjectReference Include="../{before}/{before}.csproj" /></ItemGroup>"""
                )
                .With($"P{i}/wwwroot/p.css", $".p{i}, .p{i}__title {{ top: 0 }}")
                .With($"P{i}/A.razor", $"<p class=\"p{i} p{i}__title card\"></p>");
        }
    }

    private static void Nested(Consumer user, int depth) =>
        user.With("App/A.razor", Repeat("<div class=\"card\">\n", depth) + Repeat("</div>", depth));

    private static void Places(Consumer user, int count) =>
        user.With("App/A.razor", Repeat("<p class=\"card\" data-kind=\"card\"></p>\n", count));

    private static void Scoped(Consumer user, int count)
    {
        for (var i = 0; i < count; i++)
        {
            user.With($"App/F{i / 100}/C{i}.razor", $"<p class=\"c{i}\"></p>")
                .With($"App/F{i / 100}/C{i}.razor.css", $".c{i}, .c{i}__spare {{ top: 0 }}");
        }
    }

    private static void Unknown(Consumer user, int count)
    {
        static string Word(int number) =>
            string.Concat(
                number.ToString("D5", CultureInfo.InvariantCulture).Select(digit => (char)(digit - '0' + 'a'))
            );

        user.With(
            "App/wwwroot/lib/kit.css",
            string.Concat(Enumerable.Range(0, count * 5).Select(i => $".kit-{Word(i / 10)}-{Word(i)} {{ top: 0 }}\n"))
        );
        user.With(
            "App/A.razor",
            string.Concat(Enumerable.Range(0, count).Select(i => $"<p class=\"kit-{Word(i)}-other\"></p>\n"))
        );
    }

    private static void Compare(string work, int size, Action<Consumer, int> write, params string[] arguments)
    {
        double Cpu(int count)
        {
            var user = new Consumer().Project("App", ".Web").With("App/app.css", ".card { top: 0 }");
            write(user, count);
            return Timing.Median(Enumerable.Range(0, 3).Select(_ => CpuSeconds(user.Folder["App"], arguments)));
        }

        Timing.Print($"CPU of {work}, beside a tenth of that", Cpu(size), Cpu(size / 10));
    }

    // A process that has ended no longer tells its time, so it is read while it runs.
    private static double CpuSeconds(string folder, string[] arguments)
    {
        var start = Dotnet.Command(folder, arguments);
        start.FileName = InstalledTool.Executable;
        using var process = Process.Start(start) ?? throw new InvalidOperationException("bemgen did not start.");
        _ = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var seconds = 0.0;
        try
        {
            for (; !process.WaitForExit(10); process.Refresh())
            {
                seconds = process.TotalProcessorTime.TotalSeconds;
            }
        }
        catch (Exception e) when (e is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended between the two calls.
        }

        return seconds;
    }
}
