namespace BemGen.Tests;

/// <summary>The packed tool, installed once outside the checkout.</summary>
internal static class InstalledTool
{
    private static readonly Lazy<string> Installed = new(() =>
    {
        var folder = new TempFolder("tools");
        string[] package = ["BemGen.Tool", "--version", Consumer.Version, "--source", Consumer.Feed];
        _ = Dotnet.Run(folder.Path, ["tool", "install", .. package, "--tool-path", "."]).Clean;
        return folder[OperatingSystem.IsWindows() ? "bemgen.exe" : "bemgen"];
    });

    public static string Executable => Installed.Value;

    public static Outcome Run(string folder, params string[] arguments) =>
        Dotnet.RunProgram(Executable, folder, arguments);
}
