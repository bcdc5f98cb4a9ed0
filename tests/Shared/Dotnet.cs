using System.Diagnostics;

namespace BemGen.Tests;

internal sealed record Outcome(int ExitCode, string Output)
{
    /// <summary>Each warning and error of a build, once.</summary>
    public string[] Reports =>
        [
            .. Output
                .Split('\n')
                .Where(line => line.Contains(": warning ") || line.Contains(": error "))
                .Select(line => line.Trim())
                .Distinct(),
        ];

    /// <summary>The output of a command that ended well and warned of nothing.</summary>
    public string Clean => ExitCode == 0 && Reports.Length == 0 ? Output : throw new InvalidOperationException(Output);
}

internal static class Dotnet
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static ProcessStartInfo Command(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,
        };

        // What a running "dotnet test" leaves in the environment would steer the inner build.
        start
            .Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))
            .ToList()
            .ForEach(name => start.Environment.Remove(name));
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return start;
    }

    public static Outcome Run(string folder, params string[] arguments) => Run(Command(folder, arguments));

    /// <summary>Runs another program as it would <c>dotnet</c>.</summary>
    public static Outcome RunProgram(string program, string folder, params string[] arguments)
    {
        var start = Command(folder, arguments);
        start.FileName = program;
        return Run(start);
    }

    public static Outcome Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start)
            ?? throw new InvalidOperationException($"{start.FileName} did not start.");
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        return new Outcome(process.HasExited ? process.ExitCode : -1, output.Result + errors.Result);
    }
}
