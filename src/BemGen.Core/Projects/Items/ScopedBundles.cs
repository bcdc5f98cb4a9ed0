using System.Text.RegularExpressions;
using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Projects;

/// <summary>Names the bundles of scoped stylesheets that an app may serve.</summary>
internal static class ScopedBundles
{
    private static readonly Regex DeclaredName = new(
        @"<(?:AssemblyName|PackageId)\b[^>]*>\s*([^<]*?)\s*<",
        RegexOptions.CultureInvariant
    );

    /// <summary>
    /// Its own first, then those of the projects that it references, since a server hosts its client's. Empty for a
    /// library, whose pages link the bundle of an app that is not known, and where a name cannot be worked out.
    /// </summary>
    public static List<string> Of(ProjectItems project)
    {
        var (own, outputType) = (project.Settings["PackageId"], project.Settings["OutputType"]);
        if (own.Length == 0 || !outputType.EndsWithIgnoreCase("exe"))
        {
            return [];
        }

        List<string> names =
        [
            own,
            .. project.References.SelectMany(reference => NamesOf(reference.FullPath(project.Folder))),
        ];
        return names.Exists(name => name.Contains("$(")) ? [] : names;
    }

    private static IEnumerable<string> NamesOf(string projectFile)
    {
        var name = ProjectPath.WithoutExtension(ProjectPath.FileName(projectFile));
        var shared = ProjectPath
            .Ancestors(projectFile)
            .SelectMany(folder => new[] { $"{folder}/Directory.Build.props", $"{folder}/Directory.Build.targets" });
        return shared
            .Prepend(projectFile)
            .SelectMany(file => DeclaredName.Matches(Disk.Read(file)?.Text ?? "").Cast<Match>())
            .Select(match => match.Groups[1].Value.Replace("$(MSBuildProjectName)", name))
            .Append(name);
    }
}
