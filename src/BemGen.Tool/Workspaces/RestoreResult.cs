using System.Text.Json;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>Tells whether a restore brought a project's packages. One that fails writes its assets file too.</summary>
internal static class RestoreResult
{
    public static bool Succeeded(string assetsFile)
    {
        if (Disk.Bytes(assetsFile, long.MaxValue) is not { } bytes)
        {
            return false;
        }

        try
        {
            using var assets = JsonDocument.Parse(DecodedText.Decode(bytes).Text);
            return !assets.RootElement.TryGetProperty("logs", out var logs) || !logs.EnumerateArray().Any(IsError);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private static bool IsError(JsonElement log) =>
        log.TryGetProperty("level", out var level) && level.ValueEquals("Error");
}
