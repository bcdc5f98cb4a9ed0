using System.Diagnostics;

namespace BemGen.EndToEnd.Tests.Support;

/// <summary>An SDK 8 or 9, installed beside the current one or in a folder that BEMGEN_DOTNET_ROOTS lists.</summary>
internal sealed record OlderSdk(string Root, string Version)
{
    public string GlobalJson => $$"""{ "sdk": { "version": "{{Version}}", "rollForward": "disable" } }""";

    public static OlderSdk? Find(int major)
    {
        var listed = Environment.GetEnvironmentVariable("BEMGEN_DOTNET_ROOTS") ?? "";
        var current = Path.GetFullPath(
            $"{System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory()}/../../.."
        );
        return listed
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Append(current)
            .Where(root => Directory.Exists($"{root}/sdk"))
            .SelectMany(
                root => Directory.GetDirectories($"{root}/sdk", $"{major}.*"),
                (root, sdk) => new OlderSdk(root, Path.GetFileName(sdk))
            )
            .FirstOrDefault();
    }

    /// <summary>A <c>dotnet</c> command that knows of no other installation. The folder needs <see cref="GlobalJson"/>.</summary>
    public ProcessStartInfo Command(string folder, params string[] arguments)
    {
        var start = Dotnet.Command(folder, arguments);
        start.FileName = Path.Combine(Root, "dotnet");
        start
            .Environment.Keys.Where(name =>
                name.StartsWith("DOTNET_ROOT", StringComparison.Ordinal) || name == "DOTNET_HOST_PATH"
            )
            .ToList()
            .ForEach(name => start.Environment.Remove(name));
        start.Environment["DOTNET_ROOT"] = Root;
        start.Environment["PATH"] = Root + Path.PathSeparator + start.Environment["PATH"];
        return start;
    }
}

internal sealed class OlderSdkFactAttribute : FactAttribute
{
    public OlderSdkFactAttribute(int major) =>
        Skip = OlderSdk.Find(major) is null ? $"SDK {major} is not installed, nor in BEMGEN_DOTNET_ROOTS." : null;
}
