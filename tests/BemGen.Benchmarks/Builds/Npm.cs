using System.Diagnostics;

namespace BemGen.Benchmarks.Builds;

/// <summary>
/// Fetches design systems and compilers, which this repository does not hold, into a folder that later runs use again.
/// </summary>
internal static class Npm
{
    /// <summary>Gives the folder that has the node_modules.</summary>
    public static string Install(string name, IEnumerable<string> packages)
    {
        var folder = Directory
            .CreateDirectory(Path.Combine(Path.GetTempPath(), $"bemgen-npm-{name}"))
            .FullName.Replace('\\', '/');
        File.WriteAllText($"{folder}/package.json", "{}");
        Run(
            folder,
            OperatingSystem.IsWindows() ? "npm.cmd" : "npm",
            ["install", "--silent", "--ignore-scripts", "--legacy-peer-deps", "--prefer-offline", .. packages]
        );
        return folder;
    }

    public static string Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true }
        )!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed.");
    }
}
