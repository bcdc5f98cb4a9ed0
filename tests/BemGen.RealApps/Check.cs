using System.Text.Json;
using BemGen.Tool.Commands;

namespace BemGen.RealApps;

internal sealed record Printed(string Id, string Severity, string File, int? Line, string? Class, string Message)
{
    public bool IsWarning => Severity != "info";
}

/// <summary>Runs <c>bemgen check</c> as a user does, and reads what it prints.</summary>
internal static class Check
{
    public static List<Printed> Run(string folder, params string[] options)
    {
        using var output = new StringWriter();
        CommandLine.Run(
            ["check", "--format", "json", .. options],
            new Terminal(output, TextWriter.Null, folder),
            default
        );
        return output.ToString() is [_, ..] json
            ? JsonDocument
                .Parse(json)
                .RootElement.GetProperty("findings")
                .Deserialize<List<Printed>>(JsonSerializerOptions.Web)
                ?? []
            : [];
    }
}
