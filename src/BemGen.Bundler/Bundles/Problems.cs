using Microsoft.Build.Utilities;

namespace BemGen.Bundler.Bundles;

/// <summary>A line of a file.</summary>
internal readonly record struct Site(string File, int Line)
{
    public static Site At(string file, string text, int position) =>
        new(file, new LineMap(text).LineColumnAt(position).Line + 1);
}

/// <summary>
/// Reports each fault once, however many bundles meet it. docs/diagnostics.md has a section for each id.
/// </summary>
/// <param name="log">Gets them.</param>
/// <param name="onlyWarns">Errors are given as warnings.</param>
internal sealed class Problems(TaskLoggingHelper log, bool onlyWarns)
{
    public const string UnknownEntry = "BEM201";
    public const string UnknownDependency = "BEM202";
    public const string MalformedDependencies = "BEM203";
    public const string Cycle = "BEM204";
    public const string MissingFile = "BEM205";
    public const string LeavesProject = "BEM206";
    public const string WrongItem = "BEM207";
    public const string Disk = "BEM208";
    public const string LegacyEncoding = "BEM209";
    public const string NotCompiled = "BEM210";

    private readonly HashSet<(Site, string)> _reported = [];

    public bool HasErrors { get; private set; }

    public void Error(string id, Site site, string message)
    {
        HasErrors = true;
        if (onlyWarns)
        {
            Warn(id, site, message);
        }
        else if (_reported.Add((site, message)))
        {
            log.LogError(
                null,
                id,
                null,
                site.File.Replace('/', Path.DirectorySeparatorChar),
                site.Line,
                1,
                0,
                0,
                "{0}",
                message
            );
        }
    }

    public void Warn(string id, Site site, string message)
    {
        if (_reported.Add((site, message)))
        {
            log.LogWarning(
                null,
                id,
                null,
                site.File.Replace('/', Path.DirectorySeparatorChar),
                site.Line,
                1,
                0,
                0,
                "{0}",
                message
            );
        }
    }
}
