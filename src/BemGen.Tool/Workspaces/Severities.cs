using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Projects;
using Microsoft.CodeAnalysis;

namespace BemGen.Tool.Workspaces;

/// <summary>
/// The level at which a project's build would report a finding, by its warning properties and its config files.
/// </summary>
internal sealed class Severities
{
    private readonly HashSet<string> _silenced;
    private readonly HashSet<string> _errors;
    private readonly HashSet<string> _notErrors;
    private readonly bool _treatsWarningsAsErrors;
    private readonly Lazy<AnalyzerConfigSet> _configs;

    public Severities(Func<string, string> property, IEnumerable<string> configFiles)
    {
        HashSet<string> Ids(string name) =>
            new(property(name).Replace(';', ' ').Replace(',', ' ').Words(), StringComparer.OrdinalIgnoreCase);
        _silenced = Ids("NoWarn");
        _errors = Ids("WarningsAsErrors");
        _notErrors = Ids("WarningsNotAsErrors");
        _treatsWarningsAsErrors = property("TreatWarningsAsErrors").Equals("true", StringComparison.OrdinalIgnoreCase);
        _configs = new(() =>
            AnalyzerConfigSet.Create(
                configFiles
                    .Where(File.Exists)
                    .Select(path => AnalyzerConfig.Parse(Disk.ReadSource(path) ?? "", Path.GetFullPath(path)))
                    .ToList()
            )
        );
    }

    /// <summary>Hidden where it is not reported at all.</summary>
    public Severity LevelOf(DiagnosticKind kind, string? path)
    {
        if (_silenced.Contains(kind.Id))
        {
            return Severity.Hidden;
        }

        var configured = Configured(kind, path);
        if (_errors.Contains(kind.Id) && !_notErrors.Contains(kind.Id))
        {
            return Severity.Error;
        }

        var severity = configured ?? kind.Severity;
        return severity == Severity.Warning && _treatsWarningsAsErrors && !_notErrors.Contains(kind.Id)
            ? Severity.Error
            : severity;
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

    // An .editorconfig, and the settings for many rules at once, reach C# files alone.
    private Severity? Configured(DiagnosticKind kind, string? path)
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
}
