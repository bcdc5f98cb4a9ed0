using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Tool.Workspaces;

namespace BemGen.Tool.History;

/// <summary>Finds the packages whose version a change edited, in package.json, libman.json or a project file.</summary>
internal static partial class PackageVersions
{
    public static bool AreIn(string path) =>
        ProjectPath.FileName(path) is NpmPackage.FileName or "libman.json" or "Directory.Packages.props"
        || ProjectFinder.IsProject(path);

    public static IEnumerable<string> Changed(string before, string now)
    {
        var earlier = Entries(before).ToLookup(entry => entry.Name, entry => entry.Version);
        return Entries(now)
            .Where(entry => earlier.Contains(entry.Name) && !earlier[entry.Name].Contains(entry.Version))
            .Select(entry => entry.Name);
    }

    private static IEnumerable<(string Name, string Version)> Entries(string text) =>
        Entry().Matches(text).Select(match => (match.Groups["name"].Value, match.Groups["version"].Value));

    // "kit": "^2.0", "kit@2.0" and Include="Kit" Version="2.0".
    [GeneratedRegex("""["'](?<name>[\w@./-]+?)(?:"\s*:\s*"|@|"\s+Version=")(?<version>[~^]?\d[\w.*-]*)""")]
    private static partial Regex Entry();
}
