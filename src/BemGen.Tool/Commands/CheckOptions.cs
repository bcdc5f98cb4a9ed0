using BemGen.Checks;
using BemGen.Inputs;
using Microsoft.Extensions.FileSystemGlobbing;

namespace BemGen.Tool.Commands;

internal enum OutputFormat
{
    Text,
    Sarif,
    Json,
    GitHub,
}

/// <summary>What <c>check</c> was asked to show and to do.</summary>
internal sealed record CheckOptions(Severity Lowest, OutputFormat Format)
{
    /// <summary>Empty for all ids.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    public IReadOnlyList<string> Ignored { get; init; } = [];

    public IReadOnlyList<string> ExcludedGlobs { get; init; } = [];

    public bool ShowsStatistics { get; init; }

    public bool Fixes { get; init; }

    public bool IsDryRun { get; init; }

    public bool UsesBaseline { get; init; } = true;

    public bool IsStrict { get; init; }

    public bool IsVerbose { get; init; }

    public bool FailsOnUnseen { get; init; }

    /// <summary>The ref of <c>--since</c>.</summary>
    public string? Since { get; init; }

    public bool Shows(DiagnosticKind kind) => (Only.Count == 0 || Only.Contains(kind.Id)) && !Ignored.Contains(kind.Id);

    /// <summary>
    /// Tells the paths that a glob names, or that lie in a folder that it names. As in .gitignore, one with no slash
    /// fits at any depth.
    /// </summary>
    public Func<string, bool> Exclusion(string folder)
    {
        if (ExcludedGlobs.Count == 0)
        {
            return _ => false;
        }

        var matcher = new Matcher(StringComparison.OrdinalIgnoreCase);
        foreach (var glob in ExcludedGlobs.Select(glob => glob.Replace('\\', '/').TrimEnd('/')))
        {
            var rooted = glob.Contains('/') ? ProjectPath.Combine(folder, glob) : $"{folder}/**/{glob}";
            matcher.AddInclude(Unrooted(rooted)).AddInclude(Unrooted(rooted) + "/**");
        }

        return path => matcher.Match(Unrooted(path)).HasMatches;
    }

    private static string Unrooted(string path) => path.Replace(":", "").TrimStart('/');
}
