using BemGen.Checks;

namespace BemGen.Tool.Workspaces;

/// <summary>
/// The severity at which a project's build would report a finding, by its warning properties and its config files.
/// </summary>
internal sealed class Severities
{
    private readonly HashSet<string> _silenced;
    private readonly HashSet<string> _errors;
    private readonly HashSet<string> _notErrors;
    private readonly bool _treatsWarningsAsErrors;
    private readonly ConfigFiles? _configs;

    public Severities(Func<string, string> property, IEnumerable<string> configFiles)
    {
        HashSet<string> Ids(string name) =>
            new(property(name).Replace(';', ' ').Replace(',', ' ').Words(), StringComparer.OrdinalIgnoreCase);
        _silenced = Ids("NoWarn");
        _errors = Ids("WarningsAsErrors");
        _notErrors = Ids("WarningsNotAsErrors");
        _treatsWarningsAsErrors =
            property("TreatWarningsAsErrors").Equals("true", StringComparison.OrdinalIgnoreCase)
            && CanCheckBuild(property);

        // Without a config file, the compiler's library is not even loaded.
        _configs = configFiles.Where(File.Exists).ToList() is [_, ..] found ? new ConfigFiles(found) : null;
    }

    /// <summary>Hidden where it is not reported at all.</summary>
    public Severity Of(DiagnosticKind kind, string? path)
    {
        if (_silenced.Contains(kind.Id))
        {
            return Severity.Hidden;
        }

        var configured = _configs?.SeverityOf(kind, path);
        if (_errors.Contains(kind.Id) && !_notErrors.Contains(kind.Id))
        {
            return Severity.Error;
        }

        var severity = configured ?? kind.Severity;
        return severity == Severity.Warning && _treatsWarningsAsErrors && !_notErrors.Contains(kind.Id)
            ? Severity.Error
            : severity;
    }

    // Where the build does not run BemGen, it has no warning to turn into an error.
    private static bool CanCheckBuild(Func<string, string> property) =>
        property("TargetFrameworkIdentifier") == ".NETCoreApp"
        && Version.TryParse(property("TargetFrameworkVersion").TrimStart('v'), out var version)
        && version.Major >= 8;
}
