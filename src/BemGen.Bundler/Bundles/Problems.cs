using BemGen.Projects;
using Microsoft.Build.Utilities;

namespace BemGen.Bundler.Bundles;

/// <summary>A line of a file.</summary>
internal readonly record struct Site(string File, int Line)
{
    public static Site At(string file, string text, int position) =>
        new(file, 1 + Enumerable.Range(0, position).Count(at => text[at] == '\n' || (text[at] == '\r' && (at + 1 == text.Length || text[at + 1] != '\n'))));
}

/// <summary>Reports each fault once, however many bundles meet it. docs/diagnostics.md has a section for each id.</summary>
internal sealed class Problems(TaskLoggingHelper log)
{
    public const string UnknownEntry = "BEM201";
    public const string UnknownDependency = "BEM202";
    public const string MalformedDependencies = "BEM203";
    public const string Cycle = "BEM204";
    public const string MissingFile = "BEM205";
    public const string LeavesProject = "BEM206";
    public const string WrongItem = "BEM207";
    public const string Disk = "BEM208";

    private readonly HashSet<(Site, string)> _reported = [];

    /// <summary>"Did you mean", or else the <paramref name="advice"/>.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, string advice) =>
        Spelling.Nearest(typed, known, Spelling.Tolerance(typed.Length)) is { } meant ? $"Did you mean '{meant}'?" : advice;

    public void Error(string id, Site site, string message)
    {
        if (_reported.Add((site, message)))
        {
            log.LogError(null, id, null, site.File.Replace('/', Path.DirectorySeparatorChar), site.Line, 1, 0, 0, "{0}", message);
        }
    }
}
