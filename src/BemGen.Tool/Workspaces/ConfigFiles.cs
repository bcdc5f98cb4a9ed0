using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.CodeAnalysis;

namespace BemGen.Tool.Workspaces;

/// <summary>The levels that a project's .editorconfig and .globalconfig files set, read as the compiler does.</summary>
internal sealed class ConfigFiles(List<string> paths)
{
    private readonly Lazy<AnalyzerConfigSet> _configs = new(() =>
        AnalyzerConfigSet.Create(
            paths.ConvertAll(path => AnalyzerConfig.Parse(Disk.ReadSource(path) ?? "", Path.GetFullPath(path)))
        )
    );

    // An .editorconfig, and the settings for many rules at once, reach C# files alone.
    public Severity? SeverityOf(DiagnosticKind kind, string? path)
    {
        Severity? In(AnalyzerConfigOptionsResult options) =>
            options.TreeOptions.TryGetValue(kind.Id, out var report) ? Named(report.ToString()) : null;

        var global = _configs.Value.GlobalConfigOptions;
        if (path is null || DocumentKinds.FromPath(path) != DocumentKind.CSharp)
        {
            return In(global);
        }

        var own = _configs.Value.GetOptionsForSourcePath(Path.GetFullPath(path));
        return In(own)
            ?? In(global)
            ?? Named(
                own.AnalyzerOptions.GetValueOrDefault($"dotnet_analyzer_diagnostic.category-{kind.Category}.severity")
            )
            ?? Named(own.AnalyzerOptions.GetValueOrDefault("dotnet_analyzer_diagnostic.severity"));
    }

    private static Severity? Named(string? name) =>
        name?.ToLowerInvariant() switch
        {
            "error" => Severity.Error,
            "warning" or "warn" => Severity.Warning,
            "suggestion" or "info" => Severity.Info,
            "silent" or "refactoring" or "none" or "hidden" or "suppress" => Severity.Hidden,
            _ => null,
        };
}
